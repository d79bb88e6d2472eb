#include "suggest/train/slip_writer.h"

#include <unordered_map>

#include "suggest/model/sections.h"
#include "suggest/train/confusion_search.h"

namespace emend::ranking {

void add_gaps(DictionaryImage& image, std::span<const VocabularyWord> vocabulary,
              const GapWeights& gaps, std::span<const std::string> words) {
  std::unordered_map<std::u32string, GapWord> learned;
  for (size_t word = 1; word < words.size(); ++word) {
    learned.emplace(fold_letters(words[word]), gaps.words[word]);
  }
  std::vector<GapWord> tied;
  for (const VocabularyWord& word : vocabulary) {
    const auto found = learned.find(fold_letters(word.forms[0].text));
    tied.push_back(found == learned.end() ? GapWord() : found->second);
  }
  store_model(image, kGapsSection, gaps.write(tied));
}

void add_confusions(DictionaryImage& image, std::span<const VocabularyWord> vocabulary,
                    const Profile& profile, const Pronunciations& pronunciations) {
  std::vector<ConfusableWord> words;
  for (const VocabularyWord& word : vocabulary) {
    const std::string& usual = word.forms[0].text;
    words.push_back(
        {fold_letters(usual), word.cost, starts_with_capital(usual) && !profile.capitalises_nouns});
  }
  Confusions::Builder rows;
  for (const std::vector<Confusion>& row : find_confusions(words, profile, pronunciations)) {
    rows.add_row(row);
  }
  ByteWriter writer;
  rows.write(writer);
  store_model(image, kConfusionsSection, writer.take());
}

}  // namespace emend::ranking
