#pragma once

// Comments and documentation strings: prose, less the code and the tool markup that programmers put
// there.

#include <cstdint>
#include <string_view>

#include "document/scanner.h"

namespace emend::document {

class CommentReader {
 public:
  explicit CommentReader(Prose& prose, SpanKind kind = SpanKind::kProse)
      : prose_(prose), kind_(kind) {}

  // Reads a comment without its delimiters. An example may go on in the next one, as in a run of
  // `///` lines.
  void read(std::string_view comment);

  void end_example() { example_ = Example::kNone; }

 private:
  enum class Example : uint8_t { kNone, kFenced, kUntilBlank };

  bool is_example(std::string_view line);

  Prose& prose_;
  SpanKind kind_;
  Example example_ = Example::kNone;
};

}  // namespace emend::document
