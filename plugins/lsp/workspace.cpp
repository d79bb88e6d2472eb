#include "plugins/lsp/workspace.h"

#include "plugins/lsp/diagnostics.h"

namespace emend::lsp {
namespace {

// The client's messages wait no longer than this for a check.
constexpr unsigned kSliceMilliseconds = 10;

void read_version(OpenDocument& document, const Json& parameters) {
  const Json& version = member(parameters, "textDocument.version");
  if (version.is_number_integer()) document.version = version.get<int64_t>();
}

}  // namespace

Workspace::Workspace(const Options& options, Client& client)
    : options_(options),
      client_(client),
      session_(make<emend_session>(emend_session_new, client.unit())) {
  for (const std::string& path : options.word_files) {
    require(emend_session_add_word_file(session(), path.c_str()));
  }
}

void Workspace::apply_settings() {
  for (auto& [uri, document] : documents_) apply_settings(document);
}

void Workspace::apply_settings(OpenDocument& document) {
  const Folder& folder = folders_.holding(document.path);
  const Settings settings = folder.settings.in_force();
  const std::string& languages =
      settings.languages.empty() ? options_.languages : settings.languages;
  // `onlyTypos` hides usage too, unless the user has asked for that by name.
  const unsigned reported =
      EMEND_REPORT_TYPOS | (settings.only_typos ? 0U : unsigned{EMEND_REPORT_UNKNOWN}) |
      (settings.usage.value_or(!settings.only_typos) ? unsigned{EMEND_REPORT_USAGE} : 0U);
  require(emend_session_set_folder(session(), document.id, null_if_empty(folder.path.string())));
  require(emend_session_set_languages(session(), document.id, null_if_empty(languages)));
  require(emend_session_set_reported(session(), document.id, reported));
  document.completes = settings.completes;
}

void Workspace::open(const Json& parameters) {
  const std::string& uri = required_text(parameters, "textDocument.uri");
  const std::string& text = required_text(parameters, "textDocument.text");
  const Json& language = member(parameters, "textDocument.languageId");
  const std::string format = language.is_string() ? language : "";
  OpenDocument document{session(), 0, uri, path_of_uri(uri)};
  require(emend_session_open(session(), null_if_empty(document.path.string()),
                             null_if_empty(format), text.data(), text.size(), &document.id));
  read_version(document, parameters);
  apply_settings(document);
  if (documents_.contains(uri)) forget(find(uri));
  by_id_[document.id] = &documents_.insert_or_assign(uri, document).first->second;
}

void Workspace::change(const Json& parameters) {
  OpenDocument& document = find(required_text(parameters, "textDocument.uri"));
  read_version(document, parameters);
  for (const Json& change : required_array(parameters, "contentChanges")) {
    const std::string& text = required_text(change, "text");
    const bool is_whole = member(change, "range").is_null();
    const emend_range range = is_whole ? emend_range() : required_range(change);
    require(emend_session_edit(session(), document.id, is_whole ? nullptr : &range, text.data(),
                               text.size()));
  }
}

void Workspace::close(const Json& parameters) {
  const std::string& uri = required_text(parameters, "textDocument.uri");
  forget(find(uri));
  documents_.erase(uri);
  clear_diagnostics(client_, uri);
}

void Workspace::forget(const OpenDocument& document) {
  by_id_.erase(document.id);
  require(emend_session_close(session(), document.id));
}

OpenDocument& Workspace::find(const std::string& uri) {
  const auto found = documents_.find(uri);
  if (found == documents_.end()) throw RequestError(Fault::kInvalidParams, uri + " is not open");
  return found->second;
}

int Workspace::work() {
  int rest = 0;
  require(emend_session_work(session(), kSliceMilliseconds, &rest));
  pass_on_events();
  return rest;
}

void Workspace::settle() {
  require(emend_session_settle(session()));
  pass_on_events();
}

void Workspace::pass_on_events() {
  while (const emend_event* event = emend_session_next_event(session())) {
    switch (event->type) {
      case EMEND_EVENT_MARKS:
        publish_diagnostics(client_, *by_id_.at(event->document));
        break;
      case EMEND_EVENT_WARNING:
        client_.show(MessageType::kWarning, event->message);
        break;
      case EMEND_EVENT_ERROR:
        client_.show(MessageType::kError, event->message);
        break;
      case EMEND_EVENT_COMPILING:
        client_.begin_progress(event->message);
        break;
      case EMEND_EVENT_COMPILED:
        client_.end_progress();
        break;
    }
  }
}

}  // namespace emend::lsp
