#pragma once

// Edits and their costs, and the text file that holds learned ones.

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "suggest/cost.h"

namespace emend::ranking {

inline constexpr char32_t kAnyLetter = U'*';
inline constexpr char32_t kWordBoundary = U'#';
// The most letters on either side of an edit.
inline constexpr size_t kMaxEditLength = 4;

// `typed` was written for `intended`, between `before` and `after`. All are folded.
struct EditRule {
  std::u32string typed;
  std::u32string intended;
  char32_t before = kAnyLetter;
  char32_t after = kAnyLetter;
  Cost cost = 0;
  // Adds to the cost of an edit of one letter. Other rules state a whole cost, and their context
  // can only be kWordBoundary.
  bool is_adjustment = false;

  bool operator==(const EditRule&) const = default;
};

// False for text with a character that the notation for rules reserves.
bool can_be_in_rule(std::u32string_view letters);

// A field of a rule: up to kMaxEditLength letters, or "_" for none. These throw Error.
std::u32string parse_rule_letters(std::string_view field);
Cost parse_rule_cost(std::string_view field);

// Calls `read` with the fields of each line that is neither blank nor a comment. An Error that it
// throws gains `source` and the line's number.
void for_each_directive(std::string_view text, std::string_view source,
                        const std::function<void(std::span<const std::string_view>)>& read);

std::string format_edits(std::span<const EditRule> rules);
std::vector<EditRule> parse_edits(std::string_view text, std::string_view source);

}  // namespace emend::ranking
