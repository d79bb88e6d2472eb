// What scripts wrote against version 1.0 must go on working. See docs/compatibility.md.

#include "cli/checked_project.h"
#include "support/file.h"

namespace emend::test {
namespace {

struct FirstRelease : CheckedProject {
  FirstRelease() {
    copy(source_folder() / "tests/compatibility/1.0", folder.path(),
         std::filesystem::copy_options::recursive);
  }
};

// Only the first column counts, since descriptions mention other options.
std::vector<std::string_view> options_in(std::string_view help) {
  std::vector<std::string_view> options;
  for (std::string_view line : split(help, '\n')) {
    if (!line.starts_with("  -")) continue;
    line = trim(line);
    for (const std::string_view name : split(take_until(line, ' '), ',')) options.push_back(name);
  }
  return options;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(commands_of_version_1_0, FirstRelease)

BOOST_AUTO_TEST_CASE(keep_their_options) {
  const std::string recorded = folder.read("options.txt") +
                               read_file(source_folder() / "tests/compatibility/1.1/options.txt");
  for (std::string_view line : split(recorded, '\n')) {
    const std::string command(take_until(line, ':'));
    const std::string help = shell("emend " + command + " --help").output;
    const std::vector<std::string_view> options = options_in(help);
    for (const std::string_view option : split(trim(line), ' ')) {
      BOOST_TEST(std::ranges::count(options, option) == 1, command << " lost " << option);
    }
  }
}

BOOST_AUTO_TEST_CASE(keep_their_statuses_and_output) {
  const std::string recorded = folder.read("commands.txt");
  std::string command;
  std::string output;
  for (const std::string_view line : split(recorded, '\n')) {
    if (line.starts_with("$ ")) {
      command = line.substr(2);
      const Outcome outcome = shell(command);
      output = outcome.output + "status " + std::to_string(outcome.status);
      std::ranges::replace_if(output, is_ascii_space, ' ');
    } else if (!line.starts_with('#')) {
      BOOST_TEST(contains(output, line), command << "\nlacks " << line << "\nin " << output);
    }
  }
  BOOST_TEST(!command.empty());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
