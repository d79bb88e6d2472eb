// Of a catalogue the translations are checked, and of a template the original messages.

#include "document/code/string_literal.h"
#include "document/readers.h"

namespace emend::document {
namespace {

// The quoted strings from the current line on, as one text: a word may span two of them.
Prose join_po_strings(std::string_view text, LineCursor& lines) {
  Prose joined(text);
  size_t previous_end = kNowhere;
  do {
    const std::string_view line = lines.line();
    const size_t open = find_past(line, "\"", 0);
    const size_t close = line.rfind('"');
    const size_t begin = lines.begin() + open;
    joined.replace(slice(text, previous_end, begin), {});
    previous_end = close != kNowhere && close >= open ? lines.begin() + close : lines.end();
    joined.add(slice(text, begin, previous_end));
    lines.next();
  } while (trim_start(lines.line()).starts_with('"'));
  return joined;
}

std::string_view po_header_language(std::string_view header) {
  constexpr std::string_view kField = "\\nLanguage:";
  const size_t value =
      header.starts_with(kField.substr(2)) ? kField.size() - 2 : find_past(header, kField, 0);
  return trim(slice(header, value, header.find('\\', value)));
}

bool has_translations(std::string_view text) {
  bool is_header = false;
  for (LineCursor lines(text); !lines.done();) {
    const std::string_view line = trim_start(lines.line());
    if (line.starts_with("msgid ")) {
      is_header = join_po_strings(text, lines).text().empty();
    } else if (line.starts_with("msgstr")) {
      const Prose message = join_po_strings(text, lines);
      if (!(is_header ? po_header_language(message.text()) : message.text()).empty()) return true;
    } else {
      lines.next();
    }
  }
  return false;
}

}  // namespace

void read_gettext(std::string_view text, Prose& prose) {
  const std::string_view checked = has_translations(text) ? "msgstr" : "msgid";
  std::string original;
  for (LineCursor lines(text); !lines.done();) {
    const std::string_view line = trim_start(lines.line());
    if (!line.starts_with("msg")) {
      lines.next();
      continue;
    }
    const Prose message = join_po_strings(text, lines);
    if (line.starts_with("msgid ")) original = message.text();
    if (line.starts_with("msgstr") && original.empty()) {
      prose.set_language(po_header_language(message.text()));
    } else if (line.starts_with(checked) &&
               !is_listed(original, "translator-credits translator_credits")) {
      // A lone mark is an access key. Several belong to names such as max_line_length.
      const bool has_access_key =
          std::ranges::count(original, '_') == 1 || std::ranges::count(original, '&') == 1;
      const bool is_name = contains(original, '_') && original.find('_') > 1 &&
                           std::ranges::none_of(original, is_ascii_upper);
      Prose words(message.text());
      read_string_literal(message.text(),
                          {.kind = SpanKind::kProse, .accelerators = has_access_key && !is_name},
                          words);
      prose.add_nested(words, message);
    }
  }
}

}  // namespace emend::document
