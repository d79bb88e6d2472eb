#include <map>

#include "api/document_handle.h"
#include "session/session.h"

using namespace emend;
using namespace emend::api;

static_assert(static_cast<int>(SessionEvent::Type::kMarks) == EMEND_EVENT_MARKS &&
              static_cast<int>(SessionEvent::Type::kWarning) == EMEND_EVENT_WARNING &&
              static_cast<int>(SessionEvent::Type::kError) == EMEND_EVENT_ERROR &&
              static_cast<int>(SessionEvent::Type::kCompiling) == EMEND_EVENT_COMPILING &&
              static_cast<int>(SessionEvent::Type::kCompiled) == EMEND_EVENT_COMPILED);

struct emend_session {
  explicit emend_session(ColumnUnit unit) : session(unit) {}

  // For a call that may change marks, and so ends the life of what was handed out.
  Session& change() {
    views.clear();
    word_files.clear();
    return session;
  }

  void take_event() { event = session.take_event(); }

  Session session;
  std::map<DocumentId, emend_document> views;
  std::set<std::string> word_files;
  std::optional<SessionEvent> event;
  emend_event event_view{};
};

namespace {

WordScope scope_argument(emend_scope scope) {
  if (scope == EMEND_SCOPE_USER) return WordScope::kUser;
  if (scope == EMEND_SCOPE_PROJECT) return WordScope::kProject;
  throw Error(ErrorCode::kInvalidArgument, "unknown scope " + std::to_string(scope));
}

Session& changed(emend_session* session) { return required(session, "session").change(); }

OpenDocument& document_of(emend_session* session, emend_document_id id) {
  return required(session, "session").session.find(id);
}

template <typename Change>
emend_status change_options(emend_session* session, emend_document_id id, const Change& change) {
  return guarded([&] {
    DocumentOptions options = document_of(session, id).options;
    change(options);
    changed(session).set_options(id, std::move(options));
  });
}

void require_within(const OpenDocument& document, size_t begin, size_t end) {
  if (begin > end || end > document.live.text().bytes().size()) {
    throw Error(ErrorCode::kInvalidArgument, "the range lies outside the text");
  }
}

}  // namespace

emend_status emend_session_new(emend_unit unit, emend_session** session) {
  return produce(session, [&] { return std::make_unique<emend_session>(unit_argument(unit)); });
}

void emend_session_free(emend_session* session) { delete session; }

emend_status emend_session_open(emend_session* session, const char* path, const char* format,
                                const char* text, size_t size, emend_document_id* id) {
  return guarded([&] {
    emend_document_id& opened = required(id, "id");
    opened =
        changed(session).open(path != nullptr ? path : "", editors_format_argument(format, path),
                              text_argument(text, size, "text"));
  });
}

emend_status emend_session_close(emend_session* session, emend_document_id id) {
  return guarded([&] { changed(session).close(id); });
}

emend_status emend_session_edit(emend_session* session, emend_document_id id,
                                const emend_range* range, const char* text, size_t size) {
  return guarded([&] {
    const ByteRange bytes = range_argument(range, document_of(session, id).live.text());
    changed(session).edit(id, bytes, text_argument(text, size, "text"));
  });
}

emend_status emend_session_set_folder(emend_session* session, emend_document_id id,
                                      const char* folder) {
  return change_options(session, id, [&](DocumentOptions& options) {
    options.folder = folder != nullptr ? folder : "";
  });
}

emend_status emend_session_set_languages(emend_session* session, emend_document_id id,
                                         const char* languages) {
  return change_options(session, id, [&](DocumentOptions& options) {
    options.languages = languages != nullptr ? languages : "";
  });
}

emend_status emend_session_set_text_language(emend_session* session, emend_document_id id,
                                             const char* language) {
  return change_options(session, id, [&](DocumentOptions& options) {
    options.text_language = language != nullptr ? language : "";
  });
}

emend_status emend_session_set_reported(emend_session* session, emend_document_id id,
                                        unsigned flags) {
  return change_options(session, id,
                        [&](DocumentOptions& options) { options.wanted = kinds_argument(flags); });
}

emend_status emend_session_work(emend_session* session, unsigned milliseconds, int* rest) {
  return guarded([&] {
    int& stored = required(rest, "rest");
    const auto found = changed(session).work(Session::Milliseconds(milliseconds));
    stored = found ? static_cast<int>(found->count()) : -1;
  });
}

emend_status emend_session_settle(emend_session* session) {
  return guarded([&] { changed(session).settle(); });
}

