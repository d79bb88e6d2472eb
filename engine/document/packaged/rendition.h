#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/prose.h"

namespace emend::document {

// Lays out the text of a packaged document, a paragraph to a line.
class RenditionBuilder {
 public:
  void begin_part(std::string name);
  void begin_page(size_t page);

  // Continues the paragraph. A run of white space becomes one space.
  void append(std::string_view text, std::string_view language = {},
              SpanKind kind = SpanKind::kProse);
  // Appends what is shown as context but not checked, such as code.
  void append_unchecked(std::string_view text);
  void end_paragraph();
  // Ends a line after a hyphen that only breaks a word.
  void hyphenate();

  Prose finish() &&;

 private:
  struct Stretch {
    ByteRange range;
    std::string language;
    SpanKind kind;
    bool is_hidden = false;
  };

  Rendition rendition_;
  std::vector<Stretch> stretches_;
  Place place_;
  bool in_paragraph_ = false;
};

}  // namespace emend::document
