// Manual pages, with the man and mdoc macros.

#include "document/markup/entities.h"
#include "document/readers.h"
#include "document/scanner.h"
#include "document/vocabulary.h"
#include "unicode/normalize.h"

namespace emend::document {
namespace {

// The end of a name in an escape: one character, (xx or [long].
size_t skip_roff_name(std::string_view line, size_t at) {
  if (byte_at(line, at) == '[') return find_past(line, "]", at);
  return at + (byte_at(line, at) == '(' ? 3 : 1);
}

// What a special character such as \(:a or \[u00E9] adds to a word. Empty for a symbol.
std::string roff_letter(std::string_view name) {
  if (name.size() > 4 && name[0] == 'u') {
    std::string letters;
    for (const std::string_view code : split(name.substr(1), '_')) {
      letters += parse_entity("&#x" + std::string(code), 0).text;
    }
    return to_nfc(letters);
  }
  constexpr std::string_view kAccents = "`'^~:ov,";
  constexpr std::u32string_view kMarks = U"\u0300\u0301\u0302\u0303\u0308\u030A\u030C\u0327";
  const size_t accent =
      name.size() == 2 && is_ascii_letter(name[1]) ? kAccents.find(name[0]) : kNowhere;
  // Other pairs with o and v are symbols, such as \(oq and \(va.
  if (accent != kNowhere && (!is_ascii_letter(name[0]) || is_listed(name, "oa oA vs vS vz vZ"))) {
    return accented(name.substr(1), kMarks[accent]);
  }
  return std::string(
      listed_value(name, " aq=' cq=' ss=ß ae=æ AE=Æ oe=œ OE=Œ /o=ø /O=Ø /l=ł /L=Ł "));
}

size_t read_roff_escape(std::string_view line, size_t at, Scanner& scanner) {
  const char kind = byte_at(line, at + 1);
  if (kind == '"' || kind == '#') return scanner.drop(at, line.size());
  if (kind == '-') return scanner.replace(at, at + 2, "-");
  if (contains("&%:", kind)) return scanner.hide(at, at + 2);
  if (contains("f*nm", kind)) return scanner.drop_with_ending(at, skip_roff_name(line, at + 2));
  if (kind == 's')
    return scanner.drop(
        at, skip_while(line, at + 2, [](char byte) { return contains("+-0123456789", byte); }));
  if (contains("hvwlXN", kind))
    return scanner.drop(at, find_past(line, slice(line, at + 2, at + 3), at + 3));
  const size_t end = is_high_byte(kind) ? at + 1 : skip_roff_name(line, at + 1);
  const std::string letter = roff_letter(slice(line, at + 2, kind == '[' ? end - 1 : end));
  return letter.empty() || end > line.size() ? scanner.drop(at, end)
                                             : scanner.replace(at, end, letter);
}

void read_roff_text(std::string_view line, Prose& prose, SpanKind kind) {
  Scanner scanner(line, prose, kind);
  for (size_t at = line.find('\\'); at != kNowhere; at = line.find('\\', at)) {
    // Bold and italics mark commands and their parameters.
    const size_t font_end =
        has_at(line, at, "\\fB") || has_at(line, at, "\\fI") ? line.find('\\', at + 3) : kNowhere;
    at = font_end != kNowhere ? scanner.take(scanner.drop(at, at + 3), font_end, SpanKind::kString)
                              : read_roff_escape(line, at, scanner);
  }
  scanner.finish();
}

}  // namespace

void read_roff(std::string_view text, Prose& prose, Restarts& restarts) {
  bool in_example = false;
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    const std::string_view line = lines.line();
    const bool is_request = line.starts_with('.') || line.starts_with('\'');
    const size_t name_begin = skip_blanks(line, 1);
    const size_t name_end = is_request ? skip_while(line, name_begin, is_ascii_alphanumeric) : 0;
    const std::string_view name = slice(line, name_begin, name_end);
    const bool is_heading = is_listed(name, "SH SS Sh Ss");
    const bool is_item = is_listed(name, "IP TP It");
    if (!in_example &&
        (is_heading || is_item || is_listed(name, "PP LP P Pp sp") || line.empty())) {
      if (restarts.offer(lines.begin())) return;
      prose.begin_block(is_heading ? BlockKind::kHeading
                                   : (is_item ? BlockKind::kListItem : BlockKind::kParagraph));
    }
    if (is_listed(name, "nf EX Vb Bd de de1 ig TS EQ PS")) in_example = true;
    if (is_listed(name, "fi EE Ve Ed TE EN PE SH Sh") || trim(line) == "..") in_example = false;
    if (in_example) continue;
    if (!is_request || is_listed(name, "SH SS Sh Ss Nd")) {
      read_roff_text(line.substr(name_end), prose, SpanKind::kProse);
      if (is_heading) prose.begin_block(BlockKind::kParagraph);
    } else if (is_listed(name, "B I BR IR RB RI BI IB IP Em Sy Dq")) {
      read_roff_text(line.substr(name_end), prose, SpanKind::kString);
    }
  }
}

}  // namespace emend::document
