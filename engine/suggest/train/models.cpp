#include "suggest/train/models.h"

#include <algorithm>
#include <map>

#include "dictionary/dictionary.h"
#include "suggest/model/sections.h"
#include "suggest/profile.h"
#include "suggest/train/built_in_counts.h"
#include "suggest/train/corpus.h"
#include "suggest/train/gap_training.h"
#include "suggest/train/model_writer.h"
#include "suggest/train/ngram_training.h"
#include "suggest/train/slip_writer.h"
#include "support/file.h"
#include "unicode/code_points.h"
#include "unicode/encoding.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr size_t kMaxCaseVariants = 8;
// The least share of a word's count that one of its capitalisations is thought to have.
constexpr double kLeastVariantShare = 0.1;

// Gathers counts under the dictionary's own entries, whatever case they were counted in.
class CountedWords {
 public:
  explicit CountedWords(const Dictionary& dictionary) : dictionary_(dictionary) {
    const std::span<const char32_t> alphabet = dictionary.words().alphabet();
    for (Dfa::Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
      symbols_.emplace(ranking::fold_letter(alphabet[symbol]), symbol);
    }
  }

  // Each source of counts has the same say, whatever its size.
  void add_source(std::span<const WordCount> counts) {
    double total = 0;
    for (const WordCount& count : counts) total += count.count;
    if (!(total > 0)) return;
    ++sources_;
    for (const WordCount& count : counts) {
      if (!(count.count > 0)) continue;
      const std::string word = to_plain_spelling(count.word);
      shares_[ranking::fold_letters(word)][word] += count.count / total;
    }
  }

  // Returns whether there was any.
  bool write(ranking::ModelWriter& writer) {
    std::vector<ranking::VocabularyWord> words;
    for (const auto& [folded, spellings] : shares_) {
      const std::vector<std::string> entries = entries_for(folded, spellings.begin()->first);
      if (!entries.empty()) words.push_back(weigh(entries, spellings));
    }
    if (words.empty()) return false;
    writer.add_vocabulary(std::move(words), entries_found_ == dictionary_.words().header().words);
    return true;
  }

 private:
  using Shares = std::map<std::string, double>;

  std::vector<std::string> entries_for(std::u32string_view folded, std::string_view spelling) {
    std::vector<std::string> entries;
    std::string prefix;
    if (folded.size() <= kMaxWordLength)
      collect(dictionary_.words().root(), folded, prefix, entries);
    entries_found_ += entries.size();
    if (!entries.empty()) return entries;
    // A compound is a word without being an entry.
    const std::string lower = dictionary_.casing().lower(spelling);
    for (const std::string& word : {lower, dictionary_.casing().capitalize(lower)}) {
      if (dictionary_.speller().may_offer(word)) return {word};
    }
    return {};
  }

  void collect(Dfa::State state, std::u32string_view rest, std::string& prefix,
               std::vector<std::string>& entries) const {
    const Dfa& words = dictionary_.words();
    if (state == Dfa::kDead || entries.size() == kMaxCaseVariants) return;
    if (rest.empty()) {
      if (is_suggestible(words.value(state))) entries.push_back(prefix);
      return;
    }
    const size_t size = prefix.size();
    for (auto [symbol, end] = symbols_.equal_range(rest[0]); symbol != end; ++symbol) {
      append_code_point(prefix, words.code_point_of(symbol->second));
      collect(words.arcs(state).find(symbol->second), rest.substr(1), prefix, entries);
      prefix.resize(size);
    }
  }

