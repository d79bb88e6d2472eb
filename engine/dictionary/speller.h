#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

enum class Verdict { kUnknown, kCorrect, kForbidden };

// A correct compound that is close to some typed word.
struct NearCompound {
  std::string word;
  std::vector<std::string> parts;  // As they stand in it: "Straßen", "bahn", "haltestelle".
  unsigned edits;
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

  // At most `limit` compounds that may be offered and lie within two edits of `word`: the fewest
  // edits first, then the fewest parts. The work is bounded.
  virtual std::vector<NearCompound> near_compounds(std::string_view /*word*/,
                                                   size_t /*limit*/) const {
    return {};
  }
};

}  // namespace emend
