#include "unicode/binary.h"
#include "unicode/code_pages.h"
#include "unicode/code_points.h"
#include "unicode/converter.h"
#include "unicode/declared_encoding.h"
#include "unicode/encoding.h"

namespace emend {
namespace {

using namespace std::string_view_literals;

struct ByteOrderMark {
  std::string_view bytes;
  const char* encoding;
};

// UTF-32LE comes before UTF-16LE, whose mark is the start of its own.
constexpr ByteOrderMark kByteOrderMarks[] = {{"\xEF\xBB\xBF"sv, "UTF-8"},
                                             {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                             {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                             {"\xFF\xFE"sv, "UTF-16LE"},
                                             {"\xFE\xFF"sv, "UTF-16BE"}};

// "UTF-16" and "UTF-32" leave the byte order open, so the text must show it.
std::string canonical_encoding_name(std::string_view name, std::string_view bytes) {
  UErrorCode status = U_ZERO_ERROR;
  const std::string canonical = ucnv_getName(open_converter(std::string(name)).getAlias(), &status);
  if (canonical == "UTF-16" || canonical == "UTF-32") {
    return canonical + (is_big_endian(bytes, canonical == "UTF-16" ? 2 : 4) ? "BE" : "LE");
  }
  return canonical.starts_with("UTF-") ? canonical : std::string(name);
}

// UTF-8 with a few stray bytes is still UTF-8.
bool is_mostly_utf8(std::string_view bytes) {
  size_t valid = 0;
  size_t invalid = 0;
  for (size_t position = ascii_prefix_length(bytes); position < bytes.size();) {
    const size_t start = position;
    next_code_point(bytes, position);
    ++(position - start > 1 ? valid : invalid);
    position += ascii_prefix_length(bytes.substr(position));
  }
  return invalid == 0 || valid > invalid;
}

}  // namespace

Encoding detect_encoding(std::string_view bytes, const EncodingHints& hints) {
  const std::string chosen = hints.name.empty() ? "" : canonical_encoding_name(hints.name, bytes);
  for (const ByteOrderMark& mark : kByteOrderMarks) {
    if (bytes.starts_with(mark.bytes) && (chosen.empty() || chosen.starts_with("UTF-"))) {
      return {mark.encoding, mark.bytes.size()};
    }
  }
  if (!chosen.empty()) return {chosen};
  if (const std::string_view wide = unmarked_wide_encoding(bytes); !wide.empty())
    return {std::string(wide)};
  // Legacy text is hardly ever valid UTF-8, while converted files often keep a stale declaration.
  const bool is_plain = is_ascii(bytes);
  if (!is_plain && is_mostly_utf8(bytes)) return {};
  // For ASCII the declaration still says how to write a correction.
  if (std::string declared = declared_encoding(bytes); !declared.empty())
    return {std::move(declared)};
  return is_plain ? Encoding{} : guess_code_page(bytes, hints.language);
}

}  // namespace emend
