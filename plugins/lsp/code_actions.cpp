#include "plugins/lsp/code_actions.h"

#include <algorithm>
#include <utility>

#include "plugins/lsp/diagnostics.h"

namespace emend::lsp {
namespace {

constexpr size_t kQuickFixes = 5;
// A selection may be the whole document, and no menu that long is of use.
constexpr size_t kMaxMarksWithActions = 50;
constexpr int kAutomaticTrigger = 2;
constexpr const char* kFixAllTitle = "Fix all clear typos";

// A CodeAction, or a bare Command for a client that knows no others.
Json command_action(const Client& client, const std::string& title, std::string_view kind,
                    std::string_view name, Json arguments) {
  Json command = {{"title", title}, {"command", name}, {"arguments", std::move(arguments)}};
  if (!client.has_action_literals()) return command;
  return {{"title", title}, {"kind", kind}, {"command", std::move(command)}};
}

Json corrections_of(const Client& client, const OpenDocument& document, const emend_mark& mark) {
  Json actions = Json::array();
  if (!client.has_action_literals() && !client.applies_edits()) return actions;
  for (const std::string& text :
       to_strings(make<emend_words>(emend_session_suggest, document.session, document.id,
                                    mark.offset, mark.offset + mark.length, kQuickFixes))) {
    const std::string title = "Change to '" + text + "'";
    const Json edit = text_edit(mark.range, text);
    if (client.has_action_literals()) {
      actions.push_back({{"title", title},
                         {"kind", kQuickFixKind},
                         {"isPreferred", actions.empty() && mark.kind != EMEND_KIND_UNKNOWN},
                         {"edit", workspace_edit(client, document, Json::array({edit}))}});
    } else {
      actions.push_back(command_action(client, title, kQuickFixKind, kReplaceCommand,
                                       Json::array({document.uri, document.version, edit})));
    }
  }
  return actions;
}

Json quick_fixes(const Client& client, const OpenDocument& document, size_t index,
                 const emend_mark& mark) {
  Json actions = corrections_of(client, document, mark);
  const std::string word(mark.word, mark.word_size);
  const auto offer = [&](const std::string& title, std::string_view command) {
    actions.push_back(
        command_action(client, title, kQuickFixKind, command, Json::array({document.uri, word})));
  };
  const auto can_save = [&](emend_scope scope) {
    return emend_session_word_file(document.session, document.id, scope) != nullptr;
  };
  // Accepting a word would not silence the other kinds.
  if (mark.kind == EMEND_KIND_TYPO || mark.kind == EMEND_KIND_UNKNOWN) {
    if (can_save(EMEND_SCOPE_USER)) offer("Add '" + word + "' to user words", kAddToUserCommand);
    if (can_save(EMEND_SCOPE_PROJECT)) {
      offer("Add '" + word + "' to project words", kAddToProjectCommand);
    }
    offer("Ignore '" + word + "' for this session", kIgnoreCommand);
  }
  if (client.has_action_literals()) {
    std::string diagnostic;
    append_diagnostic(diagnostic, document.view(), index);
    for (Json& action : actions) action["diagnostics"] = Json::array({parse_message(diagnostic)});
  }
  return actions;
}

// Kinds form a hierarchy: "source" asks for "source.fixAll.emend" too.
bool is_among(std::string_view kind, const Json& wanted) {
  return std::any_of(wanted.begin(), wanted.end(), [&](const Json& name) {
    return name.is_string() && (name == kind || kind.starts_with(name.get<std::string>() + "."));
  });
}

bool has_mistakes(const OpenDocument& document) {
  bool is_found = false;
  document.for_each_mark([&](size_t, const emend_mark& mark) {
    is_found = mark.kind != EMEND_KIND_UNKNOWN;
    return !is_found;
  });
  return is_found;
}

// Null if the client could not use it, or it would change nothing.
Json fix_all_action(const Client& client, const OpenDocument& document, bool is_asked_for) {
  // Clients ask whenever the cursor moves, so the edit is worked out only if it is chosen.
  if (client.applies_edits() && !(is_asked_for && client.has_action_literals())) {
    return command_action(client, kFixAllTitle, kFixAllKind, kFixAllCommand,
                          Json::array({document.uri}));
  }
  Json edit = client.has_action_literals() ? plan_fix_all(client, document).edit : Json();
  if (edit.is_null()) return edit;
  return {{"title", kFixAllTitle}, {"kind", kFixAllKind}, {"edit", std::move(edit)}};
}

}  // namespace

Json workspace_edit(const Client& client, const OpenDocument& document, Json edits) {
  if (!client.has_versioned_edits()) return {{"changes", {{document.uri, std::move(edits)}}}};
  const Json identifier = {{"uri", document.uri}, {"version", document.version}};
  return {{"documentChanges",
           Json::array({{{"textDocument", identifier}, {"edits", std::move(edits)}}})}};
}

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
      for (Json& action : quick_fixes(client, document, index, mark)) {
        actions.push_back(std::move(action));
      }
      return true;
    });
  }

  const bool is_asked_for = is_among(kFixAllKind, only);
  const bool is_automatic = member(parameters, "context.triggerKind") == kAutomaticTrigger;
  if ((is_asked_for || (only.empty() && (!actions.empty() || !is_automatic))) &&
      has_mistakes(document)) {
    Json action = fix_all_action(client, document, is_asked_for);
    if (!action.is_null()) actions.push_back(std::move(action));
  }
  return actions;
}

FixAll plan_fix_all(const Client& client, const OpenDocument& document) {
  const auto fixes =
      make<emend_fixes>(emend_session_plan_fixes, document.session, document.id, EMEND_FIXES_SAFE);
  Json edits = Json::array();
  for (size_t index = 0; const emend_fix* fix = emend_fixes_get(fixes.get(), index); ++index) {
    edits.push_back(text_edit(fix->range, {fix->text, fix->text_size}));
  }
  if (!edits.empty()) return {workspace_edit(client, document, std::move(edits))};
  const char* obstacle = emend_fixes_obstacle(fixes.get());
  return {{},
          obstacle != nullptr ? std::string("nothing is changed: ") + obstacle
                              : "no typo has a correction that is safe to make unasked"};
}

}  // namespace emend::lsp
