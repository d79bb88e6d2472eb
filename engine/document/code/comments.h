#pragma once

// Comments and documentation strings: prose, less the code and the tool markup that programmers put
// there.

#include <cstdint>
#include <string_view>

#include "document/code/docstring_sections.h"
#include "document/scanner.h"

namespace emend::document {

class CommentReader {
 public:
  explicit CommentReader(Prose& prose, SpanKind kind = SpanKind::kProse)
      : prose_(prose), kind_(kind) {}

  // Reads a comment without its delimiters. An example may go on in the next one, as in a run of
  // `///` lines.
  void read(std::string_view comment);

  // What is read next starts a block.
  void end_paragraph() { is_in_paragraph_ = false; }
  // What is read next has nothing to do with what came before.
  void end_comment();
  bool is_in_fence() const { return example_ == Example::kFenced; }

 private:
  enum class Example : uint8_t { kNone, kFenced, kUntilBlank };

  void read_line(std::string_view whole, std::string_view next);
  bool is_example(std::string_view line);
  bool is_indented_code(std::string_view line, size_t indent);

  Prose& prose_;
  SpanKind kind_;
  Example example_ = Example::kNone;
  DocstringSections sections_;
  bool is_in_paragraph_ = false;
  bool may_start_code_ = false;
  size_t text_indent_ = kNowhere;  // Of the last line that was no code.
  bool is_in_code_ = false;
};

// A comment in a document. Its readers never see it, so only its typos matter.
void read_hidden_comment(std::string_view comment, Prose& prose);

}  // namespace emend::document
