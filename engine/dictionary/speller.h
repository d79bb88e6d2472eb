#pragma once

#include <string_view>

namespace emend {

enum class Verdict { kUnknown, kCorrect, kForbidden };

// The rules by which one dictionary judges a word: case, compounds, input conversion. Immutable, so
// threads may share it.
class Speller {
 public:
  virtual ~Speller() = default;

  // `word` is as the user wrote it: any case, any normalisation form, perhaps invalid UTF-8.
  virtual Verdict judge(std::string_view word) const = 0;
};

}  // namespace emend
