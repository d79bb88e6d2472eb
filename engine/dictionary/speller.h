#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "automaton/dfa.h"

namespace emend {

enum class Verdict { kUnknown, kCorrect, kForbidden };

// What compounds are made of, as users write it. The bits may promise too much, so a word that is
// put together from parts must pass Speller::may_offer.
struct CompoundParts {
  const Dfa* dfa = nullptr;  // Null for a dictionary without compounds.
  uint32_t begins = 0;       // Bits of its values.
  uint32_t continues = 0;
  uint32_t ends = 0;
  size_t shortest_part = 1;
};

// The rules by which one dictionary judges a word: case, compounds, input conversion. Immutable, so
// threads may share it.
class Speller {
 public:
  virtual ~Speller() = default;

  // `word` is as the user wrote it: any case, any normalisation form, perhaps invalid UTF-8.
  virtual Verdict judge(std::string_view word) const = 0;

  // Whether a word that was put together or recased, not read from the dictionary's automaton, is
  // fit to suggest: correct, and with no part that is marked as never to be offered.
  virtual bool may_offer(std::string_view word) const { return judge(word) == Verdict::kCorrect; }

  virtual CompoundParts compound_parts() const { return {}; }
};

}  // namespace emend
