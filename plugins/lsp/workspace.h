#pragma once

#include <map>
#include <string>

#include "plugins/lsp/client.h"
#include "plugins/lsp/folders.h"
#include "plugins/lsp/lsp.h"
#include "plugins/lsp/open_document.h"

namespace emend::lsp {

// Passes the client's documents and settings to a session, and the session's events to the client.
class Workspace {
 public:
  // The client's capabilities must be known.
  Workspace(const Options& options, Client& client);

  emend_session* session() const { return session_.get(); }
  Folders& folders() { return folders_; }
  // Call it after a change to the folders or their settings.
  void apply_settings();

  void open(const Json& parameters);
  void change(const Json& parameters);
  void close(const Json& parameters);
  // Throws if it is not open.
  OpenDocument& find(const std::string& uri);

  // Does a slice of what is due. Returns how many milliseconds it can now be left alone, or -1 for
  // any time.
  int work();
  // Brings the marks of all documents up to date, except where that is slow.
  void settle();

 private:
  void apply_settings(OpenDocument& document);
  void forget(const OpenDocument& document);
  void pass_on_events();

  const Options& options_;
  Client& client_;
  Handle<emend_session> session_;
  Folders folders_;
  std::map<std::string, OpenDocument> documents_;
  std::map<emend_document_id, const OpenDocument*> by_id_;
};

}  // namespace emend::lsp
