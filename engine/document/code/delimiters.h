#pragma once

// A row of the table of syntaxes, made ready for scanning.

#include <cstdint>
#include <string_view>
#include <vector>

#include "document/bytes.h"
#include "document/code/syntax.h"

namespace emend::document {

struct Delimiter {
  enum class Kind : uint8_t { kLineComment, kBlockComment, kString, kRawString };

  Kind kind;
  std::string_view open;
  std::string_view close;
};

struct PreparedSyntax {
  std::vector<Delimiter> delimiters;  // Longest first.
  ByteSet marks;                      // The bytes at which something other than code may start.
  ByteSet marks_within_jsx;
};

const PreparedSyntax& prepared_syntax(const Syntax& syntax);

// Whether a value must come at `at`, so that `/` or `<` there is no operator.
bool is_operand_due(std::string_view text, size_t at);

}  // namespace emend::document
