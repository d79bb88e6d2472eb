// Text as a search sees it: code points in NFC, folded if case is ignored.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

inline constexpr size_t kMaxSearchedLineBytes = size_t{1} << 30;

// Unicode's simple case folding, which maps one code point to one.
char32_t fold_letter(char32_t letter);

// What unicode/words.h counts as part of a word, or the underscore.
bool is_word_letter(char32_t letter);

// The letters of one line, and the way back to its bytes. Reused from line to line.
class LineLetters {
 public:
  // Throws an Error past kMaxSearchedLineBytes.
  void assign(std::string_view line, bool fold);

  std::u32string_view letters() const { return letters_; }

  // Where the letter at `index` begins in the line, and where the one before it ends. These differ
  // only among letters that normalisation made from one stretch of bytes, each of which stands for
  // all of it.
  size_t begin_offset(size_t index) const { return offsets_.empty() ? index : offsets_[index]; }
  size_t end_offset(size_t index) const;

 private:
  void append_as_is(std::string_view line, size_t begin, size_t end);
  void append_normalized(std::string_view line);

  std::u32string letters_;
  std::vector<uint32_t> offsets_;  // One more than there are letters; none for ASCII.
};

}  // namespace emend
