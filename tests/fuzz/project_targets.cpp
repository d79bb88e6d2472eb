#include "check/checker.h"
#include "fuzz/targets.h"
#include "project/baseline.h"
#include "project/config/configuration.h"
#include "support/strings.h"

namespace emend::test {
namespace {

// Form feeds part an emend.toml, its glossary file, a baseline and a text with its directives.
void check_project(std::string_view input) {
  const std::filesystem::path config = write_fuzzed_file("emend.toml", take_until(input, '\f'));
  write_fuzzed_file("terms.txt", take_until(input, '\f'));
  Baseline baseline(write_fuzzed_file("baseline.txt", take_until(input, '\f')));
  allow_refusal([&] { baseline.read(); });
  allow_refusal([&] {
    Configuration configuration(
        {.dictionaries = {stored_sample("list.emd")}, .reads_user_words = false});
    const std::filesystem::path path = config.parent_path() / "a.md";
    configuration.is_ignored(path);
    CheckSettings settings = *configuration.settings_for(path).settings;
    // A directive could otherwise have any installed language compiled.
    settings.lexicon_for = {};
    const std::vector<Finding> findings = Checker(std::make_shared<CheckSettings>(settings))
                                              .check(input, *find_format("md"), {.suggestions = 1});
    for (const Finding& finding : findings) {
      require(finding.range.begin < finding.range.end && finding.range.end <= input.size(),
              "a finding is outside the text");
    }
    baseline.match({path, input, findings});
  });
  std::filesystem::remove(config);
}

}  // namespace

FuzzTargets project_targets() { return {{"project", check_project}}; }

}  // namespace emend::test
