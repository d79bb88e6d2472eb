// What version 1.0 wrote, or its users did, must mean the same for ever. See docs/compatibility.md.

#include "common/environment.h"
#include "common/process.h"
#include "support/file.h"
#include "support/strings.h"

namespace emend::test {
namespace {

// A copy, because some tests write.
struct StoredFiles {
  StoredFiles() {
    copy(source_folder() / "tests/compatibility/1.0", folder.path(),
         std::filesystem::copy_options::recursive);
  }

  // `arguments` are parted by spaces.
  Outcome run(std::string_view arguments, const std::string& input = {}) const {
    const std::vector<std::string_view> words = split(arguments, ' ');
    return run_emend(
        {words.begin(), words.end()},
        {input, folder.path(), {"XDG_CONFIG_HOME=" + (folder.path() / "home").string()}});
  }

  std::string lines_of(std::string_view arguments, const std::string& input = {}) const {
    const Outcome outcome = run(arguments, input);
    BOOST_TEST(outcome.status < 2, outcome.errors);
    return join(split(outcome.output, '\n'), "|");
  }

  void expect_verdicts(const std::string& dictionary, std::string_view words, char verdict) const {
    const std::vector<std::string_view> each = split(words, ' ');
    const std::string verdicts = lines_of("lookup -d " + dictionary, join(each, "\n"));
    BOOST_TEST_REQUIRE(verdicts.size() == 2 * each.size() - 1);
    for (size_t index = 0; index < each.size(); ++index) {
      BOOST_TEST(verdicts[2 * index] == verdict, dictionary << " misjudges " << each[index]);
    }
  }

  // Without the model that is named, another word would come first.
  void expect_list_with_models() const {
    expect_verdicts("list.emd", "cat Cat Paris café baby's", '1');
    expect_verdicts("list.emd", "paris cafe dog", '0');
    const auto first = [&](const std::string& line) {
      return lines_of("suggest -n 1 -d list.emd", line);
    };
    BOOST_TEST(first("bxd") == "bxd\tbed", "counts");
    BOOST_TEST(first("cxt\tin the baby's \t") == "cxt\tcot", "context");
    BOOST_TEST(first("qop") == "qop\tmop", "edit costs");
    BOOST_TEST(first("bzzzd") == "bzzzd\tbud", "profile");
  }

  void expect_affix_rules() const {
    expect_verdicts("affixes.emd",
                    "boathouses cities unworkables darn kg unkempt boatberry ﬆation 11th "
                    "city-boat etc.",
                    '1');
    expect_verdicts("affixes.emd", "boatboat boattop unworks KG kempt berry th citys", '0');
    BOOST_TEST(lines_of("suggest -n 1 -d affixes.emd stashun dran") == "stashun\tstation|dran");
    expect_verdicts("prefixes.emd", "unreread reread sunlight", '1');
    expect_verdicts("prefixes.emd", "unread sunread", '0');
  }

  ScratchFolder folder;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(stored_by_version_1_0, StoredFiles)

BOOST_AUTO_TEST_CASE(compiled_dictionaries_open_whole) {
  for (const std::string name : {"list.emd", "affixes.emd", "prefixes.emd"}) {
    BOOST_TEST(run("dict verify " + name).status == 0);
  }
  expect_list_with_models();
  expect_affix_rules();
}

// Only the builder of the English dictionaries writes these two. Users copy those as well.
BOOST_AUTO_TEST_CASE(sounds_and_known_misspellings_are_read) {
  BOOST_TEST(run("dict verify sounds.emd").status == 0);
  BOOST_TEST(lines_of("suggest -n 1 -d sounds.emd tun") == "tun\tton", "by its letters it is fun");
  BOOST_TEST(contains(lines_of("check -n 1 --format json -d sounds.emd -", "xqzv"),
                      R"("kind":"typo","suggestions":["garden"])"));
}

BOOST_AUTO_TEST_CASE(sources_compile_to_the_same_answers) {
  BOOST_TEST(run("compile sources/list.txt --lang en_US --corpus sources/corpus.txt --edits "
                 "sources/list.edits --profile sources/list.profile -o list.emd")
                 .status == 0);
  BOOST_TEST(run("compile sources/affixes.dic -o affixes.emd").status == 0);
  BOOST_TEST(run("compile sources/prefixes.dic -o prefixes.emd").status == 0);
  expect_list_with_models();
  expect_affix_rules();
}

BOOST_AUTO_TEST_CASE(configuration_glossary_and_personal_words_hold) {
  BOOST_TEST(lines_of("check --format list project/docs") ==
             "cut|top|Github|Kubernets|a fish|the bud|olde|cité");
}

BOOST_AUTO_TEST_CASE(a_baseline_holds) {
  // Only the stored hash of its line tells the old use of the word from this new one.
  folder.write("project/docs/a.txt", "an olde cat\n" + folder.read("project/docs/a.txt"));
  const std::string found =
      lines_of("check --format json --baseline project/baseline.txt project/docs");
  BOOST_TEST(contains(found, R"("line":1,"column":4)"));
  BOOST_TEST(!contains(found, R"("line":8)"));
  BOOST_TEST(!contains(found, "Github"));
}

BOOST_AUTO_TEST_CASE(a_later_version_of_each_is_refused_and_left_alone) {
  const std::pair<std::string, std::string> later[] = {
      {"project/emend.toml", "version = 999\n"},
      {"project/emend-words.txt", "# emend words, version 999\r\nword\r\n"},
      {"project/terms.txt", "\xEF\xBB\xBF# emend glossary, version 999\n"},
      {"project/baseline.txt", "# emend baseline, version 999\n"},
      {"sources/list.profile", "# emend profile, version 999\n"},
      {"sources/list.edits", "emend-edits\t999\n"}};
  for (const auto& [name, text] : later) {
    const std::string before = folder.read(name);
    folder.write(name, text);
    const Outcome outcome =
        run(name.starts_with("project")
                ? "check --baseline project/baseline.txt project/docs"
                : "compile sources/list.txt --edits sources/list.edits --profile "
                  "sources/list.profile -o list.emd");
    BOOST_TEST(outcome.status == 2);
    BOOST_TEST((contains(outcome.errors, name) && contains(outcome.errors, "999 is newer")),
               name << ": " << outcome.errors);
    BOOST_TEST(folder.read(name) == text);
    folder.write(name, before);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
