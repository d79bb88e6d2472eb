#include "distance/distance.h"

#include <boost/test/unit_test.hpp>
#include <map>

#include "common/edit_oracle.h"
#include "distance/alignment.h"
#include "distance/bitap.h"
#include "support/error.h"
#include "unicode/code_points.h"

namespace emend::test {
namespace {

void expect(bool holds, std::string_view what, std::u32string_view from, std::u32string_view to,
            Metric metric) {
  if (!holds) {
    BOOST_FAIL(what << " is wrong for " << metric_name(metric) << ": " << to_utf8(from) << ", "
                    << to_utf8(to));
  }
}

// The cost of following `steps`, or kNoLimit if they do not turn `from` into `to`.
Cost replay(std::string_view steps, std::u32string_view from, std::u32string_view to,
            const Weights& weights) {
  Cost cost = 0;
  std::u32string open_swap;
  for (const char step : steps) {
    const size_t taken = step == Alignment::kInsert ? 0 : 1;
    const size_t given = step == Alignment::kDelete ? 0 : 1;
    if (taken > from.size() || given > to.size() ||
        (step == Alignment::kKeep && from[0] != to[0])) {
      return kNoLimit;
    }
    if (step == Alignment::kSwap && open_swap.empty()) {
      open_swap = {to[0], from[0]};
      cost += weights.transposition;
    } else if (step == Alignment::kSwap && open_swap == std::u32string{from[0], to[0]}) {
      open_swap.clear();
    }
    cost += (1 - taken) * weights.insertion + (1 - given) * weights.deletion +
            (step == Alignment::kSubstitute ? weights.substitution : 0);
    from.remove_prefix(taken);
    to.remove_prefix(given);
  }
  return from.empty() && to.empty() && open_swap.empty() ? cost : kNoLimit;
}

bool survives(const BitapAutomaton& automaton, std::u32string_view word) {
  BitapAutomaton::State state = automaton.start();
  for (const char32_t letter : word) {
    automaton.step(BitapAutomaton::State(state), letter, state);
    if (!automaton.can_accept(state)) {
      return false;
    }
  }
  return automaton.accepts(state);
}

void compare_with_oracle(std::u32string_view from, std::u32string_view to, const EditCosts& costs) {
  const Cost expected = oracle_distance(from, to, costs);
  const auto alignment = align(from, to, costs);
  expect((alignment ? replay(alignment->steps, from, to, costs.weights) : kNoLimit) == expected,
         "the alignment", from, to, costs.metric);
  for (const Cost limit : {Cost{0}, expected - 1, expected, expected + 1, kNoLimit}) {
    const Cost wanted = expected <= limit ? expected : kNoLimit;
    expect(weighted_distance(from, to, costs, limit).value_or(kNoLimit) == wanted, "the distance",
           from, to, costs.metric);
    if (costs.is_unit()) {
      expect(
          PreparedPattern(from, costs.metric).distance_to(to, limit).value_or(kNoLimit) == wanted,
          "the prepared distance", from, to, costs.metric);
    }
  }
  if (costs.is_unit() && expected < kNoLimit) {
    expect(survives(BitapAutomaton(from, costs.metric, expected), to), "bitap", from, to,
           costs.metric);
  }
}

// Distances from `origin` by breadth-first search over single edits: the definition of Damerau's
// metric.
std::map<std::u32string, Cost> search_edits(const std::u32string& origin,
                                            std::u32string_view alphabet, size_t longest) {
  std::map<std::u32string, Cost> distances{{origin, 0}};
  std::vector<std::u32string> queue{origin};
  for (size_t index = 0; index < queue.size(); ++index) {
    const std::u32string word = queue[index];
    const auto visit = [&](size_t place, size_t removed, const std::u32string& added) {
      const std::u32string next = std::u32string(word).replace(place, removed, added);
      if (next.size() <= longest && distances.emplace(next, distances[word] + 1).second) {
        queue.push_back(next);
      }
    };
    for (size_t place = 0; place <= word.size(); ++place) {
      visit(place, 1, U"");
      for (const char32_t letter : alphabet) {
        visit(place, 0, {letter});
        visit(place, 1, {letter});
      }
      if (place + 1 < word.size()) {
        visit(place, 2, {word[place + 1], word[place]});
      }
    }
  }
  return distances;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(distances)

BOOST_AUTO_TEST_CASE(worked_values) {
  const auto distance = [](auto from, auto to, Metric metric) {
    return edit_distance(from, to, metric).value_or(kNoLimit);
  };
  BOOST_TEST(distance(U"pasta", U"pseto", Metric::kLevenshtein) == 3U);
  BOOST_TEST(distance(U"kitten", U"sitting", Metric::kLevenshtein) == 3U);
  BOOST_TEST(distance(U"BETELGEUSE", U"BRUXELLES", Metric::kLevenshtein) == 6U);
  BOOST_TEST(distance(U"karolin", U"kathrin", Metric::kHamming) == 3U);
  BOOST_TEST(distance(U"karolin", U"karol", Metric::kHamming) == kNoLimit);
  BOOST_TEST(distance(U"cost", U"cots", Metric::kLevenshtein) == 2U);
  BOOST_TEST(distance(U"cost", U"cots", Metric::kOsa) == 1U);
  BOOST_TEST(distance(U"ca", U"abc", Metric::kOsa) == 3U);
  BOOST_TEST(distance(U"ca", U"abc", Metric::kDamerau) == 2U);
  BOOST_TEST(align(U"kitten", U"sitting", {}).value_or(Alignment{}).steps == "X===X=I");
  BOOST_TEST(align(U"ca", U"abc", {.metric = Metric::kDamerau}).value_or(Alignment{}).steps ==
             "TIT");
}

BOOST_AUTO_TEST_CASE(damerau_is_the_fewest_edits) {
  for (const auto& from : all_strings(U"abc", 3)) {
    for (const auto& [to, edits] : search_edits(from, U"abc", 5)) {
      BOOST_REQUIRE_EQUAL(edit_distance(from, to, Metric::kDamerau).value_or(kNoLimit), edits);
    }
  }
}

BOOST_AUTO_TEST_CASE(all_short_strings) {
  const auto strings = all_strings(U"aš𝔞", 4);  // The first two share their low byte.
  for (const Metric metric : kAllMetrics) {
    for (const auto& from : strings) {
      if (from.size() > 1 && from.front() != U'a') continue;  // The others only rename letters.
      for (const auto& to : strings) {
        BOOST_REQUIRE_NO_THROW(compare_with_oracle(from, to, {.metric = metric}));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(strings_of_many_blocks) {
  RandomText random(1, U"abcdіїєš");
  for (size_t round = 0; round < 120; ++round) {
    const Metric metric = kAllMetrics.at(round % 4);
    const std::u32string from =
        random.letters(50 + random.below(metric == Metric::kDamerau ? 30 : 250));
    const size_t edits = random.below(2) == 0 ? random.below(8) : random.below(from.size());
    BOOST_REQUIRE_NO_THROW(
        compare_with_oracle(from, random.edited(from, edits), {.metric = metric}));
  }
}

BOOST_AUTO_TEST_CASE(a_swap_at_every_place_of_a_long_string) {
  const std::u32string from = RandomText(2, U"abcdefghij").letters(200);
  for (size_t place = 0; place + 1 < from.size(); ++place) {
    std::u32string to = from;
    std::swap(to[place], to[place + 1]);
    BOOST_TEST(PreparedPattern(from, Metric::kOsa).distance_to(to, 1).has_value());
    BOOST_TEST(survives(BitapAutomaton(from, Metric::kOsa, 1), to));
  }
}

BOOST_AUTO_TEST_CASE(weighted_edits) {
  RandomText random(3, U"abc");
  for (size_t round = 0; round < 4000; ++round) {
    const std::u32string from = random.letters(random.below(12));
    const std::u32string to =
        round % 3 == 0 ? random.letters(random.below(12)) : random.edited(from, random.below(4));
    BOOST_REQUIRE_NO_THROW(
        compare_with_oracle(from, to, {kAllMetrics.at(round % 4), random.weights()}));
  }
}

BOOST_AUTO_TEST_CASE(bitap_discards_all_that_is_far) {
  const auto strings = all_strings(U"abc", 4);
  for (const Metric metric : {Metric::kHamming, Metric::kLevenshtein, Metric::kOsa}) {
    for (size_t index = 0; index < strings.size() * 4; ++index) {
      const BitapAutomaton automaton(strings[index / 4], metric, index % 4);
      for (const auto& word : strings) {
        BOOST_REQUIRE_EQUAL(survives(automaton, word),
                            edit_distance(strings[index / 4], word, metric, index % 4).has_value());
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(refuses_what_it_cannot_compute) {
  BOOST_CHECK_THROW(parse_metric("jaro"), Error);
  BOOST_CHECK_THROW((EditCosts{.weights = {.insertion = 0}}.validate()), Error);
  BOOST_CHECK_THROW((EditCosts{Metric::kDamerau, {.insertion = 3, .deletion = 3}}.validate()),
                    Error);
  BOOST_CHECK_NO_THROW((EditCosts{Metric::kOsa, {.insertion = 3, .deletion = 3}}.validate()));
  BOOST_CHECK_THROW(align(std::u32string(9000, U'a'), std::u32string(9000, U'b'), {}), Error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
