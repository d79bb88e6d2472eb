// Times the words within k edits of each line of standard input, by walking the automaton and by a
// symmetric-delete index, and fails if they differ.
//   near_words_bench DICTIONARY K
// Prints the seconds a query of each, the bytes of each, and the seconds to build the index.

#include <algorithm>
#include <iostream>

#include "catalog/catalog.h"
#include "dictionary/word_query.h"
#include "distance/distance.h"
#include "stopwatch.h"
#include "suggest/model/hash_index.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// Two words within k edits become equal after at most k deletions from each.
class SymmetricDeleteIndex {
 public:
  SymmetricDeleteIndex(std::vector<std::u32string> words, size_t edits)
      : words_(std::move(words)), edits_(edits) {
    for (uint32_t word = 0; word < words_.size(); ++word) {
      for (const uint32_t key : keys_of(words_[word]))
        entries_.push_back(uint64_t{key} << 32 | word);
    }
    std::ranges::sort(entries_);
  }

  size_t bytes() const {
    size_t bytes = entries_.size() * sizeof(uint64_t);
    for (const std::u32string& word : words_) bytes += word.size() + sizeof(uint32_t);
    return bytes;
  }

  std::vector<std::string> near(std::u32string_view typed) const {
    std::vector<uint32_t> candidates;
    for (const uint64_t key : keys_of(typed)) {
      auto entry = std::ranges::lower_bound(entries_, key << 32);
      for (; entry != entries_.end() && *entry >> 32 == key; ++entry) candidates.push_back(*entry);
    }
    sort_distinct(candidates);
    const PreparedPattern pattern(typed, Metric::kLevenshtein);
    std::vector<std::string> found;
    for (const uint32_t word : candidates) {
      if (pattern.distance_to(words_[word], edits_)) found.push_back(to_utf8(words_[word]));
    }
    return found;
  }

 private:
  static void sort_distinct(std::vector<uint32_t>& numbers) {
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  }

  static void add_keys(std::u32string_view rest, size_t deletions, uint64_t hash,
                       std::vector<uint32_t>& keys) {
    for (; !rest.empty(); rest.remove_prefix(1)) {
      if (deletions > 0) add_keys(rest.substr(1), deletions - 1, hash, keys);
      hash = ranking::extend_hash(hash, rest.front());
    }
    keys.push_back(hash >> 32);
  }

  std::vector<uint32_t> keys_of(std::u32string_view word) const {
    std::vector<uint32_t> keys;
    add_keys(word, edits_, 0, keys);
    sort_distinct(keys);
    return keys;
  }

  std::vector<std::u32string> words_;
  size_t edits_;
  std::vector<uint64_t> entries_;  // A key, then a word.
};

std::vector<std::string> words_passing(const Lexicon& lexicon, const WordQuery& query) {
  std::vector<std::string> words;
  query_words(lexicon, query, [&](std::string_view word, Cost) {
    words.emplace_back(word);
    return true;
  });
  return words;
}

void compare_near_words(const Lexicon& lexicon, size_t edits) {
  std::vector<std::u32string> words;
  for (const std::string& word : words_passing(lexicon, {})) words.push_back(to_utf32(word));
  std::optional<SymmetricDeleteIndex> built;
  const SymmetricDeleteIndex* index = nullptr;
  const double building = bench::seconds_of([&] { index = &built.emplace(words, edits); });

  double walking = 0;
  double probing = 0;
  double queries = 0;
  for (std::string typed; std::getline(std::cin, typed); ++queries) {
    std::vector<std::string> walked;
    std::vector<std::string> probed;
    walking += bench::seconds_of(
        [&] { walked = words_passing(lexicon, {.near = typed, .limit = edits}); });
    probing += bench::seconds_of([&] { probed = index->near(to_utf32(typed)); });
    if (walked != probed) throw std::runtime_error("the answers differ for " + typed);
  }
  std::cout << walking / queries << ' ' << probing / queries << ' '
            << lexicon.dictionaries()[0]->file().section(kWordsSection).size() << ' '
            << index->bytes() << ' ' << building << '\n';
}

}  // namespace
}  // namespace emend

int main(int count, char** arguments) try {
  if (count != 3) throw std::invalid_argument("usage: near_words_bench DICTIONARY K");
  emend::compare_near_words(emend::open_lexicon({arguments[1]}, {}), std::stoul(arguments[2]));
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
