#pragma once

#include <random>

#include "common/environment.h"
#include "match/entry_index.h"
#include "support/strings.h"

namespace emend::test {

// `list` has lines of TEXT or TEXT<tab>WEIGHT.
inline EntryIndex index_of(std::string list) {
  return EntryIndex(read_entries(std::move(list), "list", {}));
}

// The text of a hit, with brackets around what matched.
inline std::string highlighted(const Hit& hit) {
  std::string text = hit.text;
  for (auto span = hit.spans.rbegin(); span != hit.spans.rend(); ++span) {
    text.insert(span->end, "]").insert(span->begin, "[");
  }
  return text;
}

inline std::string answer(const EntryIndex& index, std::string_view query, size_t limit = 10) {
  std::vector<std::string> texts;
  for (const Hit& hit : index.match(query, limit)) texts.push_back(highlighted(hit));
  return join(texts, "|");
}

// Of few letters, so that many are near each other.
inline std::string random_word(std::mt19937& random, size_t shortest, size_t longest) {
  constexpr std::string_view kLetters[] = {"a", "b", "c", "ж"};
  std::string word;
  for (size_t size = shortest + random() % (longest - shortest + 1); size > 0; --size) {
    word += kLetters[random() % std::size(kLetters)];
  }
  return word;
}

inline std::string random_phrase(std::mt19937& random, size_t most_words) {
  std::vector<std::string> words(1 + random() % most_words);
  for (std::string& word : words) word = random_word(random, 2, 6);
  return join(words, " ");
}

}  // namespace emend::test
