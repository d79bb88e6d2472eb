#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/edit_oracle.h"
#include "common/environment.h"
#include "dictionary/word_list.h"
#include "dictionary/word_set.h"
#include "suggest/suggester.h"
#include "suggest/train/models.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::test {

// `list` is a word list, with or without counts.
inline DictionaryImage image_of(std::string_view list, std::string_view language = {},
                                ModelSources sources = {}) {
  WordSet words;
  parse_word_list(list, "list", {}, {}, [&](const WordListEntry& entry) {
    words.add(entry.word, entry.flags);
    if (entry.count) sources.counts.push_back({std::string(entry.word), *entry.count});
  });
  DictionaryImage image = words.to_image(language);
  attach_models(image, sources, {});
  return image;
}

inline Lexicon lexicon_with(const DictionaryImage& image) {
  Lexicon lexicon;
  lexicon.add_dictionary(std::make_shared<Dictionary>(image, "test.emd"));
  return lexicon;
}

inline Suggester suggester_for(std::string_view list, std::string_view language = {},
                               const ModelSources& sources = {}) {
  return Suggester(lexicon_with(image_of(list, language, sources)));
}

inline std::vector<std::string> texts_of(const std::vector<Suggestion>& suggestions) {
  std::vector<std::string> texts;
  texts.reserve(suggestions.size());
  for (const Suggestion& suggestion : suggestions) texts.push_back(suggestion.text);
  return texts;
}

inline std::string listed(const std::vector<Suggestion>& suggestions) {
  return join(texts_of(suggestions), "|");
}

inline std::string best_for(Suggester& suggester, std::string_view word,
                            const Context& context = {}) {
  return listed(suggester.suggest(word, context, 1));
}

// Distinct words of 1 to 7 letters, and their list: with random counts, or with none.
struct RandomWords {
  RandomWords(RandomText& random, size_t count, bool has_counts) {
    while (words.size() < count) {
      const std::u32string word = random.letters(1 + random.below(7));
      if (std::ranges::count(words, word) > 0) continue;
      words.push_back(word);
      list +=
          to_utf8(word) + (has_counts ? "\t" + std::to_string(1 << random.below(20)) : "") + "\n";
    }
  }

  std::vector<std::u32string> words;
  std::string list;
};

}  // namespace emend::test
