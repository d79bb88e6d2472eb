#include "plugins/lsp/features.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "plugins/common/completion.h"
#include "plugins/lsp/diagnostics.h"

namespace emend::lsp {
namespace {

constexpr size_t kQuickFixes = 5;
constexpr size_t kPickerSuggestions = 9;
constexpr size_t kCompletions = 10;
// A selection may be the whole document, and no menu that long is of use.
constexpr size_t kMaxMarksWithActions = 50;
constexpr int kAutomaticTrigger = 2;
constexpr int kTextCompletion = 1;

struct Replacements {
  std::vector<std::string> texts;
  bool is_first_clear = false;
};

Replacements replacements_for(const OpenDocument& document, size_t index, size_t limit) {
  emend_words* words = nullptr;
  int is_fixable = 0;
  require(emend_document_suggest(document.text.get(), document.checker.get(), index, limit, &words,
                                 &is_fixable));
  return {to_strings(Handle<emend_words>(words)), is_fixable != 0};
}

Json workspace_edit(const Client& client, const OpenDocument& document, Json edits) {
  if (!client.has_versioned_edits()) return {{"changes", {{document.uri, std::move(edits)}}}};
  const Json identifier = {{"uri", document.uri}, {"version", document.version}};
  return {{"documentChanges",
           Json::array({{{"textDocument", identifier}, {"edits", std::move(edits)}}})}};
}

Json command_action(const std::string& title, std::string_view kind, std::string_view command,
                    Json arguments) {
  return {
      {"title", title},
      {"kind", kind},
      {"command", {{"title", title}, {"command", command}, {"arguments", std::move(arguments)}}}};
}

void add_quick_fixes(Json& actions, const Client& client, const OpenDocument& document,
                     size_t index, const emend_mark& mark) {
  std::string diagnostic;
  append_diagnostic(diagnostic, mark);
  const Json diagnostics = Json::array({parse_message(diagnostic)});
  const auto add = [&](Json action) {
    action["diagnostics"] = diagnostics;
    actions.push_back(std::move(action));
  };
  bool is_preferred = mark.kind != EMEND_KIND_UNKNOWN;
  for (const std::string& text : replacements_for(document, index, kQuickFixes).texts) {
    add({{"title", "Change to '" + text + "'"},
         {"kind", kQuickFixKind},
         {"isPreferred", std::exchange(is_preferred, false)},
         {"edit", workspace_edit(client, document, Json::array({text_edit(mark.range, text)}))}});
  }
  // The glossary overrules personal words.
  if (mark.kind == EMEND_KIND_TERM) return;
  const std::string word(mark.word, mark.word_size);
  const auto offer = [&](const std::string& title, std::string_view command) {
    add(command_action(title, kQuickFixKind, command, Json::array({document.uri, word})));
  };
  if (document.word_file(EMEND_SCOPE_USER) != nullptr) {
    offer("Add '" + word + "' to user words", kAddToUserCommand);
  }
  if (document.word_file(EMEND_SCOPE_PROJECT) != nullptr || !document.folder.empty()) {
    offer("Add '" + word + "' to project words", kAddToProjectCommand);
  }
  offer("Ignore '" + word + "' for this session", kIgnoreCommand);
}

// Kinds form a hierarchy: "source" asks for "source.fixAll.emend" too.
bool is_among(std::string_view kind, const Json& wanted) {
  return std::any_of(wanted.begin(), wanted.end(), [&](const Json& name) {
    return name.is_string() && (name == kind || kind.starts_with(name.get<std::string>() + "."));
  });
}

bool has_typos(const OpenDocument& document) {
  bool is_found = false;
  document.for_each_mark([&](size_t, const emend_mark& mark) {
    is_found = mark.kind != EMEND_KIND_UNKNOWN;
    return !is_found;
  });
  return is_found;
}

}  // namespace

Json code_actions(const Client& client, const OpenDocument& document, const Json& parameters) {
  const emend_range range = required_range(parameters);
  const size_t begin = document.offset_of(range.begin);
  const size_t end = document.offset_of(range.end);
  const Json& only = member(parameters, "context.only");
  Json actions = Json::array();
  if (only.empty() || is_among(kQuickFixKind, only)) {
    size_t count = 0;
    document.for_each_mark([&](size_t index, const emend_mark& mark) {
      if (mark.offset + mark.length < begin) return true;
      if (mark.offset > end || ++count > kMaxMarksWithActions) return false;
      add_quick_fixes(actions, client, document, index, mark);
      return true;
    });
  }
  const std::string title = "Fix all clear typos";
  const bool is_automatic = member(parameters, "context.triggerKind") == kAutomaticTrigger;
  if (is_among(kFixAllKind, only)) {
    if (Json edit = fix_all_edit(client, document); !edit.is_null()) {
      actions.push_back({{"title", title}, {"kind", kFixAllKind}, {"edit", std::move(edit)}});
    }
  } else if (only.empty() && (!actions.empty() || !is_automatic) && has_typos(document)) {
    // Clients ask whenever the cursor moves, so the edit is worked out only if it is chosen.
    actions.push_back(
        command_action(title, kFixAllKind, kFixAllCommand, Json::array({document.uri})));
  }
  return actions;
}

Json fix_all_edit(const Client& client, const OpenDocument& document) {
  Json edits = Json::array();
  size_t fixed_until = 0;
  document.for_each_mark([&](size_t index, const emend_mark& mark) {
    if (mark.kind == EMEND_KIND_UNKNOWN || mark.offset < fixed_until) return true;
    if (const Replacements found = replacements_for(document, index, 1); found.is_first_clear) {
      edits.push_back(text_edit(mark.range, found.texts.front()));
      fixed_until = mark.offset + mark.length;
    }
    return true;
  });
  return edits.empty() ? Json() : workspace_edit(client, document, std::move(edits));
}

Json completions(const OpenDocument& document, const Json& parameters) {
  const size_t cursor = document.offset_of(required_position(parameters, "position"));
  Json items = Json::array();
  if (document.is_active() && document.settings.completes && cursor > 0 &&
      emend_document_is_prose(document.text.get(), cursor - 1) != 0) {
    const std::string_view before = document.content().substr(0, cursor);
    const auto found = plugin::complete_last_word(document.checker.get(), before, kCompletions);
    for (const std::string& word : found.words) {
      // Clients drop an item whose filter text does not match what was typed, typo and all.
      items.push_back({{"label", word},
                       {"kind", kTextCompletion},
                       {"filterText", before.substr(found.begin)},
                       {"sortText", std::to_string(kCompletions + items.size())},
                       {"textEdit", text_edit(document.range_of(found.begin, cursor), word)}});
    }
  }
  // The best words for a longer prefix are not among these, so the client must ask again.
  return {{"isIncomplete", true}, {"items", std::move(items)}};
}

Json word_suggestions(const OpenDocument& document, const Json& parameters) {
  const emend_position position = required_position(parameters, "position");
  const size_t cursor = document.offset_of(position);
  const auto answer = [](std::string_view word, const emend_range& range, Json texts) {
    return Json{{"word", word}, {"range", to_json(range)}, {"suggestions", std::move(texts)}};
  };
  Json marked;
  document.for_each_mark([&](size_t index, const emend_mark& mark) {
    if (mark.offset + mark.length <= cursor) return true;
    if (mark.offset <= cursor) {
      marked = answer(mark.word, mark.range,
                      replacements_for(document, index, kPickerSuggestions).texts);
    }
    return false;
  });
  const std::string_view text = document.content();
  size_t begin = 0;
  size_t end = 0;
  if (!marked.is_null() || !document.checker ||
      emend_text_next_word(text.data(), text.size(), cursor, &begin, &end) == 0 || begin > cursor) {
    return marked;
  }
  const auto words = make<emend_words>(emend_checker_suggest_in_text, document.checker.get(),
                                       text.data(), text.size(), begin, end, kPickerSuggestions);
  return answer(text.substr(begin, end - begin), document.range_of(begin, end), to_strings(words));
}

}  // namespace emend::lsp
