#pragma once

#include <functional>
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

  // That of the whole document. Text that is marked with a variant of it counts as unmarked.
  void set_default_language(std::string_view tag) { default_language_ = tag; }

  // What is appended next starts a block. So does each paragraph, with the latest kind.
  void begin_block(BlockKind kind);

  // Continues the paragraph. A run of white space becomes one space.
  void append(std::string_view text, std::string_view language = {},
              SpanKind kind = SpanKind::kProse);
  // Appends what is shown as context but not checked, such as code.
  void append_unchecked(std::string_view text);
  void end_paragraph();
  // Ends the paragraph, then calls `read_notes` for the notes, comments and text boxes that are
  // anchored in it. Their paragraphs share its number, so that they do not shift those after it.
  void end_paragraph_with(const std::function<void()>& read_notes);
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

  struct BlockStart {
    size_t begin;
    BlockKind kind;
  };

  Rendition rendition_;
  std::vector<BlockStart> blocks_;
  BlockKind block_kind_ = BlockKind::kParagraph;
  std::string default_language_;
  bool is_in_notes_ = false;
  std::vector<Stretch> stretches_;
  Place place_;
  bool in_paragraph_ = false;
};

}  // namespace emend::document
