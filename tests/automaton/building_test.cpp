#include <map>
#include <random>
#include <set>

#include "automaton/packing.h"
#include "automaton/sorted_builder.h"
#include "automaton/state_union.h"
#include "common/environment.h"
#include "unicode/code_points.h"

using namespace emend;

namespace {

using ValuedWords = std::map<std::u32string, uint32_t>;

std::string pack_valued_words(const ValuedWords& words) {
  StateStore store;
  SortedBuilder builder(store);
  for (const auto& [word, value] : words) builder.add(word, value);
  const StateStore::Id root = builder.finish();
  return pack_dfa(store, root);
}

// By Myhill and Nerode: one state for each distinct set of endings.
size_t count_distinct_endings(const ValuedWords& words) {
  std::map<std::u32string, ValuedWords> endings;
  for (const auto& [word, value] : words) {
    for (size_t cut = 0; cut <= word.size(); ++cut) {
      endings[word.substr(0, cut)][word.substr(cut)] = value;
    }
  }
  std::set<ValuedWords> distinct;
  for (const auto& entry : endings) distinct.insert(entry.second);
  return distinct.size();
}

std::u32string draw_letters(std::mt19937& random, char32_t first, unsigned letters) {
  std::u32string word(random() % 6, first);
  for (char32_t& letter : word) letter += random() % letters;
  return word;
}

size_t visit_all_paths(const Dfa& dfa, Dfa::State state) {
  size_t paths = dfa.value(state) != 0;
  const Dfa::Arcs arcs = dfa.arcs(state);
  for (uint32_t index = 0; index < arcs.size(); ++index) {
    BOOST_REQUIRE(arcs.symbol(index) < dfa.alphabet().size());
    BOOST_REQUIRE(arcs.target(index) < state);
    paths += visit_all_paths(dfa, arcs.target(index));
  }
  return paths;
}

}  // namespace

BOOST_AUTO_TEST_CASE(worked_examples_have_their_minimal_sizes) {
  const std::string first = pack_valued_words({{U"add", 1},
                                               {U"advanced", 1},
                                               {U"algorithms", 1},
                                               {U"to", 1},
                                               {U"your", 1},
                                               {U"algonquian", 1},
                                               {U"adventures", 1}});
  BOOST_TEST(Dfa(first, "").header().states == 31);
  BOOST_TEST(Dfa(first, "").header().transitions == 36);
  BOOST_TEST(Dfa(first, "").lookup("tour") == 0);
  const std::string second = pack_valued_words({{U"aba", 1}, {U"aab", 1}, {U"bab", 1}});
  BOOST_TEST(Dfa(second, "").header().states == 6);
  BOOST_TEST(Dfa(second, "").header().transitions == 7);
}

BOOST_AUTO_TEST_CASE(random_word_sets_are_exact_minimal_and_canonical) {
  std::mt19937 random(1);
  const std::pair<char32_t, unsigned> alphabets[] = {
      {U'a', 2}, {U'а', 20}, {U'一', 3000}, {U'😀', 4}};
  for (int round = 0; round < 40; ++round) {
    const auto [first, letters] = alphabets[round % 4];
    ValuedWords words;
    StateStore store;
    StateUnion states(store);
    StateStore::Id united = StateStore::kEmpty;
    for (int count = round * 8; count > 0; --count) {
      const std::u32string word = draw_letters(random, first, letters);
      const uint32_t value = 1U << (random() % 3 * 15);
      words[word] |= value;
      united = states.unite(united, store.prepend(word, store.make(value)));
    }
    const std::string bytes = pack_valued_words(words);
    const Dfa dfa(bytes, "");
    BOOST_TEST(dfa.header().words == words.size());
    BOOST_TEST(dfa.header().states == count_distinct_endings(words));
    BOOST_CHECK(pack_dfa(store, united) == bytes);
    BOOST_TEST(unpack_dfa(dfa, store) == united);
    for (const auto& [word, value] : words) BOOST_REQUIRE(dfa.lookup(to_utf8(word)) == value);
    for (int probe = 0; probe < 200; ++probe) {
      const std::u32string word = draw_letters(random, first, letters + 1);
      BOOST_REQUIRE((dfa.lookup(to_utf8(word)) != 0) == words.contains(word));
    }
  }
}

BOOST_AUTO_TEST_CASE(equal_states_have_one_id_in_whatever_order_they_are_made) {
  std::mt19937 random(1);
  for (int round = 0; round < 50; ++round) {
    StateStore store;
    // The targets by label, and then the value.
    std::map<std::vector<uint32_t>, StateStore::Id> ids{{{0, 0, 0}, StateStore::kEmpty}};
    for (int made = 0; made < 400; ++made) {
      std::vector<uint32_t> key;
      std::vector<StateStore::Arc> arcs;
      for (const char32_t label : {U'a', U'b'}) {
        const size_t recent = store.size() - 1 - random() % std::min<size_t>(store.size(), 3);
        key.push_back(random() % 2 == 0 ? recent : random() % std::min<size_t>(store.size(), 4));
        if (key.back() != StateStore::kEmpty) arcs.push_back({label, key.back()});
      }
      key.push_back(random() % 2);
      const StateStore::Id expected = ids.try_emplace(key, ids.size()).first->second;
      BOOST_REQUIRE_EQUAL(store.make(key.back(), arcs), expected);
    }
  }
}

BOOST_AUTO_TEST_CASE(sorted_builder_refuses_words_out_of_order) {
  StateStore store;
  SortedBuilder builder(store);
  builder.add("bc", 1);
  BOOST_TEST(test::error_message([&] { builder.add("b", 1); }) == "'b' is out of order");
  BOOST_TEST(test::error_message([&] { builder.add("ad", 1); }) == "'ad' is out of order");
}

BOOST_AUTO_TEST_CASE(no_bytes_lead_a_walk_astray) {
  const std::string intact = pack_valued_words({{U"abc", 1}, {U"abd", 2}, {U"bé", 1}, {U"c", 3}});
  size_t walked = 0;
  for (size_t at = 0; at < intact.size(); ++at) {
    for (const int change : {0x01, 0x04, 0x80, 0xFF}) {
      std::string bytes = intact;
      bytes[at] ^= static_cast<char>(change);
      test::error_message([&] {
        const Dfa dfa(bytes, "");
        walked += visit_all_paths(dfa, dfa.root());
      });
    }
  }
  BOOST_TEST(walked > 0);
}
