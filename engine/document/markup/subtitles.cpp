#include "document/markup/entities.h"
#include "document/markup/html.h"
#include "document/readers.h"

namespace emend::document {
namespace {

// Takes out tags such as <i> and <v Speaker>, overrides such as {\an8}, and the line break \N.
void read_cue_text(std::string_view text, Prose& prose) {
  static constexpr ByteSet kMarks("<{\\&");
  Scanner scanner(text, prose);
  Restarts whole;
  TagReader tags(text, prose, scanner, whole, MarkupDialect::kHtml);
  prose.begin_block(BlockKind::kFragment);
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
void read_substation(std::string_view text, Prose& prose, Restarts& restarts) {
  constexpr int kFieldsBeforeText = 9;
  for (LineCursor lines(text); !lines.done() && !restarts.offer(lines.begin()); lines.next()) {
    std::string_view line = lines.line();
    const bool draws_shape = contains(line, "\\p1");
    if (!line.starts_with("Dialogue:") || draws_shape) continue;
    for (int field = 0; field < kFieldsBeforeText; ++field) take_until(line, ',');
    read_cue_text(line, prose);
  }
}

}  // namespace

std::string survey_subtitles(std::string_view text) {
  if (trim_start(text).starts_with("WEBVTT")) return "vtt";
  const bool is_substation = trim_start(text).starts_with("[Script Info]") ||
                             (!contains(text, "-->") && contains(text, "Dialogue:"));
  return is_substation ? "ass" : "srt";
}

void read_subtitles(std::string_view text, Prose& prose, Restarts& restarts) {
  if (restarts.state().variant == "ass") return read_substation(text, prose, restarts);
  // WebVTT also has a header, notes, styles and names for its cues, all set off by empty lines.
  const bool only_after_times = restarts.state().variant == "vtt";
  bool in_cue = !only_after_times;
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    if (lines.is_empty() && restarts.offer(lines.begin())) return;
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
