#include "cli/reference/reference.h"

#include <algorithm>

#include "support/strings.h"

namespace emend::cli {

ValueKind value_kind(const ArgumentDescription& argument) {
  constexpr std::string_view kPaths[] = {"FILE", "PATH", "FOLDER", "INPUT", "PAIRS", "ARGUMENT"};
  if (!argument.choices.empty()) return ValueKind::kChoice;
  if (argument.value_name == "DICT") return ValueKind::kLanguageOrFile;
  if (argument.value_name == "TAG") return ValueKind::kLanguage;
  return std::ranges::count(kPaths, argument.value_name) > 0 ? ValueKind::kFile
                                                             : ValueKind::kNothing;
}

Reference words_after(const Reference& reference, std::string_view group) {
  const std::string start = group.empty() ? "" : std::string(group) + " ";
  Reference words;
  for (const CommandDescription& command : reference) {
    if (!command.name.starts_with(start)) continue;
    const std::string rest = command.name.substr(start.size());
    const std::string word = rest.substr(0, rest.find(' '));
    if (std::ranges::count(words, word, &CommandDescription::name) > 0) continue;
    words.push_back({word, word == rest ? command.summary : "A group of commands"});
  }
  return words;
}

std::vector<std::string> groups_in(const Reference& reference) {
  std::vector<std::string> groups{""};
  for (const CommandDescription& word : words_after(reference, "")) {
    if (!words_after(reference, word.name).empty()) groups.push_back(word.name);
  }
  return groups;
}

std::string shell_quoted(std::string_view text) {
  std::string quoted = "'";
  for (const char letter : text) {
    // Fish alone reads escapes within single quotes.
    if (letter == '\'' || letter == '\\') {
      quoted.append("'\\").append(1, letter).append("'");
    } else {
      quoted += letter;
    }
  }
  return quoted + "'";
}

}  // namespace emend::cli