emend_status emend_session_refresh(emend_session* session) {
  return guarded([&] { changed(session).look_for_changed_files(); });
}

const emend_event* emend_session_next_event(emend_session* session) {
  if (guarded([&] { required(session, "session").take_event(); }) != EMEND_OK || !session->event) {
    return nullptr;
  }
  const auto& [type, document, message] = *session->event;
  session->event_view = {static_cast<emend_event_type>(type), document, message.c_str()};
  return &session->event_view;
}

const emend_document* emend_session_document(emend_session* session, emend_document_id id) {
  const emend_document* found = nullptr;
  guarded([&] {
    OpenDocument& document = document_of(session, id);
    const auto [view, is_new] = session->views.try_emplace(id, document.live);
    if (is_new) view->second.show(document.marks());
    found = &view->second;
  });
  return found;
}

const char* emend_session_fault(emend_session* session, emend_document_id id) {
  const char* fault = nullptr;
  guarded([&] {
    const OpenDocument& document = document_of(session, id);
    if (!document.checker && !document.setup_fault.empty()) {
      fault = document.setup_fault.c_str();
    } else if (!document.checker || document.compiling) {
      fault = "the dictionary is still being compiled, which happens only once";
    } else if (!document.check_fault.empty()) {
      fault = document.check_fault.c_str();
    }
  });
  return fault;
}

emend_status emend_session_languages(emend_session* session, emend_document_id id,
                                     emend_words** tags) {
  return produce(tags, [&] {
    std::vector<Suggestion> found;
    for (const LanguageUse& use : document_of(session, id).live.languages()) {
      if (use.note.empty()) found.push_back({use.tag});
    }
    return make_words(std::move(found));
  });
}

int emend_session_is_prose(emend_session* session, emend_document_id id, size_t offset) {
  bool is_prose = false;
  guarded([&] { is_prose = document_of(session, id).live.is_prose(offset); });
  return is_prose;
}

emend_status emend_session_suggest(emend_session* session, emend_document_id id, size_t begin,
                                   size_t end, size_t limit, emend_words** suggestions) {
  return produce(suggestions, [&] {
    OpenDocument& document = document_of(session, id);
    require_within(document, begin, end);
    return make_words(document.replacements_for({begin, end}, limit_argument(limit)));
  });
}

emend_status emend_session_complete(emend_session* session, emend_document_id id, size_t offset,
                                    size_t limit, size_t* begin, emend_words** completions) {
  return produce(completions, [&] {
    OpenDocument& document = document_of(session, id);
    require_within(document, offset, offset);
    size_t& stored = required(begin, "begin");
    OpenDocument::Completion completion = document.complete(offset, limit_argument(limit));
    stored = completion.begin;
    return make_words(std::move(completion.words));
  });
}

emend_status emend_session_plan_fixes(emend_session* session, emend_document_id id,
                                      emend_fix_level level, emend_fixes** fixes) {
  return produce(fixes, [&] {
    OpenDocument& document = document_of(session, id);
    const bool is_ready = document.is_checked() && !document.compiling;
    return make_fixes(document.live, is_ready ? document.checker.get() : nullptr,
                      document.options.wanted, level);
  });
}

emend_status emend_session_add_word_file(emend_session* session, const char* path) {
  return guarded([&] { changed(session).add_word_file(name_argument(path, "path")); });
}

const char* emend_session_word_file(emend_session* session, emend_document_id id,
                                    emend_scope scope) {
  const char* found = nullptr;
  guarded([&] {
    const std::filesystem::path file =
        required(session, "session").session.word_file(id, scope_argument(scope));
    if (!file.empty()) found = session->word_files.insert(file.string()).first->c_str();
  });
  return found;
}

emend_status emend_session_add_word(emend_session* session, emend_document_id id, emend_scope scope,
                                    const char* word, size_t size) {
  return guarded([&] {
    changed(session).add_word(id, scope_argument(scope), text_argument(word, size, "word"));
  });
}

emend_status emend_session_forbid_word(emend_session* session, emend_document_id id,
                                       emend_scope scope, const char* word, size_t size) {
  return guarded([&] {
    changed(session).forbid_word(id, scope_argument(scope), text_argument(word, size, "word"));
  });
}

emend_status emend_session_ignore_word(emend_session* session, const char* word, size_t size) {
  return guarded([&] { changed(session).ignore_word(text_argument(word, size, "word")); });
}

emend_status emend_session_remove_word(emend_session* session, emend_document_id id,
                                       const char* word, size_t size) {
  return guarded([&] { changed(session).remove_word(id, text_argument(word, size, "word")); });
}
