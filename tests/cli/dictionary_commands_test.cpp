#include <nlohmann/json.hpp>

#include "common/environment.h"
#include "common/process.h"
#include "support/strings.h"

using namespace emend;

namespace {

struct CompileFixture {
  test::Outcome run(std::vector<std::string> arguments, const std::string& input = {}) const {
    return test::run_emend(std::move(arguments), {input, folder.path()});
  }

  std::string compiled(const std::string& list) const {
    folder.write("list.txt", list);
    BOOST_REQUIRE(run({"compile", "list.txt", "-o", "list.emd"}).status == 0);
    return folder.read("list.emd");
  }

  test::ScratchFolder folder;
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(the_same_words_compile_to_the_same_bytes, CompileFixture) {
  BOOST_CHECK(compiled("aab\naba\nbab\ncafé\n") ==
              compiled("bab\r\ncafe\u0301\r\n\r\naba\r\naab\r\nbab"));
}

BOOST_FIXTURE_TEST_CASE(info_counts_the_minimal_automaton, CompileFixture) {
  const size_t size = compiled("aba\t5\naab\t1\nbab\t900\n").size();
  const auto info =
      nlohmann::json::parse(run({"dict", "info", "list.emd", "--format", "json"}).output);
  BOOST_TEST(info["words"] == 3);
  BOOST_TEST(info["states"] == 6);
  BOOST_TEST(info["transitions"] == 7);
  BOOST_TEST(info["bytes"] == size);
}

BOOST_FIXTURE_TEST_CASE(a_small_copy_keeps_the_words_and_their_order, CompileFixture) {
  const size_t size = compiled("cat\t1\ncot\t900\ncut\t30\n").size();
  BOOST_REQUIRE(run({"compile", "--small", "list.emd", "-o", "small.emd"}).status == 0);
  BOOST_TEST(folder.read("small.emd").size() < size);
  BOOST_TEST(run({"complete", "-d", "small.emd", "c"}).output == "c\tcot\tcut\tcat\n");
  BOOST_TEST(run({"compile", "--small", "list.emd", "-o", "list.emd"}).status == 2);
  BOOST_TEST(run({"compile", "--small", "list.emd", "--lang", "de", "-o", "a.emd"}).status == 2);
  BOOST_TEST(folder.read("list.emd").size() == size);
}

BOOST_FIXTURE_TEST_CASE(lookup_answers_each_line_from_all_dictionaries, CompileFixture) {
  compiled("one\n");
  folder.write("second.txt", "two\n");
  folder.write("mine.txt", "three");
  const auto outcome = run({"lookup", "-d", "list.emd,second.txt", "--words", "mine.txt"},
                           "\xEF\xBB\xBFone\r\nTWO\n\none two\n\xFF\nthree");
  BOOST_TEST(outcome.output == "1\n1\n0\n0\n0\n1\n");
  BOOST_TEST(outcome.status == 0);
}

BOOST_FIXTURE_TEST_CASE(commands_that_ignore_threads_take_the_option_unlisted, CompileFixture) {
  BOOST_TEST(run({"compile", "-j", "2", "-", "-o", "list.emd"}, "one\n").status == 0);
  BOOST_TEST(run({"lookup", "-j2", "-d", "list.emd"}, "one\n").output == "1\n");
  BOOST_TEST(run({"suggest", "-d", "list.emd", "-j", "2", "onne"}).output == "onne\tone\n");
  BOOST_TEST(!contains(run({"suggest", "--help"}).output, "--threads"));
}

BOOST_FIXTURE_TEST_CASE(a_failed_compile_loses_nothing, CompileFixture) {
  const std::string before = compiled("one\n");
  folder.write("bad.txt", "one\t1\ntwo\t\x1B[31m\n");
  const auto bad_line = run({"compile", "bad.txt", "-o", "list.emd"});
  BOOST_TEST(bad_line.status == 2);
  BOOST_TEST(bad_line.errors ==
             "emend: bad.txt:2: expected a count after the word, found '␛[31m'\n");

  const auto full_disk = test::run_program(
      {"prlimit", "--fsize=100", test::emend_program(), "compile", "list.txt", "-o", "list.emd"},
      {.folder = folder.path()});
  BOOST_TEST(full_disk.errors == "emend: list.emd: cannot write: File too large\n");
  BOOST_CHECK(folder.read("list.emd") == before);
  BOOST_TEST(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 3);

  BOOST_TEST(run({"compile", "list.txt", "-o", "./list.txt"}).status == 2);
  BOOST_TEST(folder.read("list.txt") == "one\n");
}

BOOST_FIXTURE_TEST_CASE(a_damaged_dictionary_is_an_error, CompileFixture) {
  std::string bytes = compiled("one\ntwo\n");
  BOOST_TEST(run({"dict", "verify", "list.emd"}).status == 0);
  bytes[bytes.size() - 20] ^= 1;
  folder.write("list.emd", bytes);
  for (const auto& outcome :
       {run({"dict", "verify", "list.emd"}), run({"lookup", "-d", "list.emd"}, "one")}) {
    BOOST_TEST(outcome.status == 2);
    BOOST_TEST(outcome.errors.starts_with("emend: list.emd: the file is damaged"));
  }
}

BOOST_FIXTURE_TEST_CASE(both_kinds_of_english_are_built_in, CompileFixture) {
  const std::string listed = run({"dict", "list"}).output;
  BOOST_TEST((contains(listed, "en_US\t") && contains(listed, "en_GB\t")));
  BOOST_TEST(run({"lookup"}, "color\ncolour\n").output == "1\n0\n");
  BOOST_TEST(run({"lookup", "-d", "en-gb"}, "color\ncolour\n").output == "0\n1\n");
}

BOOST_FIXTURE_TEST_CASE(wrong_arguments_end_with_status_two, CompileFixture) {
  BOOST_TEST(run({}).status == 2);
  BOOST_TEST(run({"dict", "frob"}).errors.starts_with("emend: unknown command 'frob'"));
  BOOST_TEST(run({"lookup", "--frob"}).status == 2);
  BOOST_TEST(run({"compile", "--help"}).status == 0);
}
