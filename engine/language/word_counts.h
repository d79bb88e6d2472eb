#pragma once

// How common the words of a language are. One file for each language is built with Emend, into
// share/emend/languages. docs/file-format.md has the layout.

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/dictionary_file.h"

namespace emend {

struct WordCount {
  std::string word;
  double count;
};

// A file's property that names where its counts came from, such as "wordfreq 3.1.1".
inline constexpr std::string_view kCountsProperty = "counts";

// The installed file of share/emend/languages that has this name.
std::optional<std::filesystem::path> find_language_file(const std::string& name);
// That with the counts for the language of `tag`.
std::optional<std::filesystem::path> find_word_counts(std::string_view tag);

// Each count is a share of running text, and is kept to within 7%.
DictionaryImage write_word_counts(std::vector<WordCount> counts, std::string_view source);
// In the order of their bytes.
std::vector<WordCount> read_word_counts(const DictionaryFile& file);

// Looks single words up in a file of counts. Opening one takes a few milliseconds.
class WordCountTable {
 public:
  explicit WordCountTable(const std::filesystem::path& path);

  // The word's share of running text, or 0. `word` is in its counted spelling.
  double share_of(std::string_view word) const;

 private:
  struct Landmark {
    std::string word;
    std::string_view rest;  // From that word on.
  };

  DictionaryFile file_;
  std::vector<Landmark> landmarks_;
};

}  // namespace emend
