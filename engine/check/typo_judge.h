#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "check/finding.h"
#include "check/usage.h"

namespace emend {

// Tells a slip from a name or jargon, and says what to do about it. For one thread.
class TypoJudge {
 public:
  explicit TypoJudge(const Lexicon& lexicon) : suggester_(lexicon) {}

  bool is_typo(std::string_view word, RunKind kind, const Usage& usage);
  void advise(Finding& finding, const Context& context, const Usage& usage, size_t limit);
  Suggester& suggester() { return suggester_; }

 private:
  Suggester suggester_;
};

}  // namespace emend
