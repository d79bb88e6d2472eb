#include "cli/reference/reference.h"
#include "support/strings.h"
#include "support/version.h"

namespace emend::cli {
namespace {

constexpr std::string_view kManualOpening = R"(.nh
.ad l
.SH NAME
emend \- check spelling, suggest corrections and complete words
.SH SYNOPSIS
.B emend
.I COMMAND
.RI [ OPTION ]...\&
.RI [ ARGUMENT ]...
.br
.B emend
.BR \-a " | " \-l " | " \-vv
.RI [ OPTION ]...
.br
.B emend
.BR \-\-help " | " \-\-version
.SH DESCRIPTION
Emend checks the spelling of text, markup, source code and office documents.
It tells a typo from a word that is only unknown, such as a name or jargon.
English is built in, and any installed Hunspell dictionary can be named with
.BR \-d .
Arguments and output are UTF-8 in every locale.
.PP
With
.BR \-a ,
.B \-l
or
.B \-vv
in place of a command, it stands in for
.BR ispell (1).
.SH COMMANDS
)";

constexpr std::string_view kManualClosing = R"(.SH EXIT STATUS
0 if all is clean, 1 for findings, 2 for an error.
Like
.BR grep (1),
.B find
gives 0 if it found something and 1 if not.
.SH ENVIRONMENT
.TP
.B DICPATH
Folders of Hunspell dictionaries, with colons between.
.TP
.B EMEND_DATA_PATH
Folders in which
.I dictionaries/TAG.emd
is looked for first.
.TP
.B NO_COLOR
Turns colour off.
.TP
.BR XDG_CONFIG_HOME ", " XDG_CACHE_HOME ", " XDG_DATA_HOME
Replace
.IR \(ti/.config ,
.I \(ti/.cache
and
.I \(ti/.local/share
below.
.SH FILES
.TP
.IR emend.toml ", " emend\-words.txt
A project's settings and words, in the folder of a checked file or above it.
.TP
.I \(ti/.config/emend/words.txt
Your own words, one a line.
.TP
.I \(ti/.local/share/emend/dictionaries
Your own compiled dictionaries.
.TP
.I \(ti/.cache/emend
Hunspell dictionaries, compiled on first use.
It may be deleted.
.SH EXAMPLES
.TP
.B emend check \-\-only typos .
Check a repository, quietly enough for CI.
.TP
.B emend check \-\-fix \-d en_GB thesis.tex
Mend the typos that have one clear correction.
.TP
.B emend find \-k 2 Kubernetes docs
Search within two edits.
.SH SEE ALSO
The full manual is in
.I share/doc/emend
under the installation prefix.
)";

// As text, and such that options and quotes can be pasted into a shell.
std::string roff_text(std::string_view text) {
  std::string escaped = text.starts_with('.') ? "\\&" : "";
  for (const char letter : text) {
    switch (letter) {
      case '\\':
        escaped += "\\e";
        break;
      case '-':
        escaped += "\\-";
        break;
      case '\'':
        escaped += "\\(aq";
        break;
      case '^':
        escaped += "\\(ha";
        break;
      case '~':
        escaped += "\\(ti";
        break;
      case '|':
        escaped += "|\\:";
        break;
      case '\n':
        escaped += "\n\\&";
        break;
      default:
        escaped += letter;
    }
  }
  return escaped;
}

std::string roff_bold(std::string_view text) { return "\\fB" + roff_text(text) + "\\fR"; }

std::string roff_value(const ArgumentDescription& argument) {
  return argument.choices.empty() ? "\\fI" + roff_text(argument.value_name) + "\\fR"
                                  : roff_text(join(argument.choices, "|"));
}

std::string roff_synopsis(const CommandDescription& command) {
  std::string text = roff_bold("emend " + command.name) + " [\\fIOPTION\\fR]...";
  for (const ArgumentDescription& option : command.options) {
    if (option.is_required) text += " " + roff_bold(option.names[0]) + " " + roff_value(option);
  }
  for (const ArgumentDescription& argument : command.positionals) {
    text += argument.is_required ? " " + roff_value(argument) : " [" + roff_value(argument) + "]";
    if (argument.is_repeated) text += "...";
  }
  return text;
}

std::string roff_item(const ArgumentDescription& argument) {
  std::vector<std::string> names;
  names.reserve(argument.names.size());
  for (const std::string& name : argument.names) names.push_back(roff_bold(name));
  std::string tag = join(names, ", ");
  if (!argument.value_name.empty()) tag += (tag.empty() ? "" : " ") + roff_value(argument);
  return ".TP\n" + tag + "\n" + roff_text(argument.help) + "\n";
}

std::string roff_section(const CommandDescription& command) {
  std::string text = ".SS " + command.name + "\n" + roff_synopsis(command) + "\n.PP\n" +
                     roff_text(command.summary) + ".\n";
  if (!command.footer.empty()) text += roff_text(command.footer) + "\n";
  for (const ArgumentDescription& argument : command.positionals) text += roff_item(argument);
  for (const ArgumentDescription& option : command.options) {
    if (option.names.back() != "--help") text += roff_item(option);
  }
  return text;
}

}  // namespace

std::string manual_page(const Reference& reference) {
  std::string page = R"(.TH EMEND 1 "" "Emend )" + std::string(version_text()) + "\"\n";
  page += kManualOpening;
  page += "Each takes \\fB\\-\\-help\\fR.\n";
  for (const CommandDescription& command : reference) page += roff_section(command);
  return page.append(kManualClosing);
}

}  // namespace emend::cli
