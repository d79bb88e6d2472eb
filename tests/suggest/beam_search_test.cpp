#include <map>
#include <set>

#include "suggest/fixtures.h"
#include "suggest/search/search_scratch.h"
#include "suggest/search/single_edit_search.h"

namespace emend::test {
namespace {

using ranking::EditTable;

// The cheapest sequence of edits, from a full matrix.
int cheapest_edits(const EditTable& table, ranking::LetterView intended) {
  std::vector costs(table.length() + 2, std::vector<int>(intended.size() + 1, ranking::kNever));
  costs[0][0] = 0;
  for (size_t position = 0; position <= table.length(); ++position) {
    for (size_t done = 0; done <= intended.size(); ++done) {
      const auto advance = [&](size_t typed_letters, size_t intended_letters, int cost) {
        int& there = costs[position + typed_letters][done + intended_letters];
        there = std::min(there, costs[position][done] + cost);
      };
      advance(1, 0, table.at(position).insertion);
      if (done < intended.size()) {
        advance(1, 1, table.substitutions(position)[intended[done]]);
        advance(0, 1, table.omissions(position)[intended[done]]);
      }
      for (const ranking::Rewrite& rewrite : table.at(position).rewrites) {
        if (!intended.substr(done).starts_with(rewrite.intended_letters())) continue;
        advance(rewrite.typed_length, rewrite.intended_length, rewrite.cost);
      }
    }
  }
  return costs[table.length()].back();
}

// English has rules of several letters for these.
struct SearchFixture {
  RandomText random{7, U"aeéfhpsct"};
  RandomWords words{random, 120, true};
  ranking::SearchScratch scratch{lexicon_with(image_of(words.list, "en")).dictionaries()[0], false};
  ranking::WordModel& model = scratch.model;

