#pragma once

// What the editor offers to do about findings. The document's marks must be up to date.

#include <string_view>

#include "plugins/lsp/client.h"
#include "plugins/lsp/open_document.h"

namespace emend::lsp {

inline constexpr std::string_view kQuickFixKind = "quickfix";
inline constexpr std::string_view kFixAllKind = "source.fixAll.emend";

// Each takes a document's URI first.
inline constexpr std::string_view kFixAllCommand = "emend.fixAll";
// Then the document's version and a TextEdit. It is for clients that take no edits in code actions.
inline constexpr std::string_view kReplaceCommand = "emend.replace";
// These take a word after the URI.
inline constexpr std::string_view kAddToUserCommand = "emend.addToUserWords";
inline constexpr std::string_view kAddToProjectCommand = "emend.addToProjectWords";
inline constexpr std::string_view kForbidWordCommand = "emend.forbidWord";
inline constexpr std::string_view kRemoveWordCommand = "emend.removeWord";
inline constexpr std::string_view kIgnoreCommand = "emend.ignoreWord";

Json code_actions(const Client& client, const OpenDocument& document, const Json& parameters);

Json workspace_edit(const Client& client, const OpenDocument& document, Json edits);

struct FixAll {
  Json edit;                // Null if there is nothing to change.
  std::string explanation;  // Why not, if so.
};
FixAll plan_fix_all(const Client& client, const OpenDocument& document);

}  // namespace emend::lsp
