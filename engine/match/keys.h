#pragma once

// The words of entries and queries, and their keys: a key is a word without case or accents. Keys
// are stored in .emx files, so a change to what they are needs a new version of that format.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "match/entry.h"

namespace emend::matching {

enum WordMark : uint8_t {
  kCompound = 1,  // Such as "getUser" or "python3". Its parts follow it.
  kGlued = 2,     // A part of a compound, but not its first.
  kStart = 4,     // Begins the entry, or the file's name in a path.
};
inline constexpr unsigned kWordMarkBits = 3;

struct KeyedWord {
  EntrySpan written;
  uint32_t key_begin = 0;
  uint32_t key_end = 0;
  uint8_t marks = 0;
};

// Reuse one, and it allocates nothing.
class KeyedText {
 public:
  // Gives compounds as a whole and in parts.
  void read_entry(std::string_view text) { read(text, true); }
  // Leaves compounds whole, so that the case of a query never matters.
  void read_query(std::string_view text) { read(text, false); }

  const std::vector<KeyedWord>& words() const { return words_; }
  // Never empty, and valid UTF-8.
  std::string_view key(const KeyedWord& word) const {
    return std::string_view(keys_).substr(word.key_begin, word.key_end - word.key_begin);
  }

 private:
  void read(std::string_view text, bool cuts_compounds);
  void add_word(size_t begin, size_t end, uint8_t marks = 0);
  void add_run(size_t begin, size_t end);
  void add_symbols(size_t begin, size_t end);
  void add_wordless();
  void mark_starts();

  std::string_view text_;
  std::string keys_;
  std::vector<KeyedWord> words_;
  std::vector<size_t> cuts_;
};

std::string key_of(std::string_view word);

// Where in `text` the word that starts at `begin` has given `key_size` bytes of its key.
size_t end_of_key_prefix(std::string_view text, size_t begin, size_t key_size);

// The first code point of a key, which may be empty.
std::string_view first_letter(std::string_view key);

// Whether a key is in a script whose words are a few characters long, such as Chinese.
bool is_dense_script(std::string_view key);

}  // namespace emend::matching
