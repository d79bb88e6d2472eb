// `auto` against the algorithms that have no filter, on texts long enough to cross every word,
// batch and stretch.
#include <unicode/uchar.h>

#include "common/environment.h"
#include "search/filters/byte_scans.h"
#include "search_oracle.h"

namespace emend::test {
namespace {

std::string text_with_near_misses(RandomText& random, const std::vector<std::string>& patterns,
                                  size_t size, size_t line_length, bool is_untidy) {
  const std::vector<std::string> blemishes = {"\r\n",    "\r",     "\xD0", "\x80",  "\xE2\x80",
                                              "e\u0301", "\u212A", "—",    "\xD0—", "\n\n"};
  std::string text;
  while (text.size() < size) {
    text += to_utf8(random.letters(random.below(line_length)));
    if (random.below(3) == 0)
      text += to_utf8(
          random.edited(to_utf32(patterns[random.below(patterns.size())]), random.below(5)));
    if (is_untidy && random.below(4) == 0) text += blemishes[random.below(blemishes.size())];
    text += to_utf8(random.letters(random.below(3))) + (random.below(4) == 0 ? "" : "\n");
  }
  return text;
}

void compare_with_sellers(const std::vector<std::string>& patterns, std::string_view text,
                          FindOptions options) {
  const std::vector<size_t> filtered = matching_line_ends(patterns, text, options);
  options.algorithm = options.limit == 0 ? Algorithm::kAhoCorasick : Algorithm::kSellers;
  BOOST_REQUIRE_MESSAGE(filtered == matching_line_ends(patterns, text, options),
                        patterns.front()
                            << ", " << metric_name(options.costs.metric) << " " << options.limit);
}

constexpr std::array kAlphabets = {U"abcd", U"abcdefghijklmnopqrstuvwxyz ", U"абвгґдАБ ",
                                   U"akKéÉш字𝔞 "};

}  // namespace

BOOST_AUTO_TEST_SUITE(filters)

BOOST_AUTO_TEST_CASE(one_pattern) {
  for (unsigned seed = 0; seed < 800; ++seed) {
    RandomText random(seed, kAlphabets.at(seed % 4));
    std::u32string pattern = random.letters(1 + random.below(seed % 7 == 0 ? 90 : 12));
    if (random.below(5) == 0) pattern[random.below(pattern.size())] = '?';
    const FindOptions options{.costs = {kAllMetrics.at(random.below(4)),
                                        random.below(8) == 0 ? random.weights() : Weights{}},
                              .limit = random.below(seed % 7 == 0 ? 30 : 4),
                              .ignore_case = random.below(3) == 0,
                              .wildcard = '?'};
    compare_with_sellers({to_utf8(pattern)},
                         text_with_near_misses(random, {to_utf8(pattern)}, random.below(5000), 30,
                                               random.below(2) == 0),
                         options);
  }
}

BOOST_AUTO_TEST_CASE(occurrences_in_one_long_line) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    RandomText random(seed, kAlphabets.at(seed % 4));
    std::u32string pattern = random.letters(4 + random.below(seed % 7 == 0 ? 90 : 12));
    if (random.below(5) == 0) pattern[random.below(pattern.size())] = '?';
    const std::vector patterns{to_utf8(pattern)};
    std::string line = text_with_near_misses(random, patterns, 2000, 120, random.below(2) == 0);
    std::erase(line, '\n');
    FindOptions options{.costs = {kAllMetrics.at(random.below(4)),
                                  random.below(8) == 0 ? random.weights() : Weights{}},
                        .limit = random.below(4),
                        .wildcard = '?'};
    options.all_ends = random.below(2) == 0;
    const std::string found = describe_occurrences(patterns, line, options);
    options.algorithm = Algorithm::kSellers;
    BOOST_REQUIRE_MESSAGE(found == describe_occurrences(patterns, line, options), "seed " << seed);
  }
}

BOOST_AUTO_TEST_CASE(a_long_line_is_scanned_only_around_the_pieces) {
  const std::string filler(50'000, '.');
  Finder finder(std::vector<std::string>{"receive"}, {.limit = 1, .keep_statistics = true});
  BOOST_TEST(occurrences_in(finder, filler + "receve" + filler).size() == 1U);
  BOOST_TEST(finder.statistics().steps > 0U);
  BOOST_TEST(finder.statistics().steps < 200U);
}

BOOST_AUTO_TEST_CASE(many_patterns) {
  for (unsigned seed = 0; seed < 72; ++seed) {
    RandomText random(seed, kAlphabets.at(seed % 4));
    std::vector<std::string> patterns(seed % 2 == seed / 4 % 2 ? 3 : 50);
    for (std::string& pattern : patterns) pattern = to_utf8(random.letters(7 + random.below(5)));
    compare_with_sellers(
        patterns,
        text_with_near_misses(random, patterns, 3000, seed % 5 == 0 ? 900 : 30, seed % 3 == 0),
        {.costs = {kAllMetrics.at(random.below(4))},
         .limit = random.below(3),
         .ignore_case = random.below(3) == 0});
  }
}

BOOST_AUTO_TEST_CASE(text_where_the_pieces_are_common_and_then_rare) {
  RandomText common(1, U"ab");
  RandomText rare(2, U"abcdefghijklmnopqrstuvwxyzїж");
  const std::vector<std::string> patterns{"abbabaaabb"};
  const std::string text = text_with_near_misses(common, patterns, 200'000, 20, false) +
                           text_with_near_misses(rare, patterns, 700'000, 3000, true);
  for (const Cost limit : {0, 1, 2}) compare_with_sellers(patterns, text, {.limit = limit});
}

BOOST_AUTO_TEST_CASE(a_match_at_every_place_around_the_end_of_a_batch) {
  for (size_t padding = 2020; padding < 2052; ++padding) {
    for (const char* ending : {"", "\n", "\r\n"}) {
      const std::string text = std::string(padding, ' ') + "шa字𝔞x" + ending;
      BOOST_TEST(matching_line_ends({"aш字𝔞y"}, text, {{Metric::kOsa}, 2}).size() == 1U);
      BOOST_TEST(matching_line_ends({"шa字𝔞x?"}, text, {.wildcard = '?'}).empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(no_letter_that_normalisation_touches_passes_as_usual) {
  for (UChar32 letter = 0x80; letter < 0x11000; ++letter) {
    if (u_getIntPropertyValue(letter, UCHAR_NFC_QUICK_CHECK) == 1 &&
        u_getCombiningClass(letter) == 0)
      continue;
    const std::string text = "a" + to_utf8(std::u32string(1, letter));
    BOOST_REQUIRE(find_unusual_byte(text, 0, false) < text.size());
  }
  const std::string_view usual = "żółw — ґанок λόγος “字”";
  BOOST_TEST(find_unusual_byte(usual, 0, true) == usual.size());
}

BOOST_AUTO_TEST_CASE(the_worst_case_takes_linear_work) {
  const auto b_amid = [](size_t run) {
    return std::string(run, 'a') + 'b' + std::string(run, 'a');
  };
  const std::string line = b_amid(250'000);
  // The filters cannot tell whole words, so they leave this line to an algorithm that counts. With
  // the b off the middle, the probes spare it nothing.
  Finder finder(std::vector{b_amid(5000) + "aaaa"},
                {.edges = MatchEdges::kWords, .keep_statistics = true});
  BOOST_TEST(finder.count_lines(line) == 0U);
  BOOST_TEST(finder.statistics().comparisons >= line.size());
  BOOST_TEST(finder.statistics().comparisons <= 2 * line.size());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
