#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "support/integer_map.h"

namespace emend {

// How often a file uses each word, code and markup included: what recurs is jargon, and a
// correction that the file uses is likelier. Counts add up over any split at white space.
class WordUses {
 public:
  struct Counts {
    uint32_t all = 0;
    uint32_t joined = 0;  // To a name or a sign, as in code: "max_lenght", "lenght()".
  };

  // While one exists, the key of each count that is read or changed is appended to `keys`. For a
  // caller that must know which of its conclusions an edit has touched; for one thread.
  class KeyLog {
   public:
    KeyLog(WordUses& uses, std::vector<uint64_t>& keys) : uses_(uses) { uses_.log_ = &keys; }
    KeyLog(const KeyLog&) = delete;
    KeyLog& operator=(const KeyLog&) = delete;
    ~KeyLog() { uses_.log_ = nullptr; }

   private:
    WordUses& uses_;
  };

  void add(std::string_view source) { count_text(source, 1); }
  // `source` must have been added.
  void remove(std::string_view source) { count_text(source, -1); }
  void add(const WordUses& other);

  // Ignores the case of ASCII. A word of several parts counts as its rarest.
  Counts counts(std::string_view word) const;
  uint32_t count(std::string_view word) const { return counts(word).all; }

 private:
  void count_text(std::string_view source, int change);

  IntegerMap<Counts> counts_;  // By hash.
  std::vector<uint64_t>* log_ = nullptr;
};

}  // namespace emend
