// Documents that are XML in a ZIP archive: Office Open XML, OpenDocument and EPUB.

#include <charconv>
#include <filesystem>
#include <map>

#include "document/markup/entities.h"
#include "document/markup/html.h"
#include "document/packaged/archive.h"
#include "document/packaged/rendition.h"
#include "document/readers.h"
#include "support/error.h"
#include "unicode/encoding.h"

namespace emend::document {
namespace {

std::string with_entities_decoded(std::string_view text) {
  std::string decoded;
  size_t copied = 0;
  for (size_t at = text.find('&'); at != kNowhere; at = text.find('&', at + 1)) {
    const Entity entity = parse_entity(text, at);
    if (entity.end == kNowhere) continue;
    const std::string_view name = slice(text, at, entity.end);
    const std::string_view sign =
        name == "&lt;" ? "<" : (name == "&gt;" ? ">" : (name == "&quot;" ? "\"" : " "));
    decoded.append(slice(text, copied, at)).append(entity.text.empty() ? sign : entity.text);
    copied = entity.end;
  }
  return decoded.append(slice(text, copied));
}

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

std::optional<std::string> read_xml_part(Archive& archive, const std::string& name) {
  std::optional<std::string> bytes = archive.read(name);
  if (!bytes) return std::nullopt;
  const Encoding encoding = detect_encoding(*bytes);
  if (!encoding.is_utf8()) return std::string(DecodedText(*bytes, encoding).text());
  bytes->erase(0, encoding.mark_size);
  return bytes;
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

bool is_code_style(std::string_view name) {
  return contains(name, "Verbatim") || contains(name, "SourceCode") ||
         name.starts_with("Source_") || contains(name, "Preformatted") || name.ends_with("Tok") ||
         name.starts_with("HTMLCode") || name == "Code";
}

// Word marks nearly all text with the language of the author's keyboard, whatever it is written in.
// So only a mark that differs from the document's own says anything.
void read_open_xml_part(std::string_view xml, std::string_view usual_language,
                        RenditionBuilder& rendition) {
  ElementFilter left_out("del moveFrom Fallback oMath rt pPrChange rPrChange tabs");
  bool is_code_paragraph = false;
  bool is_unchecked_run = false;
  std::string_view language;
  for_each_tag(xml, [&](std::string_view text, const Tag& tag) {
    left_out.follow(tag);
    const std::string_view name = tag.local_name();
    if (left_out.is_open()) return;
    const auto value = [&] { return tag.attribute("w:val").value_or(""); };
    if (name == "t" && tag.closing) {
      if (is_code_paragraph || is_unchecked_run)
        return rendition.append_unchecked(with_entities_decoded(text));
      rendition.append(with_entities_decoded(text),
                       language.substr(0, 2) == usual_language.substr(0, 2) ? "" : language);
    } else if (name == "p" || name == "r") {
      if (name == "p") rendition.end_paragraph();
      is_code_paragraph = is_code_paragraph && name == "r";
      is_unchecked_run = false;
      language = {};
    } else if (name == "pStyle") {
      is_code_paragraph = is_code_style(value());
    } else if (name == "rStyle" || name == "noProof") {
      is_unchecked_run =
          is_unchecked_run ||
          (name == "rStyle" ? is_code_style(value()) : !is_listed(value(), "0 false off"));
    } else if (name == "lang") {
      language = value();
    } else if (name == "noBreakHyphen") {
      rendition.append("-", language);
    } else if (is_listed(name, "tab br cr sym oMath footnoteReference endnoteReference")) {
      rendition.append(" ", language);
    }
  });
}

// slide2.xml comes before slide10.xml.
std::vector<std::string> parts_starting_with(const std::vector<std::string>& names,
                                             std::string_view prefix) {
  std::vector<std::string> parts;
  std::ranges::copy_if(names, std::back_inserter(parts), [&](const std::string& name) {
    return name.starts_with(prefix) &&
           slice(name, skip_while(name, prefix.size(), is_ascii_digit)) == ".xml";
  });
  std::ranges::sort(parts, {}, [](const std::string& name) {
    return std::pair(name.size(), std::string_view(name));
  });
  return parts;
}

bool read_open_xml(Archive& archive, RenditionBuilder& rendition) {
  std::string usual_language;
  for_each_tag(read_xml_part(archive, "word/styles.xml").value_or(""),
               [&](std::string_view, const Tag& tag) {
                 if (tag.local_name() == "lang" && usual_language.empty())
                   usual_language = tag.attribute("w:val").value_or("");
               });
  const std::vector<std::string> names = archive.names();
  bool found = false;
  for (const std::string_view prefix :
       {"word/document", "word/footnotes", "word/endnotes", "word/header", "word/footer",
        "word/comments", "ppt/slides/slide", "ppt/notesSlides/notesSlide"}) {
    for (const std::string& part : parts_starting_with(names, prefix)) {
      rendition.begin_part(part);
      read_open_xml_part(read_xml_part(archive, part).value_or(""), usual_language, rendition);
      found = true;
    }
  }
  return found;
}

// Spans nest, and each names a style that may set a language or stand for code.
class OpenDocumentPart {
 public:
  explicit OpenDocumentPart(RenditionBuilder& rendition) : rendition_(rendition) {}

  void read(std::string_view text, const Tag& tag) {
    if (!open_.empty() && !left_out_.is_open()) append(with_entities_decoded(text));
    left_out_.follow(tag);
    const std::string_view name = tag.local_name();
    if (name == "style" && !tag.closing) {
      defined_ = &styles_[tag.attribute("style:name").value_or("")];
      defined_->is_code = is_code_style(tag.attribute("style:parent-style-name").value_or(""));
    } else if (name == "style") {
      defined_ = nullptr;
    } else if (name == "text-properties" && defined_ != nullptr) {
      defined_->language = tag.attribute("fo:language").value_or("");
      defined_->is_code = defined_->is_code || defined_->language == "zxx";
    } else if (name == "p" || name == "h" || name == "span") {
      if (name != "span") rendition_.end_paragraph();
      follow_nesting(tag);
    } else if (is_listed(name, "s tab line-break note frame")) {
      append(" ");
    }
  }

 private:
  struct Style {
    std::string_view language;
    bool is_code = false;
  };

  void follow_nesting(const Tag& tag) {
    if (tag.closing && !open_.empty()) open_.pop_back();
    if (tag.closing || tag.self_closing) return;
    if (open_.size() == kMaxNesting)
      throw Error(ErrorCode::kLimitExceeded,
                  "its text is nested deeper than the limit of " + std::to_string(kMaxNesting));
    const std::string_view name = tag.attribute("text:style-name").value_or("");
    const Style outer = open_.empty() || tag.local_name() != "span" ? Style() : open_.back();
    const Style& own = styles_[name];
    open_.push_back({own.language.empty() ? outer.language : own.language,
                     outer.is_code || own.is_code || is_code_style(name)});
  }

  void append(std::string_view text) {
    if (open_.empty() || open_.back().is_code) return rendition_.append_unchecked(text);
    rendition_.append(text, open_.back().language);
  }

  RenditionBuilder& rendition_;
  ElementFilter left_out_{
      "tracked-changes note-citation creator creator-initials date binary-data math"};
  std::map<std::string_view, Style> styles_;
  Style* defined_ = nullptr;
  std::vector<Style> open_;
};

bool read_open_document(Archive& archive, RenditionBuilder& rendition) {
  if (contains(archive.read("META-INF/manifest.xml").value_or(""), "encryption-data")) {
    throw Error(ErrorCode::kUnsupported, "it is protected by a password; save a copy without one");
  }
  // The styles hold the headers and footers.
  for (const std::string name : {"content.xml", "styles.xml"}) {
    const std::optional<std::string> xml = read_xml_part(archive, name);
    if (!xml) return name != "content.xml";
    rendition.begin_part(name);
    OpenDocumentPart part(rendition);
    for_each_tag(*xml, [&](std::string_view text, const Tag& tag) { part.read(text, tag); });
  }
  return true;
}

// A reference in an EPUB is a URL relative to the package file.
std::string epub_member_name(std::string_view package, std::string_view reference) {
  std::string path(package.substr(0, package.rfind('/') + 1));
  const std::string url = with_entities_decoded(reference.substr(0, reference.find('#')));
  for (size_t at = 0; at < url.size(); ++at) {
    unsigned code = 0;
    const std::string_view digits = slice(url, at + 1, at + 3);
    const bool escaped =
        url[at] == '%' && digits.size() == 2 &&
        std::from_chars(digits.begin(), digits.end(), code, 16).ptr == digits.end();
    path.push_back(escaped ? static_cast<char>(code) : url[at]);
    at += escaped ? 2 : 0;
  }
  return std::filesystem::path(path).lexically_normal().string();
}

// The HTML reader finds the words; the block elements between them end the paragraphs.
void read_epub_chapter(std::string_view html, RenditionBuilder& rendition) {
  Prose prose(html);
  read_embedded_markup(html, prose, MarkupDialect::kHtml);
  std::vector<size_t> breaks;
  for_each_tag(html, [&](std::string_view, const Tag& tag) {
    if (is_listed(
            tag.name,
            "p div h1 h2 h3 h4 h5 h6 li dt dd td th title caption figcaption blockquote pre body"))
      breaks.push_back(tag.end);
  });
  auto next_break = breaks.begin();
  for (const Span& run : prose.spans()) {
    const std::string_view text = slice(prose.text(), 0, run.range.end);
    for (size_t at = skip_spaces(text, run.range.begin); at < text.size();) {
      const size_t end = skip_while(text, at, [](char byte) { return !is_ascii_space(byte); });
      const size_t source = prose.source_range({at, end}).begin;
      for (; next_break != breaks.end() && *next_break <= source; ++next_break)
        rendition.end_paragraph();
      rendition.append(" ", run.language, run.kind);
      rendition.append(slice(text, at, end), run.language, run.kind);
      at = skip_spaces(text, end);
    }
  }
}

bool read_epub(Archive& archive, RenditionBuilder& rendition) {
  std::string package;
  for_each_tag(read_xml_part(archive, "META-INF/container.xml").value_or(""),
               [&](std::string_view, const Tag& tag) {
                 if (tag.local_name() == "rootfile" && package.empty())
                   package = epub_member_name("", tag.attribute("full-path").value_or(""));
               });
  const std::optional<std::string> contents =
      package.empty() ? std::nullopt : read_xml_part(archive, package);
  if (!contents) return false;
  std::map<std::string_view, std::string_view> references;
  std::vector<std::string_view> reading_order;
  for_each_tag(*contents, [&](std::string_view, const Tag& tag) {
    if (tag.local_name() == "item" &&
        contains(tag.attribute("media-type").value_or("html"), "html")) {
      references[tag.attribute("id").value_or("")] = tag.attribute("href").value_or("");
    }
    if (tag.local_name() == "itemref") reading_order.push_back(tag.attribute("idref").value_or(""));
  });
  const std::string encrypted = archive.read("META-INF/encryption.xml").value_or("");
  if (contains(encrypted, "html\"")) throw Error(ErrorCode::kUnsupported, "its text is encrypted");
  for (const std::string_view id : reading_order) {
    const auto reference = references.extract(id);
    if (reference.empty() || reference.mapped().empty()) continue;
    const std::string name = epub_member_name(package, reference.mapped());
    const std::optional<std::string> html = read_xml_part(archive, name);
    if (!html)
      throw Error(ErrorCode::kBadInput, "it is damaged: its chapter " + name + " is missing");
    rendition.begin_part(name);
    read_epub_chapter(*html, rendition);
  }
  return true;
}

}  // namespace

Prose unpack_office(std::string_view bytes) {
  Archive archive(bytes);
  RenditionBuilder rendition;
  if (!read_epub(archive, rendition) && !read_open_xml(archive, rendition) &&
      !read_open_document(archive, rendition)) {
    throw Error(ErrorCode::kBadInput,
                "it is a ZIP archive, but holds no DOCX, ODT or EPUB document");
  }
  return std::move(rendition).finish();
}

}  // namespace emend::document
