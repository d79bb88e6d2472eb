#include <nlohmann/json.hpp>

#include "common/environment.h"
#include "common/process.h"
#include "support/strings.h"

namespace emend::test {
namespace {

struct CommandList {
  CommandList() { folder.write("list.txt", "Open File\t9\n\nSave File As\nÉditer \x1B[2J\n"); }
  Outcome run(const std::vector<std::string>& arguments, const std::string& input = {}) const {
    return run_emend(arguments, {.input = input, .folder = folder.path()});
  }

  ScratchFolder folder;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(search_box, CommandList)

BOOST_AUTO_TEST_CASE(a_list_and_its_index_give_the_same_answers) {
  BOOST_TEST(
      run({"index", "list.txt", "-o", "list.emx"}).errors.starts_with("list.emx: 3 entries"));
  for (const char* entries : {"list.txt", "list.emx"}) {
    BOOST_TEST(run({"match", "--entries", entries}, "file\nzzz\nsfa\n").output ==
               "file\tOpen File\tSave File As\nzzz\nsfa\tSave File As\n");
    BOOST_TEST(run({"match", "--entries", entries, "-n1", "file"}).output == "file\tOpen File\n");
  }
  BOOST_TEST(run({"match", "--entries", "-", "sfa"}, folder.read("list.emx")).output ==
             "sfa\tSave File As\n");
  BOOST_TEST(!contains(run({"match", "--entries", "list.txt", "edit"}).output, '\x1B'));
}

BOOST_AUTO_TEST_CASE(json_has_the_line_the_score_and_the_bytes_that_matched) {
  const auto hit = nlohmann::json::parse(
      run({"match", "--entries", "list.txt", "--format", "json", "edit"}).output)["matches"][0];
  BOOST_TEST(hit["text"] == "Éditer \x1B[2J");
  BOOST_TEST(hit["id"] == 4);
  BOOST_TEST(hit["score"] > 0.5);
  BOOST_TEST(hit["ranges"].dump() == "[[0,5]]");
}

BOOST_AUTO_TEST_CASE(errors_name_the_file_and_lose_nothing) {
  run({"index", "list.txt", "-o", "list.emx"});
  folder.write("cut.emx", folder.read("list.emx").substr(0, 100));
  const Outcome cut = run({"match", "--entries", "cut.emx", "a"});
  BOOST_TEST(cut.status == 2);
  BOOST_TEST(contains(cut.errors, "cut.emx: the index is damaged"));
  BOOST_TEST(run({"index", "list.txt", "-o", "./list.txt"}).status == 2);
  BOOST_TEST(folder.read("list.txt").starts_with("Open File"));
}

BOOST_AUTO_TEST_CASE(correct_prints_a_line_for_each_text) {
  BOOST_TEST(run({"correct"}, "messa ge\n\nIt is right.\n").output == "message\n\nIt is right.\n");
  BOOST_TEST(run({"correct", "--entries", "list.txt", "save fire as"}).output == "save file as\n");
  const auto json = nlohmann::json::parse(run({"correct", "--format=json", "recieve"}).output);
  BOOST_TEST((json["correction"] == "receive" && json["changed"] == true));
  BOOST_TEST(json["confidence"] > 0.5);
}

BOOST_AUTO_TEST_CASE(suggest_keeps_within_the_edits_and_has_a_tidy_tail) {
  BOOST_TEST(run({"suggest", "-k1", "recieve"}).output == "recieve\trelieve\n");
  BOOST_TEST(run({"suggest", "-k1", "--metric=osa", "recieve"}).output ==
             "recieve\treceive\trelieve\n");
  const std::string february = run({"suggest", "-n20", "Febuary"}).output;
  BOOST_TEST((february.starts_with("Febuary\tFebruary\t") && !contains(february, "'s")));
  BOOST_TEST(contains(run({"suggest", "childrens"}).output, "\tchildren's"));
  const std::string polish = to_ascii_lower(run({"suggest", "-n20", "polsh"}).output);
  BOOST_TEST(std::ranges::count(split(polish, '\t'), "polish") == 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
