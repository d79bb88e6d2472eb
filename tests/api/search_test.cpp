#include <boost/test/unit_test.hpp>
#include <string>

#include "emend/emend.h"

namespace {

constexpr size_t kWhole = EMEND_NUL_TERMINATED;

struct FinderHandle {
  FinderHandle() { BOOST_REQUIRE(emend_finder_new(&finder) == EMEND_OK); }
  ~FinderHandle() { emend_finder_free(finder); }

  // Each match as "line:text/pattern~distance", with its alignment if it has one.
  std::string find(const std::string& text) const {
    emend_matches* matches = nullptr;
    if (emend_finder_find(finder, text.data(), text.size(), &matches) != EMEND_OK)
      return emend_last_error();
    std::string found;
    for (size_t index = 0; const emend_match* match = emend_matches_get(matches, index); ++index) {
      found += std::to_string(match->line) + ':' + text.substr(match->offset, match->length) + '/' +
               std::to_string(match->pattern) + '~' + std::to_string(match->distance) +
               (match->alignment != nullptr ? match->alignment : "") + ' ';
    }
    emend_matches_free(matches);
    return found;
  }

  emend_finder* finder = nullptr;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(search_api)

BOOST_AUTO_TEST_CASE(distances_and_alignments) {
  const auto distance = [](const char* from, const char* to, emend_metric metric,
                           const emend_weights* weights, uint64_t limit) {
    uint64_t result = 0;
    BOOST_TEST(emend_distance(from, kWhole, to, kWhole, metric, weights, limit, &result) ==
               EMEND_OK);
    return result;
  };
  const emend_weights dear_substitution{1, 1, 2, 1};
  BOOST_TEST(distance("ca", "abc", EMEND_METRIC_DAMERAU, nullptr, EMEND_UNLIMITED) == 2U);
  BOOST_TEST(distance("ca", "abc", EMEND_METRIC_OSA, nullptr, 2) == EMEND_UNLIMITED);
  BOOST_TEST(distance("cafe\u0301", "café", EMEND_METRIC_HAMMING, nullptr, 0) == 0U);
  BOOST_TEST(distance("kitten", "sitting", EMEND_METRIC_LEVENSHTEIN, &dear_substitution,
                      EMEND_UNLIMITED) == 5U);
  BOOST_TEST(emend_distance("a", 1, "b", 1, EMEND_METRIC_OSA, nullptr, 1, nullptr) ==
             EMEND_ERROR_INVALID_ARGUMENT);

  emend_alignment* alignment = nullptr;
  BOOST_TEST(emend_align("a", 1, nullptr, 0, EMEND_METRIC_HAMMING, nullptr, &alignment) ==
             EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_REQUIRE(emend_align("cost", 4, "cots", 4, EMEND_METRIC_OSA, nullptr, &alignment) ==
                EMEND_OK);
  BOOST_TEST(emend_alignment_distance(alignment) == 1U);
  BOOST_TEST(emend_alignment_steps(alignment) == "==TT");
  emend_alignment_free(alignment);
}

BOOST_FIXTURE_TEST_CASE(a_finder_follows_each_change, FinderHandle) {
  const std::string text = "a russell\n\nКиїв tassel";
  BOOST_TEST(find(text).empty());
  emend_finder_add_pattern(finder, "r?ss?l", kWhole);
  emend_finder_add_pattern(finder, "київ", kWhole);
  emend_finder_set_wildcard(finder, '?');
  BOOST_TEST(find(text) == "1:russel/0~0 ");
  emend_finder_set_distance(finder, EMEND_METRIC_LEVENSHTEIN, nullptr, 1);
  emend_finder_set_flags(finder, EMEND_FIND_IGNORE_CASE | EMEND_FIND_WHOLE_WORDS);
  BOOST_TEST(find(text) == "1:russell/0~1 3:Київ/1~0 3:tassel/0~1 ");
  emend_finder_set_algorithm(finder, "dfa");
  BOOST_TEST(find(text).ends_with("auto, sellers, wu-manber, myers"));
  BOOST_TEST(emend_finder_set_algorithm(finder, "grep") == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_finder_set_flags(finder, 1U << 20) == EMEND_ERROR_INVALID_ARGUMENT);
}

BOOST_FIXTURE_TEST_CASE(the_best_match, FinderHandle) {
  emend_finder_add_pattern(finder, "Shvartz", kWhole);
  emend_finder_set_distance(finder, EMEND_METRIC_LEVENSHTEIN, nullptr, EMEND_UNLIMITED);
  emend_finder_set_flags(finder, EMEND_FIND_BEST | EMEND_FIND_ALIGN);
  BOOST_TEST(find("Cauchy-Schwarz-Bunyakovsky\nart") == "1:Schwarz/0~3=I=X==D= ");
}

BOOST_AUTO_TEST_SUITE_END()
