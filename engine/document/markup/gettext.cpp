// Of a catalogue the translations are checked, and of a template the original messages.

#include "document/code/string_literal.h"
#include "document/markup/rst_inline.h"
#include "document/readers.h"

namespace emend::document {
namespace {

// The quoted strings from the current line on, as one text: a word may span two of them.
Prose join_po_strings(std::string_view text, LineCursor& lines, bool decodes_escapes = false) {
  Prose joined(text);
  size_t previous_end = kNowhere;
  do {
    const std::string_view line = lines.line();
    const size_t open = find_past(line, "\"", 0);
    const size_t close = line.rfind('"');
    const size_t begin = lines.begin() + open;
    joined.replace(slice(text, previous_end, begin), {});
    previous_end = close != kNowhere && close >= open ? lines.begin() + close : lines.end();
    const std::string_view content = slice(text, begin, previous_end);
    decodes_escapes ? add_unescaped(content, joined) : joined.add(content);
    lines.next();
  } while (trim_start(lines.line()).starts_with('"'));
  return joined;
}

bool continues_po_string(std::string_view text, const LineCursor& lines) {
  return byte_at(text, skip_blanks(text, lines.next_begin())) == '"';
}

std::string_view po_header_language(std::string_view header) {
  constexpr std::string_view kField = "\\nLanguage:";
  const size_t value =
      header.starts_with(kField.substr(2)) ? kField.size() - 2 : find_past(header, kField, 0);
  return trim(slice(header, value, header.find('\\', value)));
}

// Whether a message of a manual has code spans or roles. Programs quote names as `name' instead.
bool has_inline_markup(std::string_view message) {
  const size_t close = message.find('`', find_past(message, "`", 0));
  return close != kNowhere && !is_ascii_space(message[close - 1]);
}

// What the original emphasises and a translation keeps as it is, is the name of a parameter.
ParameterNames emphasised_names(std::string_view original) {
  ParameterNames names;
  for (size_t at = original.find('*'); at != kNowhere; at = original.find('*', at + 1)) {
    const size_t end = skip_while(original, at + 1, is_name_byte);
    if (end > at + 1 && byte_at(original, end) == '*') names.add(slice(original, at + 1, end));
  }
  return names;
}

void read_po_message(const Prose& message, std::string_view original, Prose& prose) {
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

void read_po_markup(const Prose& decoded, const ParameterNames& names, Prose& prose) {
  Prose words(decoded.text());
  read_rst_inline(decoded.text(), words, names);
  prose.add_nested(words, decoded);
}

}  // namespace

// The keyword of the messages to check. A template has no language and no translation.
std::string survey_gettext(std::string_view text) {
  bool is_header = false;
  for (LineCursor lines(text); !lines.done();) {
    const std::string_view line = trim(lines.line());
    if (line.starts_with("msgid ")) {
      is_header = line.ends_with(" \"\"") && !continues_po_string(text, lines);
    } else if (line.starts_with("msgstr") &&
               (!line.ends_with(" \"\"") || continues_po_string(text, lines))) {
      const Prose message = join_po_strings(text, lines);
      if (!(is_header ? po_header_language(message.text()) : message.text()).empty())
        return "msgstr";
      continue;
    }
    lines.next();
  }
  return "msgid";
}

void read_gettext(std::string_view text, Prose& prose, Restarts& restarts) {
  const std::string_view checked = restarts.state().variant;
  std::string original;
  for (LineCursor lines(text); !lines.done();) {
    const std::string_view line = trim_start(lines.line());
    if (!line.starts_with("msg")) {
      lines.next();
      continue;
    }
    if (line.starts_with("msgid ") && restarts.offer(lines.begin())) return;
    LineCursor first = lines;
    const Prose message = join_po_strings(text, lines);
    if (line.starts_with("msgid ")) original = message.text();
    if (line.starts_with("msgstr") && original.empty()) {
      prose.set_language(po_header_language(message.text()));
    } else if (line.starts_with(checked) &&
               !is_listed(original, "translator-credits translator_credits")) {
      // The program finds a translation by its original.
      if (checked == "msgid") prose.pin(slice(text, first.begin(), lines.begin()), Pin::kLabel);
      prose.begin_block(BlockKind::kFragment);
      const ParameterNames names =
          checked == "msgid" ? ParameterNames() : emphasised_names(original);
      if (has_inline_markup(message.text()) || !names.notes().empty()) {
        read_po_markup(join_po_strings(text, first, true), names, prose);
      } else {
        read_po_message(message, original, prose);
      }
    }
  }
}

}  // namespace emend::document
