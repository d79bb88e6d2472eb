#include <fstream>
#include <nlohmann/json.hpp>

#include "common/environment.h"
#include "common/process.h"
#include "support/strings.h"

namespace emend::test {
namespace {

struct SuggestFiles {
  SuggestFiles() { folder.write("words.txt", "bark\t9\nbarn\t1\nbarnacle\t1\ndogs\t1\n"); }
  Outcome run(const std::vector<std::string>& arguments, const std::string& input = {}) const {
    return run_emend(arguments, {.input = input, .folder = folder.path()});
  }

  ScratchFolder folder;
};

bool has_dictionaries_for(std::string_view languages) {
  return std::ranges::all_of(split(languages, ','), [](std::string_view tag) {
    return tag.starts_with("en_") ||
           std::filesystem::exists("/usr/share/hunspell/" + std::string(tag) + ".dic");
  });
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(suggest_and_complete, SuggestFiles)

BOOST_AUTO_TEST_CASE(each_input_gets_one_line) {
  const Outcome outcome = run({"suggest", "-d", "words.txt", "-n", "2"}, "barx\r\n\nDgos\t\t\n");
  BOOST_TEST(outcome.output == "barx\tbark\tbarn\n\nDgos\tDogs\n");
  BOOST_TEST(outcome.status == 0);
  BOOST_TEST(run({"suggest", "-n", "1", "recieve", "teh"}).output ==
             "recieve\treceive\nteh\tthe\n");
}

BOOST_AUTO_TEST_CASE(context_comes_from_fields_or_options) {
  BOOST_TEST(run({"suggest", "-n1"}, "leter\tsee you\t.\nleter\ta\tof thanks\n").output ==
             "leter\tlater\nleter\tletter\n");
  BOOST_TEST(run({"complete", "-n1", "--before", "thank", ""}).output == "\tyou\n");
}

BOOST_AUTO_TEST_CASE(complete_takes_a_number_of_typos) {
  BOOST_TEST(run({"complete", "-d", "words.txt", "-k", "0", "barn", "brn"}).output ==
             "barn\tbarn\tbarnacle\nbrn\n");
  BOOST_TEST(run({"complete", "-d", "words.txt", "brna"}).output.starts_with("brna\tbar"));
  BOOST_TEST(run({"complete", "-k", "-1", "a"}).status == 2);
  BOOST_TEST(run({"complete", "--subsequence", "-k", "1", "a"}).status == 2);
}

BOOST_AUTO_TEST_CASE(json_has_scores_and_positions) {
  const auto answer = nlohmann::json::parse(
      run({"complete", "-d", "words.txt", "--subsequence", "--format", "json", "bcl"}).output);
  BOOST_TEST(answer.dump() ==
             R"({"positions":[[0,5,6]],"scores":[1.0],"suggestions":["barnacle"],"word":"bcl"})");
}

BOOST_AUTO_TEST_CASE(control_characters_stay_text) {
  const std::string output = run({"suggest", "-d", "words.txt", "-n0", "a\tb\nc\x1B[2J"}).output;
  BOOST_TEST(output.find_first_of("\t\n\x1B") == output.size() - 1);
}

BOOST_AUTO_TEST_CASE(trained_edits_go_into_a_dictionary) {
  folder.write("pairs.tsv", join(std::vector<std::string>(20, "corx\tcorn"), "\n"));
  BOOST_TEST(run({"train", "pairs.tsv", "-o", "edits.tsv"}).status == 0);
  BOOST_TEST(run({"compile", "words.txt", "--edits", "edits.tsv", "-o", "w.emd"}).status == 0);
  BOOST_TEST(run({"suggest", "-d", "w.emd", "-n1", "barx"}).output == "barx\tbarn\n");
  BOOST_TEST(contains(run({"train", "pairs.tsv", "-o", "pairs.tsv"}).errors, "also an input"));
  BOOST_TEST(contains(run({"train", "-", "-o", "none.tsv"}).errors, "no misspelling"));
}

BOOST_AUTO_TEST_CASE(the_shared_cases_get_their_suggestions,
                     *needs(shared_folder() / "cases/documents.jsonl")) {
  std::ifstream cases(shared_folder() / "cases/documents.jsonl");
  int checked = 0;
  for (std::string line; std::getline(cases, line);) {
    const auto each = nlohmann::json::parse(line);
    if (!each.contains("suggest") || !has_dictionaries_for(each["lang"].get<std::string>()))
      continue;
    folder.write("personal.txt", each.value("personal", ""));
    for (const auto& [typed, meant] : each["suggest"].items()) {
      std::string output =
          run({"suggest", "-d", each["lang"], "--words", "personal.txt", typed}).output;
      std::ranges::replace(output, '\n', '\t');
      BOOST_TEST(contains(output, "\t" + meant.get<std::string>() + "\t"), each["id"] << output);
      ++checked;
    }
  }
  BOOST_TEST(checked > 40);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
