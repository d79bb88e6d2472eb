#include "cli/reference/reference.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

// It needs nothing of the bash-completion package. Readline itself completes the names of files.
constexpr std::string_view kBashOpening = R"sh(# Written by `emend generate bash`.

_emend_offer() {
  mapfile -t COMPREPLY < <(compgen -W "$1" -- "$current")
}

_emend_offer_files() {
  compopt -o default
}

_emend() {
  local program=${1/#\~/$HOME} current=$2 previous=$3 command='' options=''
  # Readline makes three words of --format=json.
  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
  [[ ${COMP_WORDS[COMP_CWORD]} == = ]] && previous=${COMP_WORDS[COMP_CWORD - 1]}
  ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}
)sh";

constexpr std::string_view kBashClosing = R"sh(  esac
}

complete -F _emend emend
)sh";

std::string bash_offer(const ArgumentDescription& argument) {
  std::string languages = "_emend_offer \"$(\"$program\"" + std::string(kListLanguages) + ")\"";
  switch (value_kind(argument)) {
    case ValueKind::kChoice:
      return "_emend_offer " + shell_quoted(join(argument.choices, " "));
    case ValueKind::kFile:
      return "_emend_offer_files";
    case ValueKind::kLanguage:
      return languages;
    case ValueKind::kLanguageOrFile:
      return languages + "; _emend_offer_files";
    case ValueKind::kNothing:
      break;
  }
  return ":";
}

std::string bash_branch(const CommandDescription& command) {
  std::string text = "    " + shell_quoted(command.name) + ")\n      case $previous in\n";
  std::vector<std::string> names;
  for (const ArgumentDescription& option : command.options) {
    names.insert(names.end(), option.names.begin(), option.names.end());
    if (option.value_name.empty()) continue;
    text += "        " + join(option.names, " | ") + ") " + bash_offer(option) + "; return ;;\n";
  }
  text += "      esac\n      options=" + shell_quoted(join(names, " ")) + "\n";
  text += "      if [[ $current == -* ]]; then _emend_offer \"$options\"; else ";
  return text + (command.positionals.empty() ? ":" : bash_offer(command.positionals.back())) +
         "; fi ;;\n";
}

}  // namespace

std::string bash_completions(const Reference& reference) {
  std::string script(kBashOpening);
  std::string branches;
  for (const std::string& group : groups_in(reference)) {
    std::string words = group.empty() ? "--help --version" : "--help";
    for (const CommandDescription& word : words_after(reference, group)) words += " " + word.name;
    branches += "    " + shell_quoted(group) + ") _emend_offer " + shell_quoted(words) + " ;;\n";
    if (group.empty()) continue;
    script += "  [[ $command == " + group +
              " ]] && ((COMP_CWORD > 2)) && command+=\" ${COMP_WORDS[2]}\"\n";
  }
  script += "  case $command in\n" + branches;
  for (const CommandDescription& command : reference) script += bash_branch(command);
  return script.append(kBashClosing);
}

}  // namespace emend::cli
