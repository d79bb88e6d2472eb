#pragma once

// The answers to requests about a document whose marks are up to date.

#include <string_view>

#include "plugins/lsp/client.h"
#include "plugins/lsp/open_document.h"

namespace emend::lsp {

inline constexpr std::string_view kQuickFixKind = "quickfix";
inline constexpr std::string_view kFixAllKind = "source.fixAll.emend";

// Each takes a document's URI, and all but the first a word after it.
inline constexpr std::string_view kFixAllCommand = "emend.fixAll";
inline constexpr std::string_view kAddToUserCommand = "emend.addToUserWords";
inline constexpr std::string_view kAddToProjectCommand = "emend.addToProjectWords";
inline constexpr std::string_view kRemoveWordCommand = "emend.removeWord";
inline constexpr std::string_view kIgnoreCommand = "emend.ignoreWord";

Json code_actions(const Client& client, const OpenDocument& document, const Json& parameters);
// Mends each typo that has one clear correction. Null if there is none.
Json fix_all_edit(const Client& client, const OpenDocument& document);
Json completions(const OpenDocument& document, const Json& parameters);
// The word at a position, right or wrong, with its range and suggestions. Null if there is none.
Json word_suggestions(const OpenDocument& document, const Json& parameters);

}  // namespace emend::lsp
