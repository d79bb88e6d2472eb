#include "check/tokens/word_scanner.h"

#include <random>

#include "check/classify/word_uses.h"
#include "check/tokens/byte_runs.h"
#include "common/environment.h"
#include "dictionary/word_set.h"
#include "support/strings.h"

using namespace emend;

namespace {

struct ScannerFixture {
  ScannerFixture() {
    WordSet words;
    for (const auto word : split("the see and or input output well known office don't café CPU "
                                 "etc. 'tis vis-à-vis Arbeits- EU:s inter international java "
                                 "script read name before parser Paris then",
                                 ' ')) {
      words.add(word);
    }
    DictionaryImage image = words.to_image("en");
    image.set_property(kWordCharactersProperty, ":");
    lexicon.add_dictionary(std::make_shared<Dictionary>(image, "test"));
  }

  std::string unknown_in(std::string_view text, SpanKind kind = SpanKind::kProse) const {
    std::vector<ByteRange> ranges;
    WordScanner(lexicon).scan(text, {0, text.size()}, kind, ranges);
    std::vector<std::string_view> words;
    words.reserve(ranges.size());
    for (const auto [begin, end] : ranges) words.push_back(text.substr(begin, end - begin));
    return join(words, "|");
  }

  Lexicon lexicon;
};

// The oracle: every chunk goes to the tokeniser.
std::vector<ByteRange> judge_every_chunk(const Lexicon& lexicon, std::string_view text,
                                         SpanKind kind) {
  HashCache cache;
  ChunkReader judge(lexicon, cache);
  std::vector<ByteRange> unknown;
  for (size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    for (end = begin; end < text.size() && !is_ascii_space(text[end]);) ++end;
    judge.judge_chunk(text, {begin, end}, kind, unknown);
  }
  std::erase_if(unknown, [&](ByteRange word) { return judge.is_broken_across_lines(text, word); });
  return unknown;
}

std::string draw_scanner_text(std::mt19937& random, size_t pieces) {
  static const auto kPieces = split(
      "the|see|teh|CPU|CPUs|café|cafe\u0301|don’t|etc|tis|vis|à|EU|s|inter|national|Name|22|_|'|’|-"
      "|.|"
      ":|/|@|://|www.|(|)|,|—|😀|\u00AD|\xFF|中| | | | | | |\n|-\n",
      '|');
  std::string text;
  while (pieces-- > 0) text += kPieces[random() % kPieces.size()];
  return text;
}

}  // namespace

BOOST_FIXTURE_TEST_CASE(prose_is_split_into_words, ScannerFixture) {
  BOOST_TEST(unknown_in("Teh well-knwon 'office', input/ouptut—thn") == "Teh|knwon|ouptut|thn");
  BOOST_TEST(unknown_in("o\uFB03ce of\u00ADfice don’t cafe\u0301 of\u00ADice") == "of\u00ADice");
  BOOST_TEST(unknown_in("ofice.Then see...thn") == "ofice|thn");
  BOOST_TEST(unknown_in("teh\xFF\xFEthe 中文 🎉sea🎉") == "teh|sea");
  BOOST_TEST(unknown_in("paris tHe THe") == "paris|tHe|THe");
}

BOOST_FIXTURE_TEST_CASE(what_is_no_mistake_is_left_alone, ScannerFixture) {
  for (const char* text :
       {"https://example.org/teh_(x),docz?a=b", "(www.exmple.org)", "exmple.org/a?teh",
        "some.one+tag@exmple.org", "@handle $VARBL \\cmd &nbsp; #ffeedd", "notes.txt .profle",
        "/usr/lcal ~/dcs ./confgure bld/ C:\\Usrs", "22nd 0xFFAB mp3 9:30-17:00 20-ih x",
        "{4DAFB1EC-7ABD-4CDE-abcd-0BEADFACCEDE}",
        "q7TehZx0WrdK3mNv/abcd+uYp1LcFso9AdnE2gH=", "snake_cse --optn frob() std::vectr",
        "CPUs CPU's JavaScript readName", "etc. 'tis vis-à-vis Arbeits- EU:s", "inter-\n  national",
        "inter-\r\nnational", "inter-\rnational"}) {
    BOOST_TEST(unknown_in(text) == "");
  }
  BOOST_TEST(unknown_in("etc tis vis (see https://a.org/b),teh") == "etc|tis|vis|teh");
}

BOOST_FIXTURE_TEST_CASE(code_is_split_into_the_parts_of_names, ScannerFixture) {
  BOOST_TEST(unknown_in("readNmae see.ofice_paris2", SpanKind::kIdentifier) == "Nmae|ofice");
  BOOST_TEST(unknown_in("CPUparser readBEfore CPUsAnd 3fabdc", SpanKind::kIdentifier) == "");
  BOOST_TEST(unknown_in("input/ofice/name notes.txt", SpanKind::kString) == "ofice");
}

BOOST_FIXTURE_TEST_CASE(the_scanner_equals_the_tokeniser, ScannerFixture) {
  std::mt19937 random(3);
  WordScanner scanner(lexicon);
  for (int round = 0; round < 300; ++round) {
    std::string text = draw_scanner_text(random, round % 10 == 0 ? 4000 : 60);
    if (round % 50 == 0) text.insert(text.size() / 2, 5000, 'a');
    const auto kind = static_cast<SpanKind>(round % 3);
    std::vector<ByteRange> found;
    scanner.scan(text, {0, text.size()}, kind, found);
    BOOST_REQUIRE_MESSAGE(found == judge_every_chunk(lexicon, text, kind), text);
  }
}

BOOST_AUTO_TEST_CASE(simd_runs_equal_a_loop_over_the_bytes) {
  std::mt19937 random(4);
  for (int round = 0; round < 400; ++round) {
    const RunRule rule = round % 2 ? RunRule::kWords : RunRule::kParts;
    std::string text(round < 300 ? round : random() % 7000, ' ');
    for (char& byte : text) byte = round % 3 ? static_cast<char>(random()) : "aB "[random() % 3];
    const auto is_member = [&](char c) {
      return is_ascii_letter(c) || (c & 0x80) ||
             (rule == RunRule::kWords && contains("0123456789_'", c));
    };
    std::vector<ByteRange> expected;
    for (size_t at = 0; at < text.size(); ++at) {
      if (!is_member(text[at])) continue;
      const bool goes_on =
          at > 0 && is_member(text[at - 1]) &&
          !(rule == RunRule::kParts && is_ascii_upper(text[at]) && !is_ascii_upper(text[at - 1]));
      if (!goes_on) expected.push_back({at, at});
      ++expected.back().end;
    }
    std::vector<ByteRange> found;
    for_each_byte_run(text, rule, [&](size_t begin, size_t end) { found.push_back({begin, end}); });
    BOOST_REQUIRE(found == expected);
  }
}

BOOST_AUTO_TEST_CASE(usage_counts_words_wherever_they_stand) {
  WordUses uses;
  uses.add("Frob the frobCount, FROB_LIMIT and “frob”. café cafe\u0301");
  BOOST_TEST(uses.count("frob") == 4);
  BOOST_TEST(uses.count("café") == 2);
  BOOST_TEST(uses.count("frob's") == 0);
  uses.remove("FROB_LIMIT");
  BOOST_TEST(uses.count("Frob") == 3);
  BOOST_TEST(uses.count("limit") == 0);
}
