#pragma once

#include <cstdint>
#include <vector>

#include "dictionary/hunspell/analyzer.h"

namespace emend::hunspell {

// How far the parts read so far have come in all COMPOUNDRULEs at once: the state of their NFA.
class RuleProgress {
 public:
  RuleProgress() = default;
  static RuleProgress at_start(const Compounding& compounding);

  RuleProgress after(FlagSetId part, const Analyzer& analyzer) const;
  bool is_alive() const { return !steps_.empty(); }
  bool is_complete(const Compounding& compounding) const;

  auto operator<=>(const RuleProgress&) const = default;  // NOLINT(modernize-use-nullptr)

 private:
  std::vector<uint32_t> steps_;  // Sorted.
};

}  // namespace emend::hunspell
