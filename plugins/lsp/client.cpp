#include "plugins/lsp/client.h"

#include <utility>

namespace emend::lsp {
namespace {

// By emend_unit.
constexpr std::string_view kUnitNames[] = {"utf-8", "utf-32", "utf-16"};

// The client lists its encodings in the order that it prefers.
emend_unit choose_unit(const Json& offered) {
  for (const Json& name : offered) {
    for (const emend_unit unit : {EMEND_UNIT_BYTES, EMEND_UNIT_CODE_POINTS, EMEND_UNIT_UTF16}) {
      if (name == kUnitNames[unit]) return unit;
    }
  }
  return EMEND_UNIT_UTF16;
}

}  // namespace

void Client::read_capabilities(const Json& capabilities) {
  unit_ = choose_unit(member(capabilities, "general.positionEncodings"));
  has_settings_ = member(capabilities, "workspace.configuration") == true;
  has_action_literals_ =
      member(capabilities, "textDocument.codeAction.codeActionLiteralSupport").is_object();
  applies_edits_ = member(capabilities, "workspace.applyEdit") == true;
  has_versioned_edits_ = member(capabilities, "workspace.workspaceEdit.documentChanges") == true;
  has_progress_ = member(capabilities, "window.workDoneProgress") == true;
}

std::string_view Client::unit_name() const { return kUnitNames[unit_]; }

void Client::respond(const Json& id, Json result) {
  transport_.send(to_text({{"jsonrpc", "2.0"}, {"id", id}, {"result", std::move(result)}}));
}

void Client::refuse(const Json& id, Fault fault, std::string_view message) {
  transport_.send(to_text({{"jsonrpc", "2.0"},
                           {"id", id},
                           {"error", {{"code", static_cast<int>(fault)}, {"message", message}}}}));
}

void Client::notify(std::string_view method, std::string_view parameters_in_json) {
  std::string body = R"({"jsonrpc":"2.0","method":")";
  transport_.send(body.append(method).append(R"(","params":)").append(parameters_in_json) += '}');
}

void Client::request(std::string_view method, Json parameters,
                     std::function<void(const Json&)> on_result) {
  ++last_request_;
  if (on_result) awaited_[last_request_] = std::move(on_result);
  transport_.send(to_text({{"jsonrpc", "2.0"},
                           {"id", last_request_},
                           {"method", method},
                           {"params", std::move(parameters)}}));
}

void Client::take_response(const Json& response) {
  const Json& id = member(response, "id");
  if (!id.is_number_integer()) return;
  const auto awaited = awaited_.extract(id.get<int>());
  if (awaited && member(response, "error").is_null()) awaited.mapped()(member(response, "result"));
}

void Client::show(MessageType type, const std::string& message) {
  notify("window/showMessage",
         to_text({{"type", static_cast<int>(type)}, {"message", "Emend: " + message}}));
}

void Client::begin_progress(const std::string& title) {
  if (progress_ != Progress::kNone) return;
  progress_ = Progress::kAsked;
  if (!has_progress_) return show(MessageType::kInfo, title);
  const int token = ++progress_token_;
  request("window/workDoneProgress/create", {{"token", token}}, [this, token, title](const Json&) {
    if (progress_ != Progress::kAsked || progress_token_ != token) return;
    progress_ = Progress::kShown;
    send_progress({{"kind", "begin"}, {"title", "Emend"}, {"message", title}});
  });
}

void Client::end_progress() {
  if (std::exchange(progress_, Progress::kNone) == Progress::kShown) {
    send_progress({{"kind", "end"}});
  }
}

void Client::send_progress(Json value) {
  notify("$/progress", to_text({{"token", progress_token_}, {"value", std::move(value)}}));
}

}  // namespace emend::lsp
