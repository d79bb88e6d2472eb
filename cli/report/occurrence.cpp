#include "cli/report/occurrence.h"

#include <algorithm>

#include "check/lines.h"
#include "check/rules/table.h"
#include "cli/report/colour.h"
#include "cli/terminal.h"
#include "unicode/code_points.h"

namespace emend::cli {
namespace {

std::string margin(const Occurrence& occurrence, bool is_numbered, std::string_view rule,
                   bool in_colour) {
  constexpr size_t kLeastDigits = 4;
  const std::string number = std::to_string(occurrence.line);
  std::string text = is_numbered ? number : "";
  text.insert(0, std::max(number.size(), kLeastDigits) + 1 - text.size(), ' ');
  return painted(text.append(" ").append(rule), kBlue, in_colour) + " ";
}

}  // namespace

Occurrence::Occurrence(const CheckedText& text, size_t index)
    : location(location_of(text, index)),
      line(text.positions[index].line),
      kind(text.findings[index].kind),
      rule(text.findings[index].rule->name),
      message(printable(text.findings[index].message)),
      word(printable(text.findings[index].word)),
      excerpt(make_excerpt(text.source(), text.findings[index].range)) {
  for (const Suggestion& suggestion : text.findings[index].suggestions) {
    suggestions.push_back(printable(suggestion.text));
  }
}

std::string location_of(const CheckedText& text, size_t index) {
  const Position& position = text.positions[index];
  const std::string place = place_label(text, index);
  return printable(text.file->path.string() + ":" + std::to_string(position.line) + ":" +
                   std::to_string(position.column) + (place.empty() ? "" : " (" + place + ")"));
}

std::string place_label(const CheckedText& text, size_t index) {
  const Place* place = place_of(text, index);
  if (place == nullptr) return text.file->is_name ? "in the name" : "";
  if (place->page > 0) return "page " + std::to_string(place->page);
  return place->part + ", paragraph " + std::to_string(place->paragraph);
}

std::string_view written_word(const CheckedText& text, size_t index) {
  return text_of(text.source(), text.findings[index].range);
}

std::string describe_finding(const CheckedText& text, size_t index) {
  const Finding& finding = text.findings[index];
  std::string message = finding.message;
  std::string_view before = " Suggestions: ";
  for (const Suggestion& suggestion : finding.suggestions) {
    message.append(std::exchange(before, ", ")).append(suggestion.text);
  }
  if (!finding.suggestions.empty()) message += ".";
  const std::string place = place_label(text, index);
  return printable(place.empty() ? message : message + " (" + place + ")");
}

EndPosition end_of(const CheckedText& text, size_t index) {
  EndPosition end{text.positions[index].line, text.positions[index].column};
  for (document::LineCursor lines(written_word(text, index)); !lines.done(); lines.next()) {
    if (lines.begin() > 0) end = {end.line + 1, 1};
    end.column += count_code_points(lines.line());
  }
  return end;
}

std::string render_for_terminal(const Occurrence& occurrence, bool in_colour) {
  const std::string_view colour = occurrence.kind == FindingKind::kUnknown ? kYellow : kRed;
  const Excerpt& excerpt = occurrence.excerpt;
  std::string text = painted(occurrence.location + ":", kBold, in_colour) + " " +
                     painted(kind_name(occurrence.kind), colour, in_colour) + ": " +
                     occurrence.word;
  if (!occurrence.suggestions.empty()) {
    text += " → " + painted(join(occurrence.suggestions, ", "), kGreen, in_colour);
  }
  text += "\n" + margin(occurrence, true, "|", in_colour) + excerpt.before;
  text += painted(excerpt.word, colour, in_colour) + excerpt.after;
  text += "\n" + margin(occurrence, false, "|", in_colour);
  text.append(display_width(excerpt.before), ' ');
  const std::string underline(std::max<size_t>(display_width(excerpt.word), 1), '^');
  text.append(painted(underline, colour, in_colour)).append(" ").append(occurrence.message);
  return text.append(" [").append(occurrence.rule).append("]\n");
}

std::string render_note(const Occurrence& occurrence, std::string_view note, bool in_colour) {
  return margin(occurrence, false, "=", in_colour).append(note).append("\n");
}

}  // namespace emend::cli
