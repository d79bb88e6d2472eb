// Regular expressions as trees, and the four notations for them. Each describes whole words. The
// text is UTF-8 in any normalisation form; a fault in it throws an Error that says what is wrong
// and where.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace emend {

inline constexpr size_t kMaxExpressionDepth = 200;

struct LetterRange {
  char32_t first;
  char32_t last;
};

struct Expression {
  enum class Kind : uint8_t { kLetter, kSequence, kChoice, kRepeat };
  static constexpr size_t kUnbounded = ~size_t{0};

  Kind kind = Kind::kSequence;
  std::vector<Expression> parts;     // A repeat has one.
  std::vector<LetterRange> letters;  // What a kLetter may be: sorted and disjoint.
  size_t least = 0;                  // The bounds of a repeat.
  size_t most = kUnbounded;
};

// a|b, ab, a*, a+, a?, a{2,5}, (a), ., [a-z], [^a], [[:alpha:]], \d, \w, \s, \p{Greek} and their
// capitals.
Expression parse_regex(std::string_view text);

// *, ?, [a-z], [!a], {one,two}, and \ before a letter meant as itself.
Expression parse_glob(std::string_view text);

Expression words_with_prefix(std::string_view prefix);

// The words that have these letters in this order, with any others between them.
Expression words_with_subsequence(std::string_view letters);

}  // namespace emend
