// Times the words within k edits of each line of standard input, by walking the automaton and by a
// symmetric-delete index, and fails if they differ.
//   near_words_bench DICTIONARY K
// Prints the seconds of a query, the bytes, and the seconds to build: on a line for that index, one
// for Emend, and one for Emend with its own index.

#include <algorithm>
#include <iostream>

#include "catalog/catalog.h"
#include "dictionary/near_search.h"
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

  std::vector<std::string> queries;
  for (std::string typed; std::getline(std::cin, typed);) queries.push_back(typed);
  std::vector<std::vector<std::string>> probed(queries.size());
  std::vector<std::vector<std::string>> walked(queries.size());
  const auto time_each = [&](auto& answers, const auto& answer) {
    const auto answer_all = [&] { std::ranges::transform(queries, answers.begin(), answer); };
    return bench::best_seconds(3, answer_all) / static_cast<double>(queries.size());
  };
  const auto time_emend = [&] {
    const double seconds = time_each(walked, [&](const std::string& typed) {
      return words_passing(lexicon, {.near = typed, .limit = edits});
    });
    if (walked != probed) throw std::runtime_error("the answers differ");
    return seconds;
  };
  const double probing =
      time_each(probed, [&](const std::string& typed) { return index->near(to_utf32(typed)); });
  std::cout << probing << ' ' << index->bytes() << ' ' << building << '\n';

  const Dictionary& dictionary = *lexicon.dictionaries()[0];
  const size_t bytes = dictionary.file().section(kWordsSection).size();
  std::cout << time_emend() << ' ' << bytes << " 0\n";
  const double indexing = bench::seconds_of([&] { dictionary.index_near_words(); });
  std::cout << time_emend() << ' ' << bytes + dictionary.near_index()->bytes() << ' ' << indexing
            << '\n';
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
