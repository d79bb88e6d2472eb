#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dictionary/lexicon.h"

namespace emend {

// How words are made on purpose from others. The affixes come from the profile of the lexicon's
// first language. All words are in small letters.
class WordFormation {
 public:
  explicit WordFormation(const Lexicon& lexicon);

  // What may be left of it without a suffix: "deque" of "deques", "stat" of "statted".
  std::vector<std::string> without_suffix(std::string_view word) const;
  // What may be left without a prefix: "patched" of "unpatched".
  std::vector<std::string> without_prefix(std::string_view word) const;
  // Whether a capital is usual for ordinary words, and so no sign of a name.
  bool capitalises_nouns() const { return capitalises_nouns_; }

 private:
  std::vector<std::string> prefixes_;
  std::vector<std::string> suffixes_;
  bool capitalises_nouns_;
};

}  // namespace emend
