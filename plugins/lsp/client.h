#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "plugins/lsp/protocol.h"
#include "plugins/lsp/transport.h"

namespace emend::lsp {

enum class MessageType { kError = 1, kWarning = 2, kInfo = 3 };

// The editor at the other end: what it can do, and the messages that go to it.
class Client {
 public:
  explicit Client(Transport& transport) : transport_(transport) {}

  void read_capabilities(const Json& capabilities);
  emend_unit unit() const { return unit_; }
  std::string_view unit_name() const;
  bool has_settings() const { return has_settings_; }
  bool has_action_literals() const { return has_action_literals_; }
  bool applies_edits() const { return applies_edits_; }
  bool has_versioned_edits() const { return has_versioned_edits_; }

  void respond(const Json& id, Json result);
  void refuse(const Json& id, Fault fault, std::string_view message);
  void notify(std::string_view method, std::string_view parameters_in_json);
  // `on_result` is not called if the client answers with an error.
  void request(std::string_view method, Json parameters,
               std::function<void(const Json&)> on_result = {});
  void take_response(const Json& response);

  void show(MessageType type, const std::string& message);
  // Tells the user of slow work, in the way that the client offers. Repeats say nothing.
  void begin_progress(const std::string& title);
  void end_progress();

 private:
  enum class Progress { kNone, kAsked, kShown };

  void send_progress(Json value);

  Transport& transport_;
  emend_unit unit_ = EMEND_UNIT_UTF16;
  bool has_settings_ = false;
  bool has_action_literals_ = false;
  bool applies_edits_ = false;
  bool has_versioned_edits_ = false;
  bool has_progress_ = false;
  int last_request_ = 0;
  std::map<int, std::function<void(const Json&)>> awaited_;
  Progress progress_ = Progress::kNone;
  int progress_token_ = 0;
};

}  // namespace emend::lsp
