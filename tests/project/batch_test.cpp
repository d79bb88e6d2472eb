#include "project/batch/batch.h"

#include <random>

#include "common/environment.h"
#include "dictionary/word_set.h"
#include "project/batch/text_reader.h"
#include "support/strings.h"

using namespace emend;

namespace {

struct BatchFixture {
  BatchFixture() {
    WordSet words;
    for (const char* word : {"one", "twö", "three"}) words.add(word);
    settings->lexicon.add_dictionary(words.to_dictionary("de", "test"));
  }

  // "word@line:column+offset,length" for each finding, and each error.
  std::vector<std::string> check(const std::vector<std::filesystem::path>& paths,
                                 BatchOptions options = {}) {
    std::vector<BatchFile> files;
    files.reserve(paths.size());
    for (const auto& path : paths) files.push_back({path, settings});
    options.depth = {.needs_details = false, .suggestions = 0};
    std::vector<std::string> lines;
    blocks = 0;
    check_batch(files, options, [&](CheckedText& text) {
      ++blocks;
      warnings += text.warnings.size();
      if (!text.error.empty()) lines.push_back(text.error);
      for (size_t index = 0; index < text.findings.size(); ++index) {
        const auto [line, column, offset, length] = text.positions[index];
        lines.push_back(text.findings[index].word + "@" + std::to_string(line) + ":" +
                        std::to_string(column) + "+" + std::to_string(offset) + "," +
                        std::to_string(length));
      }
    });
    return lines;
  }

  std::string check_bytes(const std::string& bytes) {
    return join(check({folder.write("a.txt", bytes)}), " ");
  }

  test::ScratchFolder folder;
  std::shared_ptr<CheckSettings> settings = std::make_shared<CheckSettings>();
  size_t blocks = 0;
  size_t warnings = 0;
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(positions_refer_to_the_stored_bytes, BatchFixture) {
  BOOST_TEST(check_bytes("one\r\n😀 twö föur\rfive") == "föur@2:7+15,5 five@3:1+21,4");
  BOOST_TEST(check_bytes("\xEF\xBB\xBF"
                         "four two\u0308 five") == "four@1:1+3,4 five@1:11+14,4");
  BOOST_TEST(check_bytes("\xFF\xFE" + encode_text("😀 one\nföur", {"UTF-16LE"})) == "föur@2:1+16,8");
  BOOST_TEST(check_bytes("tw\xF6 f\xF6ur") == "föur@1:5+4,4");
  BOOST_TEST(check_bytes("") == "");
}

BOOST_FIXTURE_TEST_CASE(blocks_give_what_the_whole_file_gives, BatchFixture,
                        *test::uses_threads()) {
  std::mt19937 random(5);
  for (const std::string_view line_end : {"\n", "\r\n", " "}) {
    std::string text;
    while (text.size() < 2 * TextReader::kBlockSize + 999) {
      const std::string_view words[] = {"one ", "twö ", "three "};
      text.append(random() % 400 ? words[random() % 3] : "föur ");
      if (random() % 9 == 0) text.append("thr-\nee").append(line_end);
    }
    for (const std::string& bytes : {text, "\xFE\xFF" + encode_text(text, {"UTF-16BE"})}) {
      const auto path = folder.write("long.txt", bytes);
      const auto whole = check({path}, {.needs_whole_files = true});
      BOOST_TEST(whole.size() > 100);
      BOOST_CHECK(check({path}, {.threads = 3}) == whole);
      BOOST_TEST(blocks >= 3);
    }
  }
}

BOOST_FIXTURE_TEST_CASE(a_code_page_may_first_show_in_a_late_block, BatchFixture) {
  const std::string start(TextReader::kBlockSize + 10, '\n');
  BOOST_TEST(check_bytes(start + "tw\xF6 one") == "");
}

BOOST_FIXTURE_TEST_CASE(stray_bytes_are_noticed_in_any_block, BatchFixture) {
  const std::string start = "twö" + std::string(TextReader::kBlockSize + 10, '\n');
  check_bytes(start + "twö");
  BOOST_TEST(warnings == 0);
  check_bytes(start + "tw\xF6");
  BOOST_TEST(warnings == 1);
}

BOOST_FIXTURE_TEST_CASE(contents_stand_in_for_the_file, BatchFixture) {
  const std::string start(2 * TextReader::kBlockSize, ' ');
  const std::vector<BatchFile> files{{"absent.txt", settings, nullptr, "", start + "four"}};
  std::vector<size_t> offsets;
  check_batch(files, {.depth = {.suggestions = 0}}, [&](CheckedText& text) {
    for (const Position& position : text.positions) offsets.push_back(position.offset);
  });
  BOOST_CHECK(offsets == std::vector{start.size()});
}

BOOST_FIXTURE_TEST_CASE(every_block_has_the_word_counts_of_its_own_whole_file, BatchFixture) {
  const std::string long_text = "four" + std::string(2 * TextReader::kBlockSize, ' ') + "four";
  const std::vector<BatchFile> files{{folder.write("a.txt", long_text), settings},
                                     {folder.write("b.txt", long_text + " four"), settings}};
  std::vector<uint32_t> counts;
  check_batch(files, {.depth = {.suggestions = 0}},
              [&](CheckedText& text) { counts.push_back(text.uses->count("four")); });
  BOOST_TEST(counts == (std::vector<uint32_t>{2, 2, 2, 3, 3, 3}), boost::test_tools::per_element());
}

BOOST_FIXTURE_TEST_CASE(a_bad_file_does_not_stop_the_others, BatchFixture, *test::uses_threads()) {
  const auto absent = folder.path() / "absent.txt";
  const auto binary = folder.write("data.bin", std::string("four\0\0\0\x01\x02\0\x03\x04\x05", 13));
  BOOST_TEST(join(check({absent, binary, folder.write("b.txt", "four")}, {.threads = 2}), " | ") ==
             absent.string() + ": cannot open: No such file or directory | four@1:1+0,4");
}
