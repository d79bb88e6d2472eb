#include "unicode/declared_encoding.h"

#include <utility>

#include "support/lines.h"
#include "support/strings.h"
#include "unicode/converter.h"
#include "unicode/encoding.h"

namespace emend {
namespace {

constexpr size_t kDeclarationReach = 2048;

// Names that TeX, Python and Emacs use. As in browsers, Latin-1 stands for its usual superset.
constexpr std::pair<std::string_view, std::string_view> kEncodingAliases[] = {
    {"ansinew", "windows-1252"},   {"applemac", "macintosh"},   {"macroman", "macintosh"},
    {"latin9", "ISO-8859-15"},     {"latin1", "windows-1252"},  {"iso88591", "windows-1252"},
    {"isolatin1", "windows-1252"}, {"isolatin2", "ISO-8859-2"}, {"isolatin9", "ISO-8859-15"},
    {"cp932", "Shift_JIS"},        {"cp949", "windows-949"}};

std::string_view encoding_name_after(std::string_view text, std::string_view key) {
  const size_t found = text.find(key);
  if (found == std::string_view::npos) return {};
  text.remove_prefix(found + key.size());
  const size_t begin = text.find_first_not_of(" \t\"'=:");
  if (begin == std::string_view::npos || text.find_first_of("=:") >= begin) return {};
  text.remove_prefix(begin);
  return text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_"));
}

std::string_view find_declaration(std::string_view head) {
  if (head.starts_with("<?xml")) {
    const std::string_view name = encoding_name_after(head.substr(0, head.find('>')), "encoding");
    if (!name.empty()) return name;
  }
  std::string_view rest = head;
  for (int number = 0; number < 2; ++number) {
    const std::string_view line = trim(take_line(rest));
    const std::string_view name =
        line.find_first_of("#%;/.") == 0 ? encoding_name_after(line, "coding") : "";
    if (!name.empty()) return name;
  }
  // A text that merely speaks of these things does not begin the way those formats do.
  const char first = trim(head).empty() ? '\0' : trim(head).front();
  if (first == '<' && contains(head, "<meta"))
    return encoding_name_after(head.substr(head.find("<meta")), "charset");
  if (const size_t header = head.find("\"content-type:");
      header != std::string_view::npos && contains(head, "msgid \"\"")) {
    return encoding_name_after(head.substr(header), "charset");
  }
  for (rest = first == '\\' || first == '%' ? head : ""; !rest.empty();) {
    std::string_view line = take_line(rest);
    line = line.substr(0, line.find('%'));
    if (const size_t close = line.find("]{inputenc}"); close != std::string_view::npos) {
      line = line.substr(0, close);
      return trim(line.substr(line.find_last_of("[,") + 1));
    }
  }
  return {};
}

}  // namespace

std::string declared_encoding(std::string_view start) {
  start = start.substr(0, kDeclarationReach);
  const std::string head = to_ascii_lower(start);
  std::string_view name = find_declaration(head);
  for (const std::string_view line_ends : {"-unix", "-dos"}) {
    if (name.ends_with(line_ends)) name.remove_suffix(line_ends.size());
  }
  if (name.empty() || name.starts_with("utf")) return {};
  std::string bare(name);
  std::erase_if(bare, [](char byte) { return !is_ascii_alphanumeric(byte); });
  for (const auto& [alias, known] : kEncodingAliases) {
    if (bare == alias) return std::string(known);
  }
  UErrorCode status = U_ZERO_ERROR;
  const std::string written(name);
  const icu::LocalUConverterPointer converter(ucnv_open(written.c_str(), &status));
  // The declaration was read as ASCII, so it cannot truly be in a wide encoding or in EBCDIC.
  const bool usable = U_SUCCESS(status) && ucnv_getType(converter.getAlias()) != UCNV_US_ASCII &&
                      DecodedText(written, {written}).text() == written;
  return usable ? written : "";
}

}  // namespace emend
