
#include <new>
#include <span>
#include <string>
#include <vector>

#include "cli/command.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "platform/process.h"
#include "plugins/ispell/ispell.h"
#include "support/error.h"
#include "support/strings.h"
#include "support/version.h"

namespace emend::cli {
namespace {

std::string usage(std::string_view group = {}) {
  constexpr size_t kNameColumnWidth = 16;
  std::string text = "Usage: emend COMMAND [OPTIONS]\n\nCommands:\n";
  for (const CommandEntry& entry : commands()) {
    if (!entry.name.starts_with(group)) continue;
    text.append("  ").append(entry.name).append(kNameColumnWidth - entry.name.size(), ' ');
    text.append(entry.summary).append("\n");
  }
  return text +
         "\nWith -a, -l or -vv in place of a command, it stands in for ispell."
         "\n'emend COMMAND --help' lists its options. Exit status: 0 clean, 1 findings, 2 error.\n";
}

bool asks_for_help(std::string_view argument) {
  return argument == "-h" || argument == "--help" || argument == "help";
}

int dispatch(std::span<const std::string> arguments) {
  const std::string first = arguments.empty() ? "" : arguments[0];
  const std::string second = arguments.size() > 1 ? arguments[1] : "";
  if (first == "--version") {
    print("emend " + std::string(version_text()) + "\n");
    return kExitClean;
  }
  if (ispell::is_invocation(arguments)) {
    ispell::run(arguments);
    return kExitClean;
  }
  const std::string group = first + " ";
  bool is_group = false;
  for (const CommandEntry& entry : commands()) {
    is_group |= entry.name.starts_with(group);
    const size_t used = entry.name == first ? 1 : entry.name == group + second ? 2 : 0;
    if (used == 0) continue;
    const std::unique_ptr<Command> command = entry.make();
    const bool should_run =
        parse_arguments(*command, "emend " + std::string(entry.name), std::string(entry.summary),
                        {arguments.begin() + used, arguments.end()});
    return should_run ? command->run() : kExitClean;
  }
  const std::string text = usage(is_group ? group : "");
  const std::string& unknown = is_group ? second : first;
  if (asks_for_help(unknown)) {
    print(text);
    return kExitClean;
  }
  if (!unknown.empty()) print_error("unknown command '" + unknown + "'");
  print_to_standard_error(text);
  return kExitError;
}

// Returns the status of `work`, or prints what it throws.
template <typename Work>
int run_reporting_errors(const Work& work) {
  try {
    return work();
  } catch (const std::bad_alloc&) {
    print_to_standard_error("emend: out of memory\n");  // print_error() needs some.
  } catch (const std::exception& error) {
    print_error(error.what());
  }
  return kExitError;
}

}  // namespace
}  // namespace emend::cli

int main(int count, char** arguments) {
  using namespace emend::cli;
  const int status =
      run_reporting_errors([&] { return dispatch(emend::start_command(count, arguments)); });
  return run_reporting_errors([&] {
    flush_output();
    return status;
  });
}
