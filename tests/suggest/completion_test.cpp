#include <set>

#include "suggest/fixtures.h"
#include "suggest/search/subsequence.h"

namespace emend::test {
namespace {

using WordTexts = std::set<std::string>;

WordTexts set_of(const std::vector<Suggestion>& suggestions) {
  const std::vector<std::string> texts = texts_of(suggestions);
  return {texts.begin(), texts.end()};
}

bool has_prefix_within(std::u32string_view word, std::u32string_view typed, unsigned edits) {
  for (size_t length = 0; length <= word.size(); ++length) {
    if (oracle_distance(typed, word.substr(0, length), {.metric = Metric::kOsa}) <= edits)
      return true;
  }
  return false;
}

bool has_subsequence(std::u32string_view word, std::u32string_view typed) {
  for (const char32_t letter : word) {
    if (typed.starts_with(letter)) typed.remove_prefix(1);
  }
  return typed.empty();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(completion)

BOOST_AUTO_TEST_CASE(every_word_within_k_edits_of_a_prefix_is_found) {
  RandomText random(11, U"abcdж");
  for (const bool has_counts : {true, false}) {
    const RandomWords words(random, 150, has_counts);
    Suggester suggester = suggester_for(words.list);
    for (unsigned round = 0; round < 45; ++round) {
      const std::u32string typed = random.letters(1 + random.below(5));
      const unsigned edits = round % 3;
      WordTexts expected;
      for (const std::u32string& word : words.words) {
        if (has_prefix_within(word, typed, edits)) expected.insert(to_utf8(word));
      }
      const auto found = suggester.complete(to_utf8(typed), {}, {.limit = 500, .max_edits = edits});
      BOOST_TEST(join(set_of(found), " ") == join(expected, " "), to_utf8(typed) << " k=" << edits);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_top_few_are_the_head_of_the_full_order) {
  RandomText random(12, U"abcd");
  const RandomWords words(random, 400, true);
  Suggester suggester = suggester_for(words.list);
  for (const std::u32string& prefix : all_strings(U"abcd", 2)) {
    std::vector<Suggestion> all = suggester.complete(to_utf8(prefix), {}, {1000, 0});
    BOOST_TEST(std::ranges::is_sorted(all, {}, &Suggestion::prior_cost));
    all.resize(3);
    BOOST_TEST(listed(suggester.complete(to_utf8(prefix), {}, {3, 0})) == listed(all));
  }
}

BOOST_AUTO_TEST_CASE(a_longer_prefix_may_have_more_typos) {
  Suggester suggester = suggester_for("garden\nżółwie\n");
  BOOST_TEST(suggester.complete("xa", {}, {}).empty());
  BOOST_TEST(listed(suggester.complete("xar", {}, {})) == "garden");
  BOOST_TEST(suggester.complete("xxr", {}, {}).empty());
  BOOST_TEST(listed(suggester.complete("xardo", {}, {})) == "garden");
  BOOST_TEST(listed(suggester.complete("zo", {}, {})) == "żółwie");
  BOOST_TEST(suggester.complete("zo", {}, {.max_edits = 0}).empty());
}

BOOST_AUTO_TEST_CASE(the_case_of_the_prefix_is_kept) {
  Suggester suggester = suggester_for("party\t9\nParis\t5\nLondon\t1\n");
  BOOST_TEST(listed(suggester.complete("PAR", {}, {.max_edits = 0})) == "PARTY|PARIS");
  BOOST_TEST(listed(suggester.complete("Par", {}, {.max_edits = 0})) == "Paris|Party");
  BOOST_TEST(listed(suggester.complete("par", {}, {.max_edits = 0})) == "party");
  BOOST_TEST(listed(suggester.complete("par", {}, {})) == "party|Paris");
  BOOST_TEST(listed(suggester.complete("lon", {}, {.max_edits = 0})) == "London");
}

BOOST_AUTO_TEST_CASE(every_word_with_the_subsequence_is_found_with_its_positions) {
  RandomText random(13, U"abcdж");
  for (const bool has_counts : {true, false}) {
    const RandomWords words(random, 150, has_counts);
    Suggester suggester = suggester_for(words.list);
    for (int round = 0; round < 20; ++round) {
      const std::u32string typed = random.letters(1 + random.below(4));
      WordTexts expected;
      for (const std::u32string& word : words.words) {
        if (has_subsequence(word, typed)) expected.insert(to_utf8(word));
      }
      const auto found =
          suggester.complete(to_utf8(typed), {}, {.limit = 500, .is_subsequence = true});
      BOOST_TEST(join(set_of(found), " ") == join(expected, " "));
      for (const Suggestion& match : found) {
        std::u32string marked;
        for (const uint32_t position : match.positions) marked += to_utf32(match.text).at(position);
        BOOST_TEST((marked == typed && std::ranges::is_sorted(match.positions, std::less_equal())));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(abbreviations_favour_word_starts_and_runs) {
  Suggester suggester = suggester_for(
      "getUserById\ngrubbier\ndebug_buffer\nset_max_size\nsalmons\nprint\npirouetting\n");
  const auto best = [&](const char* typed) {
    return suggester.complete(typed, {}, {.is_subsequence = true}).at(0);
  };
  BOOST_TEST(best("gubi").text == "getUserById");
  BOOST_TEST(best("gubi").positions == (std::vector<uint32_t>{0, 3, 7, 9}));
  BOOST_TEST(best("sms").text == "set_max_size");
  BOOST_TEST(best("buf").positions == (std::vector<uint32_t>{6, 7, 8}));
  BOOST_TEST(best("prin").text == "print");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