  ranking::VocabularyWord weigh(std::span<const std::string> entries, const Shares& shares) const {
    double total = 0;
    for (const auto& [spelling, share] : shares) total += share;
    // A list in small letters says nothing of which capitalisation is the usual one.
    const bool has_case = std::ranges::any_of(shares, [&](const auto& share) {
      return dictionary_.casing().shape(share.first) != CaseShape::kLower;
    });
    ranking::VocabularyWord word{ranking::cost_of_probability(total / sources_)};
    for (const std::string& entry : entries) {
      const auto own = shares.find(entry);
      const double share = own == shares.end() ? 0 : own->second / total;
      const bool is_weighed = has_case && entries.size() > 1;
      word.forms.push_back(
          {entry,
           is_weighed ? ranking::cost_of_probability(std::max(share, kLeastVariantShare)) : 0});
    }
    std::ranges::stable_sort(word.forms, {}, &ranking::WordForm::cost);
    return word;
  }

  const Dictionary& dictionary_;
  std::multimap<char32_t, Dfa::Symbol> symbols_;
  std::map<std::u32string, Shares> shares_;
  double sources_ = 0;
  uint64_t entries_found_ = 0;
};

std::string read_model_text(const std::filesystem::path& path, std::string_view language) {
  const std::string bytes = read_file(path);
  return to_nfc(DecodedText(bytes, detect_encoding(bytes, {.language = language})).text());
}

void attach_context(DictionaryImage& image, const ranking::Corpus& corpus,
                    const ranking::Profile& profile, ranking::ModelWriter& writer) {
  const ranking::NgramCosts ngrams = ranking::learn_ngrams(corpus);
  writer.add_context(ngrams);
  const ranking::GapWeights gaps =
      ranking::learn_gaps({corpus, ngrams, corpus.probabilities(), profile, {}});
  ranking::add_gaps(image, writer.vocabulary(), gaps, corpus.words());
  ranking::add_confusions(image, writer.vocabulary(), profile, {});
}

void attach_probabilities(DictionaryImage& image, const ModelSources& sources,
                          ranking::ModelWriter& writer, const Observer& observer) {
  const Dictionary dictionary(image, "dictionary");
  CountedWords counted(dictionary);
  counted.add_source(sources.counts);
  counted.add_source(sources.built_in_counts);
  ranking::Corpus corpus(dictionary.language());
  corpus.read(sources.corpus, observer);
  std::vector<WordCount> corpus_counts;
  for (size_t word = 1; word < corpus.words().size(); ++word) {
    corpus_counts.push_back({corpus.words()[word], corpus.counts()[word]});
  }
  counted.add_source(corpus_counts);

  observer.progress("weighing words", 0);
  if (!counted.write(writer)) {
    observer.warn("no counted word is in the dictionary, so it gets no probabilities");
  } else if (!corpus_counts.empty()) {
    observer.progress("learning from the corpus", 0);
    attach_context(image, corpus, ranking::Profile::of(dictionary), writer);
  }
}

}  // namespace

void attach_models(DictionaryImage& image, const ModelSources& sources, const Observer& observer) {
  const std::string language(image.property(kLanguageProperty));
  if (!sources.profile.empty()) {
    const std::string text = read_model_text(sources.profile, language);
    // A mistake in it should show now, not at the first suggestion.
    ranking::Profile::built_in(language).read(text, sources.profile.native());
    ByteWriter bytes;
    bytes.put_string(text);
    ranking::store_model(image, ranking::kProfileSection, bytes.take());
  }
  ranking::ModelWriter writer(image);
  if (!sources.edits.empty()) {
    writer.add_edits(
        ranking::parse_edits(read_model_text(sources.edits, language), sources.edits.native()));
  }
  if (!sources.counts.empty() || !sources.built_in_counts.empty() || !sources.corpus.empty()) {
    attach_probabilities(image, sources, writer, observer);
  }
  writer.add_letter_model();
}

DictionaryImage weigh_words(const Dictionary& dictionary, const DictionaryFile& counts) {
  std::vector<WordCount> words = read_word_counts(counts);
  add_dictionary_spellings(dictionary, words);
  CountedWords counted(dictionary);
  counted.add_source(words);
  DictionaryImage image;
  ranking::ModelWriter writer(image, dictionary.words());
  if (counted.write(writer)) image.set_property(kCountsProperty, counts.property(kCountsProperty));
  return image;
}

}  // namespace emend
