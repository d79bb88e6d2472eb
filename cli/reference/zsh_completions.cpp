#include "cli/reference/reference.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

// Within the description of an option for _arguments.
std::string zsh_escaped(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    if (contains("[]:\\", letter)) escaped += '\\';
    escaped += letter;
  }
  return escaped;
}

// The ":MESSAGE:ACTION" that completes a value.
std::string zsh_value(const ArgumentDescription& argument) {
  const std::string message = ":" + zsh_escaped(argument.value_name) + ":";
  switch (value_kind(argument)) {
    case ValueKind::kChoice:
      return ":value:(" + join(argument.choices, " ") + ")";
    case ValueKind::kFile:
      return message + "_files";
    case ValueKind::kLanguage:
      return message + "_emend_languages";
    case ValueKind::kLanguageOrFile:
      return message + "{_emend_languages || _files}";
    case ValueKind::kNothing:
      break;
  }
  // A bare message would keep the options from being offered.
  return message + "_guard '^-*' " + shell_quoted(argument.value_name);
}

std::string zsh_option(const ArgumentDescription& option, const std::string& name) {
  const std::string start = (option.is_repeated ? "*" : "") + name;
  const std::string help = "[" + zsh_escaped(option.help) + "]";
  if (option.value_name.empty()) return start + help;
  return start + (name.starts_with("--") ? "=" : "+") + help + zsh_value(option);
}

std::string zsh_branch(const CommandDescription& command) {
  std::string text = "  " + shell_quoted(command.name) + ") _arguments -s -S";
  const auto add = [&](const std::string& item) { text += " \\\n    " + shell_quoted(item); };
  for (const ArgumentDescription& option : command.options) {
    for (const std::string& name : option.names) add(zsh_option(option, name));
  }
  for (const ArgumentDescription& argument : command.positionals) {
    add((argument.is_repeated ? "*" : "") + zsh_value(argument));
  }
  return text + " ;;\n";
}

std::string zsh_group_branch(const Reference& reference, const std::string& group) {
  std::string text = "  " + shell_quoted(group) + ")\n    local -a names=(\n";
  for (const CommandDescription& word : words_after(reference, group)) {
    text += "      " + shell_quoted(word.name + ":" + word.summary) + "\n";
  }
  return text + "    )\n    _describe command names || compadd -- --help" +
         (group.empty() ? " --version" : "") + " ;;\n";
}

}  // namespace

std::string zsh_completions(const Reference& reference) {
  std::string script = "#compdef emend\n# Written by `emend generate zsh`.\n\n";
  script += "_emend_languages() {\n  local -a tags=($(${~program}" + std::string(kListLanguages) +
            "))\n  compadd -a tags\n}\n\n";
  script += "local program=$words[1] command=''\n";
  script += "(( CURRENT > 2 )) && { command=$words[2]; shift words; (( CURRENT-- )) }\n";
  std::string branches;
  for (const std::string& group : groups_in(reference)) {
    branches += zsh_group_branch(reference, group);
    if (group.empty()) continue;
    script += "[[ $command == " + group + " ]] && (( CURRENT > 2 )) &&\n" +
              "  { command+=\" $words[2]\"; shift words; (( CURRENT-- )) }\n";
  }
  script += "case $command in\n" + branches;
  for (const CommandDescription& command : reference) script += zsh_branch(command);
  return script + "esac\n";
}

}  // namespace emend::cli
