#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "cli/find/find_request.h"
#include "document/line_blocks.h"
#include "search/finder.h"

namespace emend::cli {

// Formats what `emend find` has to say about one file. It must be shown every line, in order.
class FindPrinter {
 public:
  FindPrinter(const FindRequest& request, std::string_view path, const LineBlocks& blocks,
              std::string& output)
      : request_(request), path_(path), blocks_(blocks), output_(output) {}

  void select(const MatchingLine& line);
  // The whole lines in [begin, end) of the block are not selected, but may be context.
  void pass(size_t begin, size_t end);
  bool owes_context() const { return context_owed_ > 0; }

  void finish(size_t selected_lines);

 private:
  struct Line {
    size_t number;
    size_t stored_offset;
    std::string text;
  };

  std::string_view content(size_t begin, size_t end) const;
  void append_text(std::string_view text);
  void append_coloured(std::string_view text, std::string_view colour);
  void append_prefix(size_t number, size_t stored_offset, char separator);
  void append_line_start(size_t number, size_t stored_offset, char separator);
  void append_context(const Line& line);
  void append_whole_line(const MatchingLine& line);
  void append_matched_texts(const MatchingLine& line);
  void append_spans(const MatchingLine& line);
  void append_text_span(const TextMatch& found, size_t column);
  void append_json_span(const TextMatch& found, size_t column);
  void append_json_place(size_t offset, size_t length, size_t column);

  const FindRequest& request_;
  std::string_view path_;
  const LineBlocks& blocks_;
  std::string& output_;
  size_t line_number_ = 1;  // Of the next line; kept only if it is needed.
  size_t last_printed_ = 0;
  size_t context_owed_ = 0;
  std::deque<Line> recent_;  // The last lines passed, in case a match follows.
};

}  // namespace emend::cli
