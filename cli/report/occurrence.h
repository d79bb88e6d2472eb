#pragma once

// What the reports say of a finding, in the same words everywhere.

#include <string>
#include <string_view>
#include <vector>

#include "cli/report/excerpt.h"
#include "project/batch/batch.h"

namespace emend::cli {

// A finding, kept for showing after its text is gone.
struct Occurrence {
  Occurrence(const CheckedText& text, size_t index);

  std::string location;
  size_t line;
  FindingKind kind;
  std::string_view rule;
  std::string message;
  std::string word;
  std::vector<std::string> suggestions;
  Excerpt excerpt;
};

// "notes.md:2:4", printable. In a packaged document the part and paragraph or the page follow.
std::string location_of(const CheckedText& text, size_t index);
// Null unless the document is packaged.
inline const Place* place_of(const CheckedText& text, size_t index) {
  return text.place_of(text.findings[index].range.begin);
}
// "page 3" or "word/document.xml, paragraph 12". "in the name" for a name. Empty for a text file.
std::string place_label(const CheckedText& text, size_t index);
// Whether its line and column are those of the file, as they are not in a name or an office file.
inline bool is_on_a_line(const CheckedText& text, size_t index) {
  return !text.file->is_name && place_of(text, index) == nullptr;
}
// With any markup inside it.
std::string_view written_word(const CheckedText& text, size_t index);
// One sentence or two, for annotations.
std::string describe_finding(const CheckedText& text, size_t index);

// The place just after a finding, which may run over several lines.
struct EndPosition {
  size_t line;
  size_t column;
};
EndPosition end_of(const CheckedText& text, size_t index);

// The heading, then the line with the word underlined, and the message and rule beside that.
std::string render_for_terminal(const Occurrence& occurrence, bool in_colour);
// A further line below that.
std::string render_note(const Occurrence& occurrence, std::string_view note, bool in_colour);

}  // namespace emend::cli
