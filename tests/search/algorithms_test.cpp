#include <set>
#include <tuple>

#include "common/environment.h"
#include "search/algorithms/bloom_filter.h"
#include "search/best_distance.h"
#include "search_oracle.h"
#include "support/strings.h"

namespace emend::test {
namespace {

struct SearchCase {
  std::vector<std::string> patterns;
  std::string text;
  FindOptions options;
  std::string expected;
  size_t algorithms;  // How many can do it.
};

constexpr EditCosts kHamming{Metric::kHamming};
constexpr EditCosts kOsa{Metric::kOsa};
constexpr EditCosts kDamerau{Metric::kDamerau};

std::vector<SearchCase> search_cases() {
  const std::string run(3000, 'a');
  const std::string long_pattern = "b" + run.substr(0, 150) + "c";
  return {
      {{"FOR"}, "CALIFORNIA", {}, "FOR@4", 13},
      {{"ABAAC"}, "XABXABAAXA", {}, "", 13},
      {{"a", "ab", "bab", "bc", "bca", "c", "caa"},
       "abccab",
       {},
       "a@0 ab@0 bc@1 c@2 c@3 a@4 ab@4",
       13},
      {{"31415"}, "2359023141526739921", {.hash = {10, 13}}, "31415@6", 13},
      {{"baaa"}, run + "baaa", {}, "baaa@3000", 13},
      {{"aaab"}, run + "b", {}, "aaab@2997", 13},
      {{long_pattern}, run + long_pattern, {}, long_pattern + "@3000", 13},
      {{"aa", "aa"}, "aaaaa", {}, "aa@0 aa@2", 13},
      {{"aa"}, "aaaa", {.all_ends = true}, "aa@0 aa@1 aa@2", 13},
      {{"ab"}, "a\nb\r\nab\r\nab", {}, "ab@5 ab@9", 13},
      {{"a\r"}, "a\r\na\rb", {}, "a\r@3", 13},
      {{""}, "a\n\n", {}, "@0 @2", 13},
      {{}, "a", {}, "", 13},
      {{"café"}, "cafe\u0301 cafe café", {}, "cafe\u0301@0 café@12", 13},
      {{"cafe"}, "cafe\u0301", {}, "", 13},
      {{"\u1112\u1161\u11AB"}, "한 \u1112\u1161\u11AB", {}, "한@0 \u1112\u1161\u11AB@4", 13},
      {{"ab"},
       "\xFF\xD0"
       "ab\x80",
       {},
       "ab@2",
       13},
      {{"київ", "οδός", "Ok"},
       "КИЇВ\nΟΔΌΣ\no\u212A",
       {.ignore_case = true},
       "КИЇВ@0 ΟΔΌΣ@9 o\u212A@18",
       13},
      {{"кіт"}, "кіти кіт_ кіт.", {.edges = MatchEdges::kWords}, "кіт@17", 13},
      {{"ab"}, "ab c\nab\r\n", {.edges = MatchEdges::kLine}, "ab@5", 13},
      {{"r?ss?l"}, "a russell tassel", {}, "", 13},
      {{"r?ss?l"}, "a russell tassel", {.wildcard = '?'}, "russel@2", 8},
      {{"??", "?ї?"}, "їїї\na", {.wildcard = '?'}, "її@0 їїї@0", 8},
      {{"adbbca"}, "adcabcaabadbbca", {kHamming, 3}, "dcabca@1~3 adbbca@9", 4},
      {{"abc"}, "ab\r\n", {kHamming, 1}, "", 4},
      {{"Shvartz"}, "Cauchy-Schwarz-Bunyakovsky", {.limit = 3}, "Schwarz@7~3", 4},
      {{"hello"},
       "say ello, jello hell hellp",
       {.limit = 1},
       "ello@4~1 jello@10~1 hell@16~1 hellp@21~1",
       4},
      {{"hello"}, "helloello", {.limit = 1}, "hello@0 ello@5~1", 4},
      {{"abc"}, "abc", {.limit = 1, .all_ends = true}, "ab@0~1 abc@0", 4},
      {{"cat"}, "concatenate cats", {.limit = 1, .edges = MatchEdges::kWords}, "cats@12~1", 4},
      {{"ab"}, "\nx", {.limit = 2}, "@0~2 x@1~2", 4},
      {{"receive"}, "I recieve", {kOsa, 1}, "recieve@2~1", 4},
      {{"xxcayy"}, "xxabcyy", {kDamerau, 2}, "xxabcyy@0~2", 2},
      {{"color"},
       "colr colour",
       {{.weights = {.deletion = 5, .substitution = 5}}, 1},
       "colour@5~1",
       2},
  };
}

bool can_do(Algorithm algorithm, Patterns patterns, FindOptions options) {
  options.algorithm = algorithm;
  return error_message([&] { require_capable_algorithm(patterns, options); }).empty();
}

// Every algorithm that can must report exactly the ends that the oracle gives.
void compare_ends(const std::vector<std::u32string>& patterns,
                  const std::vector<std::u32string>& lines, FindOptions options) {
  using Ends = std::vector<std::tuple<size_t, size_t, Cost>>;
  std::vector<Ends> expected;
  for (const std::u32string& line : lines) {
    Ends& ends = expected.emplace_back();
    for (size_t pattern = 0; pattern < patterns.size(); ++pattern) {
      for (size_t end = 1; end <= line.size(); ++end) {
        const Cost distance =
            std::min(oracle_distance_at(patterns[pattern], line, end, options.costs),
                     oracle_distance(patterns[pattern], U"", options.costs));
        if (distance <= options.limit) ends.emplace_back(pattern, end, distance);
      }
    }
  }
  for (const Algorithm algorithm : all_algorithms()) {
    if (!can_do(algorithm, patterns, options)) continue;
    options.algorithm = algorithm;
    const auto scanner = make_scanner(patterns, options);
    for (size_t index = 0; index < lines.size(); ++index) {
      std::vector<MatchEnd> reported;
      scanner->scan(lines[index], reported, nullptr);
      Ends found;
      for (const MatchEnd& end : reported) found.emplace_back(end.pattern, end.end, end.distance);
      std::ranges::sort(found);
      BOOST_REQUIRE_MESSAGE(found == expected[index],
                            algorithm_name(algorithm)
                                << ", " << metric_name(options.costs.metric) << " " << options.limit
                                << " in " << to_utf8(lines[index]));
    }
  }
}

SearchStatistics work_of(Algorithm algorithm, const std::vector<std::string>& patterns,
                         std::string_view text, HashOptions hash = {}) {
  Finder finder(patterns, {.algorithm = algorithm, .hash = hash, .keep_statistics = true});
  finder.count_lines(text);
  return finder.statistics();
}

// With each run of blanks as one.
std::string explanation(const std::vector<std::string>& patterns, std::string_view sample,
                        const FindOptions& options) {
  std::string text = Finder(patterns, options).explain(sample);
  text.erase(std::unique(text.begin(), text.end(),
                         [](char left, char right) { return left == ' ' && right == ' '; }),
             text.end());
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(algorithms)

BOOST_AUTO_TEST_CASE(the_table_of_cases) {
  for (SearchCase& entry : search_cases()) {
    size_t capable = 0;
    for (const Algorithm algorithm : all_algorithms()) {
      entry.options.algorithm = algorithm;
      if (contains(error_message([&] { Finder(entry.patterns, entry.options); }),
                   "these algorithms can"))
        continue;
      ++capable;
      BOOST_TEST_CONTEXT(algorithm_name(algorithm) << " in " << entry.text.substr(0, 40)) {
        BOOST_TEST(describe_occurrences(entry.patterns, entry.text, entry.options) ==
                   entry.expected);
        BOOST_TEST(matching_line_ends(entry.patterns, entry.text, entry.options).empty() ==
                   entry.expected.empty());
      }
    }
    BOOST_TEST(capable == entry.algorithms);
  }
}

BOOST_AUTO_TEST_CASE(all_small_exact_searches) {
  const auto lines = all_strings(U"ab", 6);
  for (const std::u32string& pattern : all_strings(U"ab", 4)) {
    if (!pattern.empty()) compare_ends({pattern}, lines, {.costs = kHamming, .hash = {2, 3}});
  }
}

BOOST_AUTO_TEST_CASE(all_small_approximate_searches) {
  const auto lines = all_strings(U"abc", 3);
  for (const std::u32string& pattern : all_strings(std::u32string{'a', 'b', kAnyLetter}, 3)) {
    for (size_t variant = 0; variant < 8 && !pattern.empty(); ++variant)
      compare_ends({pattern}, lines, {{kAllMetrics.at(variant % 4)}, 1 + variant / 4});
  }
}

BOOST_AUTO_TEST_CASE(sets_of_patterns) {
  RandomText random(1, U"abш");
  for (size_t round = 0; round < 96; ++round) {
    std::set<std::u32string> patterns;
    while (patterns.size() < 3) {
      std::u32string pattern = random.letters(1 + random.below(7));
      if (round % 5 == 0) pattern[random.below(pattern.size())] = kAnyLetter;
      patterns.insert(pattern);
    }
    const EditCosts costs{kAllMetrics.at(round % 4), round % 7 == 0 ? random.weights() : Weights{}};
    compare_ends({patterns.begin(), patterns.end()}, {random.letters(14), random.letters(9)},
                 {costs, round % 3});
  }
}

BOOST_AUTO_TEST_CASE(long_and_periodic_patterns_agree_with_sellers) {
  RandomText random(2, U"ab");
  for (size_t round = 0; round < 120; ++round) {
    std::u32string pattern = random.letters(1 + random.below(round % 2 == 0 ? 5 : 70));
    for (const size_t length = 5 + random.below(140); pattern.size() < length;)
      pattern += pattern[random.below(8) == 0 ? 0 : pattern.size() / 2];
    const std::string text = to_utf8(random.edited(pattern, 2) + pattern +
                                     pattern.substr(random.below(4)) + random.edited(pattern, 3));
    FindOptions options{.costs = {kAllMetrics.at(round % 3)},
                        .limit = round % 4,
                        .all_ends = true,
                        .algorithm = Algorithm::kSellers};
    const std::string expected = describe_occurrences({to_utf8(pattern)}, text, options);
    for (const Algorithm algorithm : all_algorithms()) {
      options.algorithm = algorithm;
      if (can_do(algorithm, {&pattern, 1}, options))
        BOOST_REQUIRE_EQUAL(describe_occurrences({to_utf8(pattern)}, text, options), expected);
    }
  }
}

BOOST_AUTO_TEST_CASE(occurrences_are_true_apart_and_leave_no_match_between_them) {
  RandomText random(3, U"abc ");
  for (size_t round = 0; round < 400; ++round) {
    const std::u32string pattern = random.letters(4 + random.below(3));
    const std::u32string line = random.letters(16);
    const FindOptions options{
        {kAllMetrics.at(round % 4), round % 3 == 0 ? random.weights() : Weights{}}, 1 + round % 3};
    Finder finder(std::vector{to_utf8(pattern)}, options);
    std::vector<TextMatch> found = occurrences_in(finder, to_utf8(line));
    for (const TextMatch& match : found)
      BOOST_REQUIRE(oracle_distance(pattern, line.substr(match.offset, match.length),
                                    options.costs) == match.distance);
    found.push_back({line.size(), 0});
    size_t gap = 0;
    for (const TextMatch& match : found) {
      BOOST_REQUIRE(match.offset >= gap);
      for (size_t end = gap + 1; end <= match.offset; ++end)
        BOOST_REQUIRE(oracle_distance_at(pattern, line.substr(gap), end - gap, options.costs) >
                      options.limit);
      gap = match.offset + match.length;
    }
  }
}

BOOST_AUTO_TEST_CASE(the_best_distance) {
  const auto best = [](const std::vector<std::string>& texts, const FindOptions& options) {
    const std::vector<std::string> patterns{"Shvartz"};
    BestDistance search(patterns, options);
    for (const std::string& text : texts) search.add(text);
    return search.least().value_or(99);
  };
  BOOST_TEST(best({"123", "Cauchy-Schwarz-Bunyakovsky", "art"}, {.limit = kNoLimit}) == 3U);
  BOOST_TEST(best({"Schwarz", "Shwartz\nSchwartz"}, {.limit = kNoLimit}) == 1U);
  BOOST_TEST(best({"123"}, {.limit = kNoLimit}) == 7U);
  BOOST_TEST(best({"Schwarz"}, {.limit = 2}) == 99U);
  BOOST_TEST(best({"short"}, {kHamming, kNoLimit}) == 99U);
  BOOST_TEST(best({"Shvartz" + std::string(50, 'z')},
                  {.limit = kNoLimit, .edges = MatchEdges::kWords}) == 50U);
}

BOOST_AUTO_TEST_CASE(each_algorithm_does_its_own_kind_of_work) {
  const std::string run(1000, 'a');
  BOOST_TEST(work_of(Algorithm::kNaive, {"aaab"}, run).comparisons == 4U * 997);
  BOOST_TEST(work_of(Algorithm::kKmp, {"aaab"}, run).comparisons == 1997U);
  // The good suffix, the bad character, and Galil's rule.
  BOOST_TEST(work_of(Algorithm::kBoyerMoore, {"baaa"}, run).comparisons == 1000U);
  BOOST_TEST(work_of(Algorithm::kBoyerMoore, {"wxyz"}, run).comparisons == 250U);
  BOOST_TEST(work_of(Algorithm::kBoyerMoore, {"aaaa"}, run).comparisons == 1000U);
  BOOST_TEST(work_of(Algorithm::kDfa, {"aaab", "ab"}, run).steps == 1000U);
  BOOST_TEST(work_of(Algorithm::kAhoCorasick, {"aaab", "ab"}, run).steps == 1997U);
  BOOST_TEST(
      work_of(Algorithm::kRabinKarp, {"31415"}, "2359023141526739921", {10, 13}).hash_collisions ==
      1U);
  BOOST_TEST(
      work_of(Algorithm::kRabinKarp, {"26535"}, "3141592653589793", {10, 997}).hash_collisions ==
      0U);
}

BOOST_AUTO_TEST_CASE(the_bloom_filter_errs_at_its_rate) {
  BOOST_TEST(BloomFilter(20, 0.001).bit_count() == 288U);
  BOOST_TEST(BloomFilter(20, 0.001).hash_count() == 10U);
  RandomText random(4, U"abcdefghijklmnopqrstuvwxyz");
  std::vector<std::string> patterns;
  while (patterns.size() < 500) patterns.push_back(to_utf8(random.letters(8 + random.below(4))));
  const uint64_t errors = work_of(Algorithm::kRabinKarpBloom, patterns,
                                  to_utf8(random.letters(50'000)), {.false_positive_rate = 0.01})
                              .bloom_false_positives;
  BOOST_TEST((errors > 350 && errors < 700), errors << " of an expected 500");
}

BOOST_AUTO_TEST_CASE(explanations_have_the_worked_values) {
  const auto shows = [](const std::string& text, std::string_view part) {
    BOOST_TEST(contains(text, part), text);
  };
  shows(explanation({"ababaca"}, "", {.algorithm = Algorithm::kKmp}), "failure 0 0 1 2 3 0 1\n");
  shows(explanation({"anpanman"}, "", {.algorithm = Algorithm::kBoyerMoore}),
        "shift 1 8 3 6 6 6 6 6 6\n");
  shows(explanation({"abac"}, "", {.algorithm = Algorithm::kShiftAnd}), " a 1010\n");
  shows(explanation({"abac"}, "", {.algorithm = Algorithm::kShiftOr}), " a 0101\n");
  shows(explanation({"31415"}, "2359023141526739921",
                    {.algorithm = Algorithm::kRabinKarp, .hash = {10, 13}}),
        " 12 67399 7 collision\n");
  shows(explanation({"add", "advanced", "algorithms", "to", "your", "algonquian", "adventures"}, "",
                    {.algorithm = Algorithm::kDfa}),
        "38 states and 684 transitions over 18 letters");
  shows(explanation({"he", "she"}, "", {.algorithm = Algorithm::kAhoCorasick}),
        " 5 she 3 she he\n");
  shows(explanation({"adbbca"}, "adcabcaabadbbca", {.limit = 1, .algorithm = Algorithm::kSellers}),
        " a 6 5 4 3 2 3 3 2 3 4 3 4 3 2 1 0\n");
  shows(explanation({"adbbca"}, "adcabcaabadbbca",
                    {.costs = kHamming, .limit = 1, .algorithm = Algorithm::kSellers}),
        " - 4 3 4 5 5 5 4 5 5 0\n");
  shows(explanation({"abc"}, "b", {.limit = 1, .algorithm = Algorithm::kWuManber}), " b 000 110\n");
  shows(explanation({"abc"}, "b", {.limit = 1, .algorithm = Algorithm::kMyers}), " b 101 000 2\n");
  shows(explanation({"pattern"}, "", {.limit = 1}), "pieces pat tern");
}

BOOST_AUTO_TEST_CASE(a_refusal_names_those_that_can) {
  BOOST_TEST(error_message([] {
               Finder(std::vector<std::string>{"abc"}, {.limit = 1, .algorithm = Algorithm::kKmp});
             }) ==
             "kmp cannot search with edits (levenshtein); these algorithms can: auto, sellers, "
             "wu-manber, myers");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
