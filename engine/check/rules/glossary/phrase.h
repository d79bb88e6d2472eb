#pragma once

#include <cstdint>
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

// A bit for each letter. An edit sets at most one and clears at most one, so this rules out most
// pairs at once.
uint32_t letter_signature(std::u32string_view folded);

inline uint32_t without_bits(uint32_t bits, size_t count) {
  for (; count > 0; --count) bits &= bits - 1;
  return bits;
}

inline bool may_be_within(uint32_t signature, uint32_t other, size_t edits) {
  return (without_bits(signature & ~other, edits) | without_bits(other & ~signature, edits)) == 0;
}

// Consecutive words in a form that can be compared: in NFC, with one kind of hyphen and apostrophe,
// and one blank for any white space, a line break included.
class Phrase {
 public:
  struct Word {
    ByteRange bytes;
    size_t begin;  // In the letters.
    size_t end;
    uint32_t signature;
  };

  void clear();
  // `word` is the one in `text` that follows the last appended.
  void append(std::string_view text, ByteRange word);

  const std::vector<Word>& words() const { return words_; }
  // Of the words from `first` to `last`, and what is between them.
  std::u32string_view letters(size_t first, size_t last) const {
    return part(letters(), first, last);
  }
  std::u32string_view folded(size_t first, size_t last) const {
    return part(folded(), first, last);
  }
  std::u32string_view letters() const { return {letters_.data(), size_}; }
  std::u32string_view folded() const { return {folded_.data(), size_}; }
  uint32_t signature(size_t first, size_t last) const;
  // A paragraph break is a line feed here.
  std::u32string_view gap_before(size_t word) const {
    return letters().substr(words_[word - 1].end, words_[word].begin - words_[word - 1].end);
  }

 private:
  std::u32string_view part(std::u32string_view all, size_t first, size_t last) const {
    return all.substr(words_[first].begin, words_[last].end - words_[first].begin);
  }
  void append_gap(std::string_view gap);

  void make_room(size_t letters);
  void push(char32_t letter, char32_t folded) {
    letters_[size_] = letter;
    folded_[size_++] = folded;
  }

  std::vector<char32_t> letters_;  // These two have room beyond `size_`.
  std::vector<char32_t> folded_;
  size_t size_ = 0;
  std::vector<Word> words_;
};

}  // namespace emend
