#include <algorithm>
#include <deque>
#include <optional>

#include "platform/process.h"
#include "plugins/lsp/code_actions.h"
#include "plugins/lsp/features.h"
#include "plugins/lsp/lsp.h"
#include "plugins/lsp/workspace.h"

namespace emend::lsp {
namespace {

constexpr int kIncrementalSync = 2;

bool is_valid_id(const Json& id) { return id.is_string() || id.is_number(); }

class Server {
 public:
  explicit Server(const Options& options) : options_(options) {}

  int run() {
    while (!has_exited_ && !transport_.is_closed()) {
      // Diagnostics that the client has no time to read would only pile up.
      const bool may_work = phase_ == Phase::kServing && !transport_.is_sending();
      transport_.exchange(may_work ? workspace_->work() : -1);
      while (std::optional<Frame> frame = transport_.take_frame()) enqueue(*frame);
      for (; !inbox_.empty() && !has_exited_; inbox_.pop_front()) handle(inbox_.front());
    }
    if (phase_ == Phase::kServing) workspace_->settle();
    transport_.finish_sending();
    return phase_ == Phase::kShutDown ? 0 : 1;
  }

 private:
  using Source = SettingSources::Source;
  enum class Phase { kStarting, kServing, kShutDown };

  struct Incoming {
    Json message;
    std::string fault;  // Why it cannot be parsed.
    bool is_cancelled = false;
  };

  void enqueue(const Frame& frame) {
    Incoming incoming{{}, frame.fault.empty() ? passed_limit(frame.body) : frame.fault};
    if (incoming.fault.empty()) incoming.message = parse_message(frame.body);
    if (incoming.message.is_discarded()) incoming.fault = "the message is not valid JSON";
    const Json& cancelled = member(incoming.message, "params.id");
    if (member(incoming.message, "method") == "$/cancelRequest" && is_valid_id(cancelled)) {
      for (Incoming& waiting : inbox_) {
        waiting.is_cancelled |= member(waiting.message, "id") == cancelled;
      }
    }
    inbox_.push_back(std::move(incoming));
  }

  void handle(const Incoming& incoming) {
    const Json& message = incoming.message;
    const Json& id = member(message, "id");
    const Json& method = member(message, "method");
    if (!incoming.fault.empty()) return client_.refuse({}, Fault::kParseError, incoming.fault);
    if (method.is_null() && (message.contains("result") || message.contains("error"))) {
      return client_.take_response(message);
    }
    if (!method.is_string() || !(id.is_null() || is_valid_id(id))) {
      return client_.refuse(is_valid_id(id) ? id : Json(), Fault::kInvalidRequest,
                            "a message must be an object with a method, and a string or number as "
                            "its id if it has one");
    }
    const auto& name = method.get_ref<const std::string&>();
    try {
      if (id.is_null()) return take_notification(name, member(message, "params"));
      if (incoming.is_cancelled) throw RequestError(Fault::kRequestCancelled, "cancelled");
      client_.respond(id, answer(name, member(message, "params")));
    } catch (const RequestError& error) {
      report(id, name, error.fault(), error.what());
    } catch (const std::exception& error) {
      report(id, name, Fault::kRequestFailed, error.what());
    }
  }

  // A notification may not be answered, so its fault goes to the client's log.
  void report(const Json& id, const std::string& method, Fault fault, const char* cause) {
    if (!id.is_null()) return client_.refuse(id, fault, cause);
    client_.notify("window/logMessage", to_text({{"type", static_cast<int>(MessageType::kError)},
                                                 {"message", method + ": " + cause}}));
  }

  Json answer(const std::string& method, const Json& parameters) {
    if (phase_ == Phase::kStarting) {
      if (method == "initialize") return initialize(parameters);
      throw RequestError(Fault::kServerNotInitialized, "the first request must be initialize");
    }
    if (phase_ == Phase::kShutDown || method == "initialize") {
      throw RequestError(Fault::kInvalidRequest, "it is too late for " + method);
    }
    workspace_->settle();
    const auto document = [&]() -> const OpenDocument& {
      return workspace_->find(required_text(parameters, "textDocument.uri"));
    };
    if (method == "textDocument/codeAction") return code_actions(client_, document(), parameters);
    if (method == "textDocument/completion") return completions(document(), parameters);
    if (method == "emend/suggest") return word_suggestions(document(), parameters);
    if (method == "emend/languages") {
      return to_strings(
          make<emend_words>(emend_session_languages, document().session, document().id));
    }
    if (method == "workspace/executeCommand") {
      Json result =
          execute(required_text(parameters, "command"), required_array(parameters, "arguments"));
      // New diagnostics go first: Emacs 28 leaves unread what arrives together with an answer.
      workspace_->settle();
      return result;
    }
    if (method != "shutdown")
      throw RequestError(Fault::kMethodNotFound, "no such method: " + method);
    phase_ = Phase::kShutDown;
    return {};
  }

  void take_notification(const std::string& method, const Json& parameters) {
    has_exited_ = method == "exit";
    if (phase_ != Phase::kServing) return;
    if (method == "textDocument/didChange") return workspace_->change(parameters);
    if (method == "textDocument/didOpen") return workspace_->open(parameters);
    if (method == "textDocument/didClose") return workspace_->close(parameters);
    if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
      return require(emend_session_refresh(workspace_->session()));
    }
    if (method == "initialized") return ask_for_settings();
    if (method == "workspace/didChangeConfiguration") {
      const Json& settings = member(parameters, "settings");
      // Clients that answer requests for settings send null here.
      if (settings.is_object()) read_settings(Source::kNotification, settings);
      return ask_for_settings();
    }
    if (method == "workspace/didChangeWorkspaceFolders") {
      for (const Json& folder : member(parameters, "event.removed")) {
        workspace_->folders().remove(required_text(folder, "uri"));
      }
      add_folders(member(parameters, "event.added"));
      return ask_for_settings();
    }
  }

