#include "suggest/train/model_writer.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <unordered_map>

#include "dictionary/dictionary.h"
#include "suggest/model/letter_model.h"
#include "suggest/model/rule_table.h"
#include "suggest/model/sections.h"
#include "support/integer_map.h"

namespace emend::ranking {
namespace {

constexpr double kLetterSampleSize = 100'000;
// Past this, forms outnumber stems so far that an even sample would be all of the longest ones.
constexpr double kMostWordsSampledEvenly = 2e7;
constexpr double kUnevenExponent = 0.4;

// Words spread through an automaton, found without listing it; all of them if there are few.
class WordSampler {
 public:
  explicit WordSampler(const Dfa& words) : words_(words) {
    const double total = count_below(words.root(), 0);
    is_even_ = total <= kMostWordsSampledEvenly;
    sample(words.root(), std::min(total, kLetterSampleSize));
  }

  std::span<const std::u32string> words() const { return sample_; }

 private:
  double count_below(Dfa::State state, size_t depth) {
    if (const double* known = counts_.find(state)) return *known;
    double count = is_correct(words_.value(state));
    const Dfa::Arcs arcs = words_.arcs(depth < kMaxWordLength ? state : Dfa::kDead);
    for (uint32_t arc = 0; arc < arcs.size(); ++arc)
      count += count_below(arcs.target(arc), depth + 1);
    return counts_[state] = count;
  }

  double weight_of(Dfa::State state) {
    const double count = count_below(state, 0);
    return is_even_ ? count : std::pow(count, kUnevenExponent);
  }

  // Shares `quota` among the words below. Fractions add up in `owed_` until they make a word.
  void sample(Dfa::State state, double quota) {
    if (owed_ + quota < 1 || prefix_.size() > kMaxWordLength) {
      owed_ += quota;
      return;
    }
    const Dfa::Arcs arcs = words_.arcs(state);
    const bool is_word = is_correct(words_.value(state));
    double total = is_word;
    for (uint32_t arc = 0; arc < arcs.size(); ++arc) total += weight_of(arcs.target(arc));
    if (total == 0) return;
    if (is_word && (owed_ += quota / total) >= 1) {
      sample_.push_back(prefix_);
      owed_ -= std::floor(owed_);
    }
    for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
      prefix_ += fold_letter(words_.code_point_of(arcs.symbol(arc)));
      sample(arcs.target(arc), quota * weight_of(arcs.target(arc)) / total);
      prefix_.pop_back();
    }
  }

  const Dfa& words_;
  IntegerMap<double> counts_;
  bool is_even_ = true;
  double owed_ = 0.5;
  std::u32string prefix_;
  std::vector<std::u32string> sample_;
};

}  // namespace

ModelWriter::ModelWriter(DictionaryImage& image)
    : ModelWriter(image, Dfa(image.section(kWordsSection).value_or(""), "dictionary")) {}

ModelWriter::ModelWriter(DictionaryImage& image, const Dfa& words)
    : image_(image),
      words_(words),
      letters_({words_.alphabet().data(), words_.alphabet().size()}) {}

void ModelWriter::add_vocabulary(std::vector<VocabularyWord> words, bool is_complete) {
  const size_t given = words.size();
  std::erase_if(words, [&](const VocabularyWord& word) {
    return letters_.spell(fold_letters(word.forms[0].text)).find(kForeignLetter) !=
           LetterString::npos;
  });
  std::ranges::sort(words, [](const VocabularyWord& left, const VocabularyWord& right) {
    return std::tie(left.cost, left.forms[0].text) < std::tie(right.cost, right.forms[0].text);
  });
  words.resize(Vocabulary::capacity_for(words, letters_));
  vocabulary_ = std::move(words);
  is_complete = is_complete && vocabulary_.size() == given;
  store_model(image_, kVocabularySection, Vocabulary::write(vocabulary_, letters_, is_complete));
  store_model(image_, kReversedSection, Vocabulary::write_reversed(vocabulary_, letters_));
}

void ModelWriter::add_context(const NgramCosts& ngrams) {
  std::unordered_map<std::u32string, Token> token_by_word;
  for (WordId word = 0; word < vocabulary_.size() && token_of(word) != kUnknownToken; ++word) {
    token_by_word.emplace(fold_letters(vocabulary_[word].forms[0].text), token_of(word));
  }
  std::vector<Token> tokens{kSentenceBoundary};
  for (const std::string& word : std::span(ngrams.words).subspan(1)) {
    // Of words that fold alike, the first takes the token.
    const auto taken = token_by_word.extract(fold_letters(word));
    tokens.push_back(taken ? taken.mapped() : kUnknownToken);
  }
  store_model(image_, kContextSection, ContextModel::write(ngrams, tokens));
}

void ModelWriter::add_edits(std::span<const EditRule> rules) {
  ByteWriter writer;
  RuleTable::write(rules, letters_, writer);
  store_model(image_, kEditsSection, writer.take());
}

void ModelWriter::add_letter_model() {
  const WordSampler sampler(words_);
  if (!sampler.words().empty()) {
    store_model(image_, kLettersSection, LetterModel::write(sampler.words()));
  }
}

}  // namespace emend::ranking
