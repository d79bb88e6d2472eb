#pragma once

// How each programming and data language writes comments and strings.

#include <span>
#include <string_view>

namespace emend::document {

// Lists are separated by spaces.
struct Syntax {
  enum Trait : unsigned {
    kNestedComments = 1U << 0U,
    kSpacedComments = 1U << 1U,  // A line comment starts only after a space, unlike `$#` or `a#b`.
    kLongStrings = 1U << 2U,     // Ordinary strings may span lines.
    kCharacters = 1U << 3U,      // `'` may quote one character, and has other uses besides.
    kLooseQuotes = 1U << 4U,     // A quote right after a letter is an apostrophe.
    kRegexLiterals = 1U << 5U,   // /pattern/
    kHereDocuments = 1U << 6U,   // <<END
    kRawPrefix = 1U << 7U,       // r"...", r#"..."#, R"x(...)x" and @"..."
    kDocStrings = 1U << 8U,      // A triple-quoted string that stands alone is prose.
    kInterpolation = 1U << 9U,   // ${...}, #{...} and $(...) may hold quotes of their own.
    kBareText = 1U << 10U,       // What is not quoted is data, not names in a program.
    kWithinHtml = 1U << 11U,     // Code stands between <? and ?>.
    kEscapesInCode = 1U << 12U,  // A backslash hides the next character outside strings too.
    kAdjacentStrings = 1U << 13U,  // "a" "b" is one string.
    kJsx = 1U << 14U,              // Elements with text stand where a value may.
    kCommandKeys = 1U << 15U,      // Keys such as `run:` hold commands.
  };

  std::string_view name;
  // In lower case. Names of interpreters and editors' names for it count too.
  std::string_view extensions;
  std::string_view line_comments;
  // Pairs: opening, closing. Those that start with `=` count only at a line's start.
  std::string_view block_comments;
  std::string_view strings;      // Quotes within which a backslash escapes.
  std::string_view raw_strings;  // Pairs: opening, closing.
  unsigned traits = 0;

  constexpr bool has(Trait trait) const { return (traits & trait) != 0; }
};

std::span<const Syntax> all_syntaxes();

// By name or extension, in lower case. Null if there is none.
const Syntax* find_syntax(std::string_view name);

}  // namespace emend::document