  Json initialize(const Json& parameters) {
    client_.read_capabilities(member(parameters, "capabilities"));
    workspace_.emplace(options_, client_);
    read_settings(Source::kInitialization, member(parameters, "initializationOptions"));
    const Json& folders = member(parameters, "workspaceFolders");
    const Json& root = member(parameters, "rootUri");
    if (folders.empty() && root.is_string()) workspace_->folders().add(root);
    add_folders(folders);
    phase_ = Phase::kServing;
    const Json commands =
        Json::array({kFixAllCommand, kAddToUserCommand, kAddToProjectCommand, kRemoveWordCommand,
                     kIgnoreCommand, kForbidWordCommand, kReplaceCommand});
    const Json kinds = {{"codeActionKinds", Json::array({kQuickFixKind, kFixAllKind})}};
    const Json capabilities = {
        {"positionEncoding", client_.unit_name()},
        {"textDocumentSync", {{"openClose", true}, {"change", kIncrementalSync}, {"save", true}}},
        {"codeActionProvider", kinds},
        {"completionProvider", {{"resolveProvider", false}}},
        {"executeCommandProvider", {{"commands", commands}}},
        {"workspace", {{"workspaceFolders", {{"supported", true}, {"changeNotifications", true}}}}},
    };
    return {{"capabilities", capabilities},
            {"serverInfo", {{"name", "emend"}, {"version", emend_version()}}}};
  }

  void add_folders(const Json& folders) {
    for (const Json& folder : folders) workspace_->folders().add(required_text(folder, "uri"));
    workspace_->apply_settings();
  }

  void read_settings(Source source, const Json& values) {
    for (Folder& folder : workspace_->folders().all()) folder.settings.take(source, values);
    workspace_->apply_settings();
  }

  // Each folder may have its own.
  void ask_for_settings() {
    if (!client_.has_settings()) return;
    Json items = Json::array();
    std::vector<std::string> uris;
    for (const Folder& folder : workspace_->folders().all()) {
      uris.push_back(folder.uri);
      items.push_back({{"section", "emend"}});
      if (!folder.uri.empty()) items.back()["scopeUri"] = folder.uri;
    }
    client_.request("workspace/configuration", {{"items", items}}, [this, uris](const Json& found) {
      for (Folder& folder : workspace_->folders().all()) {
        const size_t index = std::ranges::find(uris, folder.uri) - uris.begin();
        if (found.is_array() && index < found.size())
          folder.settings.take(Source::kRequest, found[index]);
      }
      workspace_->apply_settings();
    });
  }

  Json execute(const std::string& command, const Json& arguments) {
    const auto argument = [&](size_t index) -> const std::string& {
      if (index < arguments.size() && arguments[index].is_string()) {
        return arguments[index].get_ref<const std::string&>();
      }
      throw RequestError(Fault::kInvalidParams, command + " lacks a document's URI or a word");
    };
    const auto document = [&]() -> const OpenDocument& { return workspace_->find(argument(0)); };
    if (command == kFixAllCommand) return fix_all(document());
    if (command == kReplaceCommand) return replace(document(), arguments);
    emend_session* session = workspace_->session();
    const auto save = [&](auto function, emend_scope scope) {
      return function(session, document().id, scope, argument(1).data(), argument(1).size());
    };
    if (command == kAddToUserCommand) {
      require(save(emend_session_add_word, EMEND_SCOPE_USER));
    } else if (command == kAddToProjectCommand) {
      require(save(emend_session_add_word, EMEND_SCOPE_PROJECT));
    } else if (command == kForbidWordCommand) {
      require(save(emend_session_forbid_word, EMEND_SCOPE_USER));
    } else if (command == kRemoveWordCommand) {
      require(emend_session_remove_word(session, document().id, argument(1).data(),
                                        argument(1).size()));
    } else if (command == kIgnoreCommand) {
      require(emend_session_ignore_word(session, argument(1).data(), argument(1).size()));
    } else {
      throw RequestError(Fault::kInvalidParams, "no such command: " + command);
    }
    return {};
  }

  Json fix_all(const OpenDocument& document) {
    FixAll planned = plan_fix_all(client_, document);
    if (!planned.edit.is_null()) return apply("Fix typos", std::move(planned.edit));
    client_.show(MessageType::kInfo, planned.explanation);
    return {};
  }

  Json replace(const OpenDocument& document, const Json& arguments) {
    if (arguments.size() != 3 || arguments[1] != document.version) {
      throw RequestError(Fault::kRequestFailed, "the document has changed; ask for fixes again");
    }
    const Json edit =
        text_edit(required_range(arguments[2]), required_text(arguments[2], "newText"));
    return apply("Correct a word", workspace_edit(client_, document, Json::array({edit})));
  }

  // A client that takes no edits from the server gets this one as the command's result.
  Json apply(const char* label, Json edit) {
    if (!client_.applies_edits()) return edit;
    client_.request("workspace/applyEdit", {{"label", label}, {"edit", std::move(edit)}});
    return {};
  }

  const Options& options_;
  Transport transport_;
  Client client_{transport_};
  std::optional<Workspace> workspace_;  // Made once the client has said what it can do.
  std::deque<Incoming> inbox_;
  Phase phase_ = Phase::kStarting;
  bool has_exited_ = false;
};

}  // namespace

int serve(const Options& options) {
  // A client that goes away then ends the server by the ordinary way.
  survive_closed_pipes();
  return Server(options).run();
}

}  // namespace emend::lsp
