#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "automaton/dfa.h"

namespace emend {

// Tells an inflected name from a misspelt one by analogy, so it needs no grammar: "Dockerfiles" is
// a form of "Dockerfile" because most of the dictionary's words in -es are also words without their
// s. Serves one thread.
class Inflections {
 public:
  explicit Inflections(const Dfa& words) : words_(words) {}

  // Both are in small letters.
  bool is_form_of(std::u32string_view form, std::u32string_view word);

 private:
  struct Analogies {
    size_t tried = 0;
    size_t held = 0;
  };

  void draw_sample();
  // Among words in `context` + `ending`, how many are also words with `tail` for that ending.
  Analogies count(std::u32string_view context, std::u32string_view ending,
                  std::u32string_view tail);

  const Dfa& words_;
  std::vector<std::u32string> sample_;  // Each backwards, sorted. Drawn when first needed.
  std::map<std::u32string, bool> known_;
};

}  // namespace emend
