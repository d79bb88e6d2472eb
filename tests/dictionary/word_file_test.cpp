#include "dictionary/word_file.h"

#include <algorithm>
#include <thread>
#include <vector>

#include "common/environment.h"
#include "support/strings.h"

namespace emend::test {

BOOST_FIXTURE_TEST_SUITE(word_file, ScratchFolder)

BOOST_AUTO_TEST_CASE(makes_the_file_and_lists_a_word_once) {
  const auto file = path() / "new/words.txt";
  remove_from_word_file(file, "zork");
  BOOST_TEST(!exists(file));
  for (const char* word : {"zork", "cafe\u0301", "zork", "caf\u00E9", "C#"}) {
    add_to_word_file(file, word);
  }
  BOOST_TEST(read("new/words.txt") == "zork\ncaf\u00E9\nC#\n");
}

BOOST_AUTO_TEST_CASE(keeps_the_other_bytes) {
  using namespace std::string_view_literals;
  const std::pair<std::string_view, std::string_view> files[] = {
      {"# mine\nab\n", "é\n"},
      {"\uFEFFab\r\n", "é\r\n"},
      {"ab\r", "é\r"},
      {"\xFF\xFEz\0\r\0\n\0"sv, "\xE9\0\r\0\n\0"sv},
      {"personal_ws-1.1 fr 1 iso-8859-1\nab\n", "\xE9\n"},
  };
  for (const auto& [before, line] : files) {
    const auto file = write("words.txt", before);
    add_to_word_file(file, "é");
    BOOST_TEST(read("words.txt") == std::string(before).append(line));
    remove_from_word_file(file, "é");
    BOOST_TEST(read("words.txt") == before);
  }
}

BOOST_AUTO_TEST_CASE(ends_the_last_line_and_lifts_a_ban) {
  add_to_word_file(write("words.txt", "!zork\nab"), "zork");
  BOOST_TEST(read("words.txt") == "ab\nzork\n");
}

BOOST_AUTO_TEST_CASE(removes_a_line_by_what_it_means_in_its_list) {
  remove_from_word_file(write("cspell.txt", "*ab*\n*zork\n"), "zork");
  BOOST_TEST(read("cspell.txt") == "*ab*\n");
  remove_from_word_file(write("hunspell.txt", "ab\n*zork\n"), "zork");
  BOOST_TEST(read("hunspell.txt") == "ab\n*zork\n");
}

BOOST_AUTO_TEST_CASE(refuses_what_would_not_be_read_back) {
  const std::string before = "personal_ws-1.1 fr 0 iso-8859-1\n";
  const auto file = write("words.txt", before);
  for (const char* word : {"", "a\nb", "#tag", "!no", "a/b", "\xFF", "слово"}) {
    BOOST_CHECK_THROW(add_to_word_file(file, word), Error);
  }
  BOOST_TEST(read("words.txt") == before);
}

BOOST_AUTO_TEST_CASE(writers_at_once_lose_nothing, *uses_threads()) {
  {
    std::vector<std::jthread> writers;
    for (const char first : {'a', 'b', 'c', 'd'}) {
      writers.emplace_back([this, first] {
        for (char second = 'a'; second <= 'j'; ++second) {
          add_to_word_file(path() / "words.txt", std::string{first, second});
        }
      });
    }
  }
  BOOST_TEST(std::ranges::count(read("words.txt"), '\n') == 40);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test

BOOST_AUTO_TEST_CASE(removing_a_word_keeps_the_others_on_its_line) {
  const emend::test::ScratchFolder folder;
  emend::remove_from_word_file(folder.write("words.txt", "ant,bee,!elk\r\nfox\r\n"), "bee");
  BOOST_TEST(folder.read("words.txt") == "ant, !elk\r\nfox\r\n");
}
