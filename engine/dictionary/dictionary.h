#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>

#include "automaton/dfa.h"
#include "dictionary/dictionary_file.h"
#include "dictionary/speller.h"
#include "dictionary/word_flags.h"
#include "unicode/casing.h"

namespace emend {

inline constexpr std::string_view kWordsSection = "words";
inline constexpr std::string_view kLanguageProperty = "language";
// What words may hold besides letters, in UTF-8: Hunspell's WORDCHARS.
inline constexpr std::string_view kWordCharactersProperty = "word-characters";

class NearIndex;

// One compiled dictionary. Immutable, so threads share it without locks.
class Dictionary {
 public:
  // Gives the file with the probabilities of a dictionary's words, or null if there is none.
  using CountsOpener = std::function<std::unique_ptr<DictionaryFile>(const Dictionary&)>;

  explicit Dictionary(const std::filesystem::path& path, Residence residence = Residence::kCopied,
                      CountsOpener open_counts = {});
  // `name` stands for a path in errors.
  Dictionary(const DictionaryImage& image, std::string name, CountsOpener open_counts = {});
  // From the bytes of an .emd file.
  Dictionary(std::string bytes, std::string name);

  const DictionaryFile& file() const { return file_; }
  // Where its words' probabilities are: in file(), or in another that is opened at the first call,
  // so that verdicts alone never wait for it.
  const DictionaryFile& counts_file() const;
  // A tag such as "en_US"; empty if unknown.
  const std::string& language() const { return language_; }
  const Casing& casing() const { return casing_; }
  // The forms that can stand alone, in NFC, with their WordFlag bits.
  const Dfa& words() const { return words_; }
  const Speller& speller() const { return *speller_; }
  // The entries that are correct on their own, saturating. Visits every state.
  uint64_t count_words() const;
  // Whether most of its words are in Latin letters.
  bool writes_latin() const;
  bool accepts_any_latin_word() const { return speller_->judge("qzxjvkw") == Verdict::kCorrect; }

  // Builds the index that makes queries for near words several times faster, unless it is there.
  // Other threads may go on querying meanwhile.
  void index_near_words() const;
  // Null before that.
  const NearIndex* near_index() const { return near_index_; }

 private:
  std::unique_ptr<const Speller> make_speller() const;

  DictionaryFile file_;
  std::string language_{file_.property(kLanguageProperty)};
  Casing casing_{language_};
  Dfa words_{file_.section(kWordsSection), file_.name()};
  std::unique_ptr<const Speller> speller_ = make_speller();
  CountsOpener open_counts_;
  mutable std::mutex opening_counts_;
  mutable std::optional<std::unique_ptr<DictionaryFile>> counts_;
  mutable std::mutex indexing_;
  mutable std::shared_ptr<const NearIndex> owned_near_index_;
  mutable std::atomic<const NearIndex*> near_index_ = nullptr;
};

using SharedDictionary = std::shared_ptr<const Dictionary>;

}  // namespace emend
