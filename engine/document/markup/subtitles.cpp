#include "document/markup/entities.h"
#include "document/markup/html.h"
#include "document/readers.h"

namespace emend::document {
namespace {

// Takes out tags such as <i> and <v Speaker>, overrides such as {\an8}, and the line break \N.
void read_cue_text(std::string_view text, Prose& prose) {
  static constexpr ByteSet kMarks("<{\\&");
  Scanner scanner(text, prose);
  TagReader tags(text, prose, scanner, MarkupDialect::kHtml);
  for (size_t at = kMarks.find(text); at < text.size(); at = kMarks.find(text, at)) {
    if (text[at] == '<') {
      at = tags.read(at);
    } else if (text[at] == '&') {
      at = read_entity(text, at, scanner);
    } else if (text[at] == '\\') {
      at = scanner.drop(at, at + (contains("Nnh", byte_at(text, at + 1)) ? 2 : 1));
    } else {
      const size_t close = find_within(text, "}", at, kInlineReach);
      at = close == kNowhere ? at + 1 : scanner.hide(at, close + 1);
    }
  }
  tags.finish();
}

// The text is the tenth field of a dialogue line.
void read_substation(std::string_view text, Prose& prose) {
  constexpr int kFieldsBeforeText = 9;
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    std::string_view line = lines.line();
    const bool draws_shape = contains(line, "\\p1");
    if (!line.starts_with("Dialogue:") || draws_shape) continue;
    for (int field = 0; field < kFieldsBeforeText; ++field) take_until(line, ',');
    read_cue_text(line, prose);
  }
}

}  // namespace

void read_subtitles(std::string_view text, Prose& prose) {
  if (trim_start(text).starts_with("[Script Info]") ||
      (!contains(text, "-->") && contains(text, "Dialogue:"))) {
    read_substation(text, prose);
    return;
  }
  // WebVTT also has a header, notes, styles and names for its cues, all set off by empty lines.
  const bool only_after_times = trim_start(text).starts_with("WEBVTT");
  bool in_cue = !only_after_times;
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    if (contains(lines.line(), "-->")) {
      in_cue = true;
    } else if (lines.is_empty()) {
      in_cue = !only_after_times;
    } else if (in_cue) {
      read_cue_text(lines.line(), prose);
    }
  }
}

}  // namespace emend::document
