#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "document/prose.h"
#include "suggest/suggester.h"

namespace emend {

struct RuleInfo;

enum class FindingKind {
  kTypo,     // Very likely a slip for its first suggestion.
  kUnknown,  // Not in the dictionary: perhaps a name or jargon.
  kTerm,     // Breaks the project's glossary.
  kUsage,    // Each word is spelt right, but is a slip here.
};

constexpr std::string_view kind_name(FindingKind kind) {
  constexpr std::string_view kNames[] = {"typo", "unknown", "term", "usage"};
  return kNames[static_cast<size_t>(kind)];
}

// Whether a finding's first suggestion may be applied without asking.
enum class FixSafety : uint8_t {
  kNone,    // It is doubtful, so a person must choose.
  kUnsafe,  // It is clear, but something may depend on the text as it is. Needs --unsafe-fixes.
  kSafe,
};

struct Finding {
  ByteRange range;   // In the decoded source, with any markup inside the word.
  std::string word;  // As a reader sees it: "école" for "\'ecole".
  FindingKind kind = FindingKind::kUnknown;
  SpanKind span_kind = SpanKind::kProse;
  const RuleInfo* rule = nullptr;
  std::string message;  // One sentence for a person. Empty if the caller needs no details.
  FixSafety safety = FixSafety::kNone;
  std::vector<Suggestion> suggestions;
};

}  // namespace emend
