#pragma once

// What callers tell, and are told, about the languages of a text.

#include <filesystem>
#include <map>
#include <mutex>
#include <string>
#include <vector>

#include "dictionary/lexicon.h"
#include "language/language_model.h"

namespace emend {

// The languages of a file are settled by the paragraphs that begin in this much of its source.
inline constexpr size_t kSurveyedBytes = 16 << 10;

// What is known of a text's language from outside it. Any of it may be empty.
struct LanguageHints {
  // Wins over detection, though not over what the text itself declares: "de", or "de,en".
  std::string declared;
  // Counts only as far as the text agrees with it. By default it is the locale in `path`.
  std::string likely;
  std::filesystem::path path;

  bool operator==(const LanguageHints&) const = default;
};

// What the start of a file shows. Paragraphs that are too short to speak for themselves follow it.
struct FileLanguages {
  std::string declared;
  LanguageId main = kOtherLanguage;
  const Lexicon* lexicon = nullptr;  // Of `main`. Null if that is left alone.
  LanguageSet present;               // Those that the start has, besides the settings' own.

  bool operator==(const FileLanguages&) const = default;
};

// A language that a text was found to have.
struct LanguageUse {
  std::string tag;   // Of the dictionary; "und" for a language that is not recognised.
  std::string note;  // Empty if it was checked. Otherwise it says so, and how to check it.
  size_t size = 0;   // Of its text, in bytes.
};

// Adds to the entry of that language, or makes one.
LanguageUse& add_language_use(std::vector<LanguageUse>& uses, const LanguageUse& use);

// Which languages detection may choose. Threads share it.
class LanguageChoices {
 public:
  // If the user has named the languages, text in any other is left alone.
  explicit LanguageChoices(bool are_named) : are_named_(are_named) {}

  // Whether detection may turn to that dictionary, besides the named ones.
  bool may_open(std::string_view tag);
  // Lexicon::for_passage_in(), made once.
  const Lexicon& for_passage_in(const Lexicon& lexicon, std::string_view tag);
  LanguageUse left_alone(const KnownLanguage& language) const;

 private:
  bool are_named_;
  std::mutex mutex_;
  std::map<std::string, bool, std::less<>> is_installed_;
  std::map<std::pair<std::vector<SharedDictionary>, std::string>, Lexicon> for_passages_;
};

}  // namespace emend
