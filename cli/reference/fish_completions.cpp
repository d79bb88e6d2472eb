#include "cli/reference/reference.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

constexpr std::string_view kFishOpening = R"sh(# Written by `emend generate fish`.

# Whether the words before the cursor are exactly these.
function __emend_after
    set -l words (commandline -opc)
    test "$words[2..-1]" = "$argv"
end

# Whether they start with these.
function __emend_within
    set -l words (commandline -opc)
    string match -q -- "$argv *" "$words[2..-1] "
end

function __emend_languages
    set -l words (commandline -opc)
    $words[1])sh";

std::string fish_value(const ArgumentDescription& argument) {
  switch (value_kind(argument)) {
    case ValueKind::kChoice:
      return " -f -a " + shell_quoted(join(argument.choices, " "));
    case ValueKind::kFile:
      return " -F";
    case ValueKind::kLanguage:
      return " -f -a '(__emend_languages)'";
    case ValueKind::kLanguageOrFile:
      return " -F -a '(__emend_languages)'";
    case ValueKind::kNothing:
      break;
  }
  return " -f";
}

std::string fish_lines(const CommandDescription& command) {
  const std::string start = "complete -c emend -n '__emend_within " + command.name + "'";
  std::string text;
  for (const ArgumentDescription& option : command.options) {
    text += start;
    for (const std::string& name : option.names) {
      text += name.starts_with("--") ? " -l " + name.substr(2) : " -s " + name.substr(1);
    }
    if (!option.value_name.empty()) text += " -r" + fish_value(option);
    text += " -d " + shell_quoted(option.help) + "\n";
  }
  // With -F, fish would offer files as the value of every option too.
  if (command.positionals.empty()) return text + start + " -f\n";
  std::string value = fish_value(command.positionals.back());
  if (value.starts_with(" -F")) value.erase(0, 3);
  return value.empty() ? text : text + start + value + "\n";
}

}  // namespace

std::string fish_completions(const Reference& reference) {
  std::string script = std::string(kFishOpening).append(kListLanguages) + "\nend\n\n";
  script += "complete -c emend -n __emend_after -l help -d 'List the commands'\n";
  script += "complete -c emend -n __emend_after -l version -d 'Print the version'\n";
  for (const std::string& group : groups_in(reference)) {
    for (const CommandDescription& word : words_after(reference, group)) {
      script += "complete -c emend -n '__emend_after " + group + "' -f -a " + word.name + " -d " +
                shell_quoted(word.summary) + "\n";
    }
  }
  for (const CommandDescription& command : reference) script += fish_lines(command);
  return script;
}

}  // namespace emend::cli
