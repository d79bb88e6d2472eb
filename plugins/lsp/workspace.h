#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "plugins/lsp/client.h"
#include "plugins/lsp/folders.h"
#include "plugins/lsp/lsp.h"
#include "plugins/lsp/open_document.h"

namespace emend::lsp {

// The open documents. Messages only note what has to be done; loading, checking and publishing
// follow when the client is quiet, so a burst of edits costs one check.
class Workspace {
 public:
  Workspace(const Options& options, Transport& transport, Client& client)
      : options_(options), transport_(transport), client_(client) {}

  Folders& folders() { return folders_; }
  // Call it after a change to the folders or their settings.
  void apply_settings();

  void open(const Json& parameters);
  void change(const Json& parameters);
  void close(const Json& parameters);
  // Throws if it is not open.
  OpenDocument& find(const std::string& uri);

  void save_word(OpenDocument& document, emend_scope scope, const std::string& word);
  void remove_word(const OpenDocument& document, const std::string& word);
  void ignore_word(const std::string& word);
  // Has documents loaded again whose emend.toml or word lists have changed.
  void look_for_changed_files();

  // Does what is due, until input arrives. Returns how many milliseconds it can now be left alone,
  // or -1 for any time.
  int work();
  // Brings the marks of all documents up to date, except where that is slow.
  void settle();

 private:
  void apply_settings(OpenDocument& document);
  void start_loads();
  // Returns false if it needs none, or has one running.
  bool start_load(OpenDocument& document);
  void adopt_load(OpenDocument& document);
  void complain(OpenDocument& document, const Loaded& loaded);
  void check(OpenDocument& document, bool yields_to_input);

  const Options& options_;
  Transport& transport_;
  Client& client_;
  Folders folders_;
  std::map<std::string, OpenDocument> documents_;
  // Those of closed documents run on, so that a dictionary half compiled is not lost.
  std::vector<std::unique_ptr<Load>> abandoned_loads_;
  std::vector<std::string> ignored_words_;
  Clock::time_point next_look_;
};

}  // namespace emend::lsp
