#pragma once

// The elements of JSX. Their text is prose; their tags and expressions stay with the code's reader.

#include <cstdint>
#include <string_view>
#include <vector>

#include "document/scanner.h"

namespace emend::document {

class JsxReader {
 public:
  JsxReader(std::string_view text, Prose& prose, Restarts& restarts)
      : text_(text), prose_(prose), restarts_(restarts), searches_(restarts) {}

  bool is_open() const { return !frames_.empty(); }

  // Takes each `<` of the code in turn, and while an element is open, each `>`, `{` and `}` too.
  bool is_followed_by_text(size_t at);

  // Reads the text that starts at `at`, and returns where the code goes on.
  size_t read_text(size_t at);

 private:
  enum class Part : uint8_t { kOpeningTag, kChildren, kClosingTag, kExpression };

  struct Frame {
    Part part;
    size_t open_brackets = 0;
  };

  bool starts_element(size_t at);
  bool follow_within_element(size_t at);
  bool close_frame();
  void give_up(size_t at);

  std::string_view text_;
  Prose& prose_;
  Restarts& restarts_;
  SearchBudget searches_;
  std::vector<Frame> frames_;
};

}  // namespace emend::document
