// Office Open XML: Word's documents and PowerPoint's slides.

#include "document/packaged/styles.h"
#include "document/packaged/xml_parts.h"

namespace emend::document {
namespace {

std::string_view word_value(const Tag& tag) {
  return tag.attribute("w:val").value_or("").substr(0, kLongestStyleName);
}

bool is_switched_on(std::string_view value) { return !is_listed(value, "0 false off"); }

// Word sets these with elements, and PowerPoint with attributes.
void read_run_property(const Tag& tag, TextSettings& settings) {
  const std::string_view name = tag.local_name();
  if (name == "noProof" && !tag.closing) settings.is_unchecked = is_switched_on(word_value(tag));
  if (name == "lang" && !word_value(tag).empty()) settings.language = word_value(tag);
  if (name != "rPr") return;
  if (const auto value = tag.attribute("noproof")) settings.is_unchecked = is_switched_on(*value);
  if (const auto value = tag.attribute("lang"))
    settings.language = value->substr(0, kLongestStyleName);
}

struct WordStyles {
  Styles styles;
  std::string usual_name;  // Of the style of a paragraph that names none.
  TextSettings defaults;
};

WordStyles read_word_styles(std::string_view xml) {
  WordStyles read;
  Styles::Definition* style = nullptr;
  ElementFilter left_out("pPrChange rPrChange tblStylePr");
  for_each_tag(xml, [&](std::string_view, const Tag& tag) {
    left_out.follow(tag);
    if (left_out.is_open()) return;
    if (tag.local_name() == "style") {
      const std::string_view id = tag.attribute("w:styleid").value_or("");
      style = tag.closing || tag.self_closing ? nullptr : &read.styles.define(id);
      if (tag.attribute("w:type") == "paragraph" &&
          is_switched_on(tag.attribute("w:default").value_or("0")))
        read.usual_name = id;
    } else if (style == nullptr) {
      read_run_property(tag, read.defaults);
    } else if (tag.local_name() == "basedOn") {
      style->parent = word_value(tag);
    } else if (tag.local_name() == "name") {
      // Word translates the ids of its own styles, but not their names.
      style->settings.block = block_kind_of_style(word_value(tag));
    } else {
      read_run_property(tag, style->settings);
    }
  });
  return read;
}

class OpenXmlPart {
 public:
  OpenXmlPart(std::string_view xml, const WordStyles& styles, RenditionBuilder& rendition,
              size_t depth = 0)
      : xml_(xml),
        styles_(styles),
        rendition_(rendition),
        depth_(depth),
        anchored_(xml, depth < AnchoredParts::kMaxDepth ? "txbxContent" : "") {}

  void read() {
    for_each_tag(xml_, [this](std::string_view text, const Tag& tag) {
      if (!left_out_.is_open() && anchored_.sets_aside(tag)) return;
      if (!left_out_.is_open()) read_tag(text, tag);
      left_out_.follow(tag);
      cells_.follow(tag);
    });
    end_paragraph();
  }

 private:
  void read_tag(std::string_view text, const Tag& tag) {
    const std::string_view name = tag.local_name();
    if (tag.closing && (name == "t" || tag.name == "p:text")) {
      append(with_entities_decoded(text));
      if (name == "text") end_paragraph();  // A comment on a slide.
    } else if (name == "p") {
      // Once the deletion of a paragraph's mark is accepted, the next paragraph continues it.
      if (!is_mark_deleted_) end_paragraph();
      if (!tag.closing) begin_paragraph(tag.name == "a:p");
    } else if (name == "r") {
      run_ = run_style_ = {};
    } else if (name == "pPr") {
      is_in_paragraph_properties_ = !tag.closing && !tag.self_closing;
    } else if (is_in_paragraph_properties_) {
      read_paragraph_property(name, tag);
    } else if (name == "rStyle") {
      run_style_ = styles_.styles.resolve(word_value(tag));
    } else if (name == "noBreakHyphen") {
      append("-");
    } else if (is_listed(name, "tab br cr sym oMath footnoteReference endnoteReference")) {
      if (name == "oMath" || name == "sym") rendition_.begin_block(BlockKind::kFragment);
      append(" ");
    } else {
      read_run_property(tag, run_);
    }
  }

