#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "document/prose.h"

namespace emend {

// To a glossary, a word is a run of letters, marks, digits and underscores: "O'Neil-Smith" has
// three. These look no further than `reach` bytes for the word's near end.
std::optional<ByteRange> word_after(std::string_view text, size_t position,
                                    size_t reach = std::string_view::npos);
std::optional<ByteRange> word_before(std::string_view text, size_t position, size_t reach);

// Consecutive words in a form that can be compared: in NFC, with one kind of hyphen and apostrophe,
// and one blank for any white space, a line break included.
class Phrase {
 public:
  struct Word {
    ByteRange bytes;
    size_t begin;  // In the letters.
    size_t end;
  };

  void clear();
  // `word` is the one in `text` that follows the last appended.
  void append(std::string_view text, ByteRange word);

  const std::vector<Word>& words() const { return words_; }
  // Of the words from `first` to `last`, and what is between them.
  std::u32string_view letters(size_t first, size_t last) const {
    return part(letters_, first, last);
  }
  std::u32string_view folded(size_t first, size_t last) const { return part(folded_, first, last); }
  std::u32string_view letters() const { return letters_; }
  std::u32string_view folded() const { return folded_; }
  // A paragraph break is a line feed here.
  std::u32string_view gap_before(size_t word) const {
    return letters().substr(words_[word - 1].end, words_[word].begin - words_[word - 1].end);
  }

 private:
  std::u32string_view part(std::u32string_view all, size_t first, size_t last) const {
    return all.substr(words_[first].begin, words_[last].end - words_[first].begin);
  }
  void append_gap(std::string_view gap);

  std::u32string letters_;
  std::u32string folded_;
  std::vector<Word> words_;
};

}  // namespace emend
