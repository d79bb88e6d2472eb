#pragma once

#include <string>
#include <vector>

#include "check/finding.h"

namespace emend {

struct Totals {
  size_t files = 0;  // Those that were checked.
  size_t files_with_findings = 0;
  size_t typos = 0;
  size_t terms = 0;
  size_t usage_slips = 0;
  size_t unknown_words = 0;
  size_t known_to_baseline = 0;
  size_t skipped_files = 0;
  std::vector<std::string> errors;

  size_t& count_of(FindingKind kind) {
    if (kind == FindingKind::kUnknown) return unknown_words;
    if (kind == FindingKind::kUsage) return usage_slips;
    return kind == FindingKind::kTypo ? typos : terms;
  }
  size_t findings() const { return typos + terms + usage_slips + unknown_words; }
};

}  // namespace emend
