// EPUB, whose chapters are HTML.

#include <charconv>
#include <filesystem>
#include <map>

#include "document/markup/html.h"
#include "document/packaged/xml_parts.h"
#include "support/error.h"

namespace emend::document {
namespace {

// A reference in an EPUB is a URL relative to the package file.
std::string epub_member_name(std::string_view package, std::string_view reference) {
  std::string path(package.substr(0, package.rfind('/') + 1));
  const std::string url = with_entities_decoded(reference.substr(0, reference.find('#')));
  for (size_t at = 0; at < url.size(); ++at) {
    unsigned code = 0;
    const std::string_view digits = slice(url, at + 1, at + 3);
    const bool escaped =
        url[at] == '%' && digits.size() == 2 &&
        std::from_chars(digits.data(), digits.data() + 2, code, 16).ptr == digits.data() + 2;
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
  size_t previous_end = 0;
  for (const Span& run : prose.spans()) {
    const std::string_view text = slice(prose.text(), 0, run.range.end);
    for (size_t at = skip_spaces(text, run.range.begin); at < text.size();) {
      const size_t end = skip_while(text, at, [](char byte) { return !is_ascii_space(byte); });
      const size_t source = prose.source_range({at, end}).begin;
      for (; next_break != breaks.end() && *next_break <= source; ++next_break)
        rendition.end_paragraph();
      const Block block = prose.block_at(at);
      if (block.range.begin >= previous_end) {
        rendition.begin_block(block.kind);
      } else if (prose.hides_word_in({previous_end, at})) {
        rendition.begin_block(BlockKind::kFragment);
      }
      previous_end = end;
      rendition.append(" ", run.language, run.kind);
      rendition.append(slice(text, at, end), run.language, run.kind);
      at = skip_spaces(text, end);
    }
  }
}

}  // namespace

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

}  // namespace emend::document
