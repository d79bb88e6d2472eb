// OpenDocument: LibreOffice's texts and slides.

#include "document/packaged/styles.h"
#include "document/packaged/xml_parts.h"
#include "document/scanner.h"
#include "support/error.h"

namespace emend::document {
namespace {

// The language "zxx" or "none" is what the dialogue calls "do not check spelling".
void read_text_properties(const Tag& tag, TextSettings& settings) {
  const std::string_view language =
      tag.attribute("fo:language").value_or("").substr(0, kLongestStyleName);
  if (language.empty()) return;
  settings.is_unchecked = language == "zxx" || language == "none";
  const std::string_view country = tag.attribute("fo:country").value_or("");
  settings.language =
      std::string(language) + (country.size() == 2 ? "-" + std::string(country) : "");
}

// Adds the styles of a part to `styles`, and what it sets for all text to `defaults`.
void read_open_document_styles(std::string_view xml, Styles& styles, TextSettings& defaults) {
  TextSettings* defined = nullptr;
  for_each_tag(xml.substr(0, xml.find("<office:body")), [&](std::string_view, const Tag& tag) {
    if (tag.name == "style:style" && !tag.closing) {
      Styles::Definition& style = styles.define(tag.attribute("style:name").value_or(""));
      style.parent = tag.attribute("style:parent-style-name").value_or("");
      defined = tag.self_closing ? nullptr : &style.settings;
    } else if (tag.name == "style:style" || tag.name == "style:default-style") {
      const bool is_for_text = tag.attribute("style:family") == "paragraph" || !defaults.language;
      defined = !tag.closing && !tag.self_closing && is_for_text ? &defaults : nullptr;
    } else if (tag.local_name() == "text-properties" && defined != nullptr) {
      read_text_properties(tag, *defined);
    }
  });
}

// Spans nest, and each names a style that may set a language or stand for code.
class OpenDocumentPart {
 public:
  OpenDocumentPart(std::string_view xml, const Styles& styles, RenditionBuilder& rendition,
                   size_t depth = 0)
      : xml_(xml),
        styles_(styles),
        rendition_(rendition),
        depth_(depth),
        anchored_(xml, depth < AnchoredParts::kMaxDepth
                           ? "note-body annotation text-box custom-shape"
                           : "") {}

  void read() {
    for_each_tag(xml_, [this](std::string_view text, const Tag& tag) {
      if (!open_.empty() && !left_out_.is_open()) {
        if (!anchored_.is_open()) append(with_entities_decoded(text));
        if (anchored_.sets_aside(tag)) return;
      }
      left_out_.follow(tag);
      if (!left_out_.is_open()) read_tag(tag);
    });
    end_paragraph();
  }

 private:
  void read_tag(const Tag& tag) {
    const std::string_view name = tag.local_name();
    lists_.follow(tag);
    cells_.follow(tag);
    if (name == "p" || name == "h" || name == "span") {
      if (name != "span") end_paragraph();
      follow_nesting(tag);
    } else if (is_listed(name, "s tab line-break note image object")) {
      if (name == "image" || name == "object") rendition_.begin_block(BlockKind::kFragment);
      append(" ");
    }
  }

  void follow_nesting(const Tag& tag) {
    if (tag.closing && !open_.empty()) open_.pop_back();
    if (tag.closing || tag.self_closing) return;
    if (open_.size() == kMaxNesting) {
      throw Error(ErrorCode::kLimitExceeded,
                  "its text is nested deeper than the limit of " + std::to_string(kMaxNesting));
    }
    TextSettings settings = styles_.resolve(tag.attribute("text:style-name").value_or(""));
    if (tag.local_name() != "span") {
      BlockKind kind = lists_.is_open() ? BlockKind::kListItem : BlockKind::kParagraph;
      if (cells_.is_open()) kind = BlockKind::kCell;
      rendition_.begin_block(tag.local_name() == "h" ? BlockKind::kHeading
                                                     : settings.block.value_or(kind));
    } else if (!open_.empty()) {
      settings.inherit(open_.back());
    }
    open_.push_back(std::move(settings));
  }

  void end_paragraph() {
    rendition_.end_paragraph_with([this] {
      for (const std::string_view part : anchored_.take())
        OpenDocumentPart(part, styles_, rendition_, depth_ + 1).read();
    });
  }

  void append(std::string_view text) {
    if (open_.empty() || open_.back().is_unchecked.value_or(false))
      return rendition_.append_unchecked(text);
    rendition_.append(text, open_.back().language.value_or(""));
  }

  std::string_view xml_;
  const Styles& styles_;
  RenditionBuilder& rendition_;
  size_t depth_;
  AnchoredParts anchored_;
  ElementFilter left_out_{
      "tracked-changes note-citation creator creator-initials date binary-data math"};
  ElementFilter lists_{"list-item"};
  ElementFilter cells_{"table-cell"};
  std::vector<TextSettings> open_;
};

}  // namespace

bool read_open_document(Archive& archive, RenditionBuilder& rendition) {
  if (contains(archive.read("META-INF/manifest.xml").value_or(""), "encryption-data")) {
    throw Error(ErrorCode::kUnsupported, "it is protected by a password; save a copy without one");
  }
  const std::optional<std::string> content = read_xml_part(archive, "content.xml");
  if (!content) return false;
  // The styles also hold the headers and footers.
  const std::string shared = read_xml_part(archive, "styles.xml").value_or("");
  Styles shared_styles;
  TextSettings defaults;
  read_open_document_styles(shared, shared_styles, defaults);
  Styles styles = shared_styles;
  read_open_document_styles(*content, styles, defaults);
  TextSettings usual = styles.resolve("Standard");
  usual.inherit(defaults);
  if (!usual.is_unchecked.value_or(false))
    rendition.set_default_language(usual.language.value_or(""));
  rendition.begin_part("content.xml");
  OpenDocumentPart(*content, styles, rendition).read();
  rendition.begin_part("styles.xml");
  OpenDocumentPart(shared, shared_styles, rendition).read();
  return true;
}

}  // namespace emend::document
