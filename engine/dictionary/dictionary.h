#pragma once

#include <filesystem>
#include <memory>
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

// One compiled dictionary. Immutable, so threads share it without locks.
class Dictionary {
 public:
  explicit Dictionary(const std::filesystem::path& path, Residence residence = Residence::kCopied);
  // `name` stands for a path in errors.
  Dictionary(const DictionaryImage& image, std::string name);

  const DictionaryFile& file() const { return file_; }
  // A tag such as "en_US"; empty if unknown.
  const std::string& language() const { return language_; }
  const Casing& casing() const { return casing_; }
  // The forms that can stand alone, in NFC, with their WordFlag bits.
  const Dfa& words() const { return words_; }
  const Speller& speller() const { return *speller_; }
  // The entries that are correct on their own, saturating. Visits every state.
  uint64_t count_words() const;

 private:
  std::unique_ptr<const Speller> make_speller() const;

  DictionaryFile file_;
  std::string language_{file_.property(kLanguageProperty)};
  Casing casing_{language_};
  Dfa words_{file_.section(kWordsSection), file_.name()};
  std::unique_ptr<const Speller> speller_ = make_speller();
};

using SharedDictionary = std::shared_ptr<const Dictionary>;

}  // namespace emend
