#include "check/ignored_text.h"

#include <re2/re2.h>

#include <string>

#include "support/error.h"

namespace emend {

LinePattern::LinePattern(std::string_view expression)
    : program_(std::make_shared<re2::RE2>(std::string(expression), re2::RE2::Quiet)) {
  if (!program_->ok()) {
    throw Error(
        ErrorCode::kBadInput,
        "'" + std::string(expression) + "' is no regular expression of RE2: " + program_->error());
  }
}

std::optional<ByteRange> LinePattern::find(std::string_view line, size_t from) const {
  re2::StringPiece match;
  if (from > line.size() || !program_->Match({line.data(), line.size()}, from, line.size(),
                                             re2::RE2::UNANCHORED, &match, 1)) {
    return std::nullopt;
  }
  const size_t begin = match.data() - line.data();
  return ByteRange{begin, begin + match.size()};
}

}  // namespace emend
