#pragma once

// What the readers of XML in a ZIP archive share.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "document/markup/tags.h"
#include "document/packaged/archive.h"
#include "document/packaged/rendition.h"

namespace emend::document {

// Each returns false if the archive holds no document of its kind.
bool read_open_xml(Archive& archive, RenditionBuilder& rendition);
bool read_open_document(Archive& archive, RenditionBuilder& rendition);
bool read_epub(Archive& archive, RenditionBuilder& rendition);

// A member's text in UTF-8, or nothing if there is no such member.
std::optional<std::string> read_xml_part(Archive& archive, const std::string& name);

std::string with_entities_decoded(std::string_view text);

// Calls `visit(text, tag)` for each tag, with the undecoded text that stands before it.
template <typename Visit>
void for_each_tag(std::string_view xml, Visit visit) {
  size_t text_begin = 0;
  for (size_t at = xml.find('<'); at != kNowhere; at = xml.find('<', text_begin)) {
    const size_t declaration_end = skip_declaration(xml, at);
    const Tag tag = declaration_end == kNowhere ? parse_tag(xml, at) : Tag{.end = declaration_end};
    visit(slice(xml, text_begin, at), tag);
    text_begin = tag.end;
  }
}

// Follows the nesting of elements whose content is left out.
class ElementFilter {
 public:
  explicit ElementFilter(std::string_view local_names) : local_names_(local_names) {}

  bool is_open() const { return depth_ > 0; }

  void follow(const Tag& tag) {
    if (tag.self_closing || !is_listed(tag.local_name(), local_names_)) return;
    depth_ = tag.closing ? std::max<size_t>(depth_, 1) - 1 : depth_ + 1;
  }

 private:
  std::string_view local_names_;
  size_t depth_ = 0;
};

// Sets aside the notes, comments and text boxes within a paragraph, so that they cut neither it nor
// one of its words in two.
class AnchoredParts {
 public:
  // Those within deeper ones are read where they stand, which keeps the time linear.
  static constexpr size_t kMaxDepth = 4;

  AnchoredParts(std::string_view xml, std::string_view local_names)
      : xml_(xml), filter_(local_names) {}

  // Takes each tag in turn, and says whether it is within such a part or is one of its ends.
  bool sets_aside(const Tag& tag);
  bool is_open() const { return filter_.is_open(); }
  std::vector<std::string_view> take() { return std::exchange(parts_, {}); }

 private:
  std::string_view xml_;
  ElementFilter filter_;
  size_t begin_ = 0;
  std::vector<std::string_view> parts_;
};

// What the name of a style says, as pandoc and the word processors choose them.
bool is_code_style(std::string_view name);
std::optional<BlockKind> block_kind_of_style(std::string_view name);

}  // namespace emend::document
