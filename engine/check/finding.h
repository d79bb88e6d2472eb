#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/prose.h"
#include "suggest/suggester.h"

namespace emend {

enum class FindingKind {
  kTypo,     // Very likely a slip for its first suggestion.
  kUnknown,  // Not in the dictionary: perhaps a name or jargon.
  kTerm,     // Breaks the project's glossary.
};

constexpr std::string_view kind_name(FindingKind kind) {
  return kind == FindingKind::kTypo ? "typo" : kind == FindingKind::kTerm ? "term" : "unknown";
}

struct Finding {
  ByteRange range;   // In the decoded source, with any markup inside the word.
  std::string word;  // As a reader sees it: "école" for "\'ecole".
  FindingKind kind = FindingKind::kUnknown;
  SpanKind span_kind = SpanKind::kProse;
  // Whether the first suggestion is the one clear correction, and safe to apply unasked.
  bool is_fixable = false;
  std::vector<Suggestion> suggestions;
};

}  // namespace emend
