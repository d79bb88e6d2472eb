#pragma once

// The manual page and the completions. They are written from the commands' own declarations, so
// they cannot differ from what the commands take.

#include <string>
#include <string_view>
#include <vector>

#include "cli/options.h"

namespace emend::cli {

using Reference = std::vector<CommandDescription>;

std::string manual_page(const Reference& reference);
std::string bash_completions(const Reference& reference);
std::string zsh_completions(const Reference& reference);
std::string fish_completions(const Reference& reference);

// What a shell can offer as an argument's value.
enum class ValueKind { kNothing, kChoice, kFile, kLanguage, kLanguageOrFile };
ValueKind value_kind(const ArgumentDescription& argument);

// The words that may follow `group`, which is empty or such as "dict", as commands without
// arguments of their own.
Reference words_after(const Reference& reference, std::string_view group);
// The empty group, then the first words of the commands that have two.
std::vector<std::string> groups_in(const Reference& reference);

// A pipeline that prints the installed tags, given the program's path before it.
inline constexpr std::string_view kListLanguages = " dict list 2>/dev/null | awk '{print $1}'";

// In single quotes, as bash, zsh and fish all read them.
std::string shell_quoted(std::string_view text);

}  // namespace emend::cli