  void begin_paragraph(bool is_on_slide) {
    paragraph_ = styles_.styles.resolve(styles_.usual_name);
    run_ = run_style_ = {};
    if (std::exchange(is_mark_deleted_, false)) return;
    const BlockKind kind = cells_.is_open() ? BlockKind::kCell : BlockKind::kParagraph;
    rendition_.begin_block(is_on_slide ? BlockKind::kFragment : kind);
  }

  void read_paragraph_property(std::string_view name, const Tag& tag) {
    if (name == "del" || name == "moveFrom") is_mark_deleted_ = true;
    if (name == "numPr" && !paragraph_.block) rendition_.begin_block(BlockKind::kListItem);
    if (name != "pStyle" || tag.closing) return;
    paragraph_ = styles_.styles.resolve(word_value(tag));
    if (paragraph_.block) rendition_.begin_block(*paragraph_.block);
  }

  void end_paragraph() {
    rendition_.end_paragraph_with([this] {
      for (const std::string_view part : anchored_.take())
        OpenXmlPart(part, styles_, rendition_, depth_ + 1).read();
    });
  }

  void append(std::string_view text) {
    TextSettings settings = run_;
    settings.inherit(run_style_);
    settings.inherit(paragraph_);
    if (settings.is_unchecked.value_or(false)) return rendition_.append_unchecked(text);
    rendition_.append(text, settings.language.value_or(""));
  }

  std::string_view xml_;
  const WordStyles& styles_;
  RenditionBuilder& rendition_;
  size_t depth_;
  AnchoredParts anchored_;
  ElementFilter left_out_{"del moveFrom Fallback oMath rt pPrChange rPrChange tabs"};
  ElementFilter cells_{"tc"};
  TextSettings paragraph_;
  TextSettings run_style_;
  TextSettings run_;
  bool is_in_paragraph_properties_ = false;
  bool is_mark_deleted_ = false;
};

// slide2.xml comes before slide10.xml.
std::vector<std::string> parts_starting_with(const std::vector<std::string>& names,
                                             std::string_view prefix) {
  std::vector<std::string> parts;
  std::ranges::copy_if(names, std::back_inserter(parts), [&](const std::string& name) {
    const auto is_number_byte = [](char byte) {
      return is_ascii_digit(byte) || contains("_ABCDEF", byte);
    };
    return name.starts_with(prefix) &&
           slice(name, skip_while(name, prefix.size(), is_number_byte)) == ".xml";
  });
  std::ranges::sort(parts, {}, [](const std::string& name) {
    return std::pair(name.size(), std::string_view(name));
  });
  return parts;
}

// The first language that is named among the slides' defaults, or else on the first slide.
std::string language_of_slides(Archive& archive) {
  std::string language;
  for (const char* name : {"ppt/presentation.xml", "ppt/slides/slide1.xml"}) {
    for_each_tag(read_xml_part(archive, name).value_or(""), [&](std::string_view, const Tag& tag) {
      if (language.empty())
        language = tag.attribute("lang").value_or("").substr(0, kLongestStyleName);
    });
  }
  return language;
}

}  // namespace

bool read_open_xml(Archive& archive, RenditionBuilder& rendition) {
  const WordStyles styles =
      read_word_styles(read_xml_part(archive, "word/styles.xml").value_or(""));
  TextSettings usual = styles.styles.resolve(styles.usual_name);
  usual.inherit(styles.defaults);
  rendition.set_default_language(usual.language ? *usual.language : language_of_slides(archive));
  const std::vector<std::string> names = archive.names();
  bool found = false;
  for (const std::string_view prefix :
       {"word/document", "word/footnotes", "word/endnotes", "word/header", "word/footer",
        "word/comments", "ppt/slides/slide", "ppt/notesSlides/notesSlide", "ppt/diagrams/data",
        "ppt/comments/comment", "ppt/comments/modernComment"}) {
    for (const std::string& part : parts_starting_with(names, prefix)) {
      rendition.begin_part(part);
      const std::string xml = read_xml_part(archive, part).value_or("");
      OpenXmlPart(xml, styles, rendition).read();
      found = true;
    }
  }
  return found;
}

}  // namespace emend::document
