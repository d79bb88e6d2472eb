#include "document/packaged/xml_parts.h"

#include "document/markup/entities.h"
#include "unicode/encoding.h"

namespace emend::document {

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

std::optional<std::string> read_xml_part(Archive& archive, const std::string& name) {
  std::optional<std::string> bytes = archive.read(name);
  if (!bytes) return std::nullopt;
  const Encoding encoding = detect_encoding(*bytes);
  if (!encoding.is_utf8()) return std::string(DecodedText(*bytes, encoding).text());
  bytes->erase(0, encoding.mark_size);
  return bytes;
}

bool AnchoredParts::sets_aside(const Tag& tag) {
  const bool was_open = filter_.is_open();
  filter_.follow(tag);
  if (!was_open && filter_.is_open()) begin_ = tag.end;
  if (was_open && !filter_.is_open()) parts_.push_back(slice(xml_, begin_, tag.end));
  return was_open || filter_.is_open();
}

bool is_code_style(std::string_view name) {
  return contains(name, "Verbatim") || contains(name, "SourceCode") ||
         name.starts_with("Source_") || contains(name, "Preformatted") || name.ends_with("Tok") ||
         name.starts_with("HTMLCode") || name == "Code";
}

std::optional<BlockKind> block_kind_of_style(std::string_view name) {
  if (starts_with_folded(name, "heading") || name.ends_with("itle")) return BlockKind::kHeading;
  if (contains(name, "aption")) return BlockKind::kCaption;
  if (name.starts_with("List")) return BlockKind::kListItem;
  return std::nullopt;
}

}  // namespace emend::document
