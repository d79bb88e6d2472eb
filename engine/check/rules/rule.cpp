#include "check/rules/rule.h"

#include <algorithm>

#include "support/strings.h"

namespace emend {

FindingKind Rule::classify(std::string_view /*word*/, const Suspect& suspect,
                           const WordUses& /*uses*/) {
  return suspect.ruling->kind;
}

std::string Rule::describe(std::string_view /*word*/, FindingKind /*kind*/,
                           const Suspect& suspect) {
  return suspect.ruling->message;
}

void Rule::advise(Finding& finding, const Prose& /*prose*/, const Suspect& suspect,
                  const WordUses& /*uses*/, size_t limit) {
  const std::vector<Suggestion>& corrections = suspect.ruling->corrections;
  finding.suggestions.assign(corrections.begin(),
                             corrections.begin() + std::min(limit, corrections.size()));
  finding.safety = suspect.ruling->safety;
}

std::string quoted_in_message(std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : text) {
    if (!is_ascii_space(byte)) {
      quoted += byte;
    } else if (quoted.back() != ' ') {
      quoted += ' ';
    }
  }
  return quoted + '"';
}

}  // namespace emend