  // The cheapest edits that a beam with room for every prefix finds, by the word's text.
  template <typename Trie, typename TextOf>
  std::map<std::string, int> search_all(Trie& trie, const EditTable& table, TextOf text_of) {
    std::map<std::string, int> found;
    const ranking::BeamLimits limits{
        .width = 4000, .prior = ranking::Weight(0.5), .early_width = 3000};
    ranking::BeamSearch(trie, table, limits, scratch.beam).run([&](uint32_t node, int edits) {
      if (trie.node(node).next & ranking::kWordEnd) found.emplace(text_of(node), edits);
      return ranking::kNever;
    });
    return found;
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(beam_search, SearchFixture)

// Only a damaged trie has children that are cheaper than their parent.
BOOST_AUTO_TEST_CASE(a_queue_survives_estimates_that_fall) {
  ranking::BeamQueue queue;
  ranking::BeamQueue::Entry entry{};
  queue.reset(2, 500, 400);
  queue.push(100, 1, 0);
  queue.pop(entry);
  queue.lower_limit(50);
  for (int count = 0; count < 3; ++count) queue.push(10, 1, 0);
  BOOST_TEST(queue.limit() == 0);
}

BOOST_AUTO_TEST_CASE(edits_cost_the_same_in_both_directions) {
  for (int round = 0; round < 150; ++round) {
    model.channel().fill(random.letters(1 + random.below(5)), false, scratch.table);
    scratch.reversed_table.assign_reversed(scratch.table);
    ranking::LetterString intended = model.letters().spell(random.letters(1 + random.below(5)));
    const int expected = cheapest_edits(scratch.table, intended);
    BOOST_TEST(expected < ranking::kNever);
    std::ranges::reverse(intended);
    BOOST_TEST(cheapest_edits(scratch.reversed_table, intended) == expected);
  }
}

BOOST_AUTO_TEST_CASE(a_wide_beam_equals_a_scan_of_every_word) {
  constexpr int kWithinReach = ranking::from_nats(35);
  const ranking::Vocabulary& vocabulary = *model.vocabulary();
  const auto search_stored = [&](const ranking::StoredTrie& trie, const EditTable& table) {
    return search_all(trie, table,
                      [&](uint32_t node) { return vocabulary.usual_form(trie.node(node).word); });
  };
  for (int round = 0; round < 25; ++round) {
    const std::u32string typed = random.edited(words.words[round], 2);
    model.channel().fill(typed, false, scratch.table);
    scratch.reversed_table.assign_reversed(scratch.table);
    ranking::AutomatonTrie& automaton = scratch.fresh_automaton();
    for (const auto& found : {search_stored(vocabulary.trie(), scratch.table),
                              search_stored(*model.reversed(), scratch.reversed_table),
                              search_all(automaton, scratch.table,
                                         [&](uint32_t node) { return automaton.text(node); })}) {
      for (const std::u32string& word : words.words) {
        const int expected = cheapest_edits(scratch.table, model.letters().spell(word));
        const auto match = found.find(to_utf8(word));
        if (expected > kWithinReach || (match != found.end() && match->second == expected))
          continue;
        BOOST_ERROR(to_utf8(typed) << " for " << to_utf8(word) << " should cost " << expected);
      }
      BOOST_TEST(!found.empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(single_edits_equal_a_scan_of_every_word) {
  for (int round = 0; round < 60; ++round) {
    const std::u32string typed = random.letters(1 + random.below(4));
    model.channel().fill(typed, false, scratch.table);
    std::set<std::string> expected;
    for (const std::u32string& word : words.words) {
      if (oracle_distance(typed, word, {.metric = Metric::kOsa}) <= 1)
        expected.insert(to_utf8(word));
    }
    std::set<std::string> found;
    const ranking::StoredTrie& stored = model.vocabulary()->trie();
    ranking::SingleEditSearch(stored, scratch.table, [&](uint32_t node, int) {
      found.emplace(model.vocabulary()->usual_form(stored.node(node).word));
    }).run();
    BOOST_TEST(join(found, " ") == join(expected, " "));
    found.clear();
    ranking::AutomatonTrie& trie = scratch.fresh_automaton();
    ranking::SingleEditSearch(trie, scratch.table, [&](uint32_t node, int edits) {
      found.insert(trie.text(node));
      BOOST_TEST(edits < ranking::kNever);
    }).run();
    BOOST_TEST(join(found, " ") == join(expected, " "));
  }
}

BOOST_AUTO_TEST_CASE(each_node_sums_up_the_words_below_it) {
  const ranking::Vocabulary& vocabulary = *model.vocabulary();
  struct Summary {
    int bound = ranking::kNever;
    ranking::LetterSet below = 0;
  };
  std::map<ranking::LetterString, Summary> prefixes;
  for (const std::u32string& word : words.words) {
    const ranking::LetterString spelt = model.letters().spell(word);
    for (size_t length = 0; length <= spelt.size(); ++length) {
      Summary& summary = prefixes[spelt.substr(0, length)];
      summary.bound = std::min(summary.bound, vocabulary.cost(vocabulary.find(spelt)));
      for (const auto letter : spelt.substr(length))
        summary.below |= model.letters().set_of(letter);
    }
  }
  for (const auto& [prefix, summary] : prefixes) {
    const ranking::TrieNode node =
        vocabulary.trie().node(vocabulary.trie().follow(prefix).value_or(0));
    BOOST_TEST(static_cast<int>(node.bound) == summary.bound);
    BOOST_TEST(node.below == summary.below);
  }
}

BOOST_AUTO_TEST_CASE(the_queue_keeps_the_cheapest_and_yields_them_in_order) {
  ranking::BeamQueue queue;
  for (int round = 0; round < 20; ++round) {
    queue.reset(10, 500, 400);
    std::vector<int> costs;
    for (int index = 0; index < 100; ++index) {
      const int cost = costs.emplace_back(random.below(300));
      if (cost < queue.limit()) queue.push(cost, 0, cost);
    }
    std::ranges::sort(costs);
    std::vector<int> popped;
    for (ranking::BeamQueue::Entry entry{}; queue.pop(entry);) popped.push_back(entry.edits);
    BOOST_TEST(popped.size() < 20U);
    popped.resize(10);
    costs.resize(10);
    BOOST_TEST(popped == costs);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
