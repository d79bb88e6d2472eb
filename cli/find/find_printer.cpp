#include "cli/find/find_printer.h"

#include "cli/output.h"
#include "cli/terminal.h"
#include "search/filters/byte_scans.h"
#include "search/filters/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::cli {
namespace {

// As grep has them.
constexpr std::string_view kMatchColour = "\x1B[1;31m";
constexpr std::string_view kFoundPathColour = "\x1B[35m";
constexpr std::string_view kNumberColour = "\x1B[32m";

}  // namespace

std::string_view FindPrinter::content(size_t begin, size_t end) const {
  std::string_view line = blocks_.text().substr(begin, end - begin);
  if (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

// A pipe gets the text as it is, for the next program to work on. What is meant for eyes cannot
// steer the terminal.
void FindPrinter::append_text(std::string_view text) {
  if (request_.is_terminal || request_.has_colour) return append_printable(output_, text);
  output_ += text;
}

void FindPrinter::append_coloured(std::string_view text, std::string_view colour) {
  if (request_.has_colour) output_ += colour;
  append_text(text);
  if (request_.has_colour) output_ += "\x1B[m";
}

void FindPrinter::append_prefix(size_t number, size_t stored_offset, char separator) {
  const auto field = [&](std::string_view text, std::string_view colour) {
    append_coloured(text, colour);
    output_ += separator;
  };
  if (request_.shows_path) field(path_, kFoundPathColour);
  if (request_.shows_line_number) field(std::to_string(number), kNumberColour);
  if (request_.shows_offset) field(std::to_string(stored_offset), kNumberColour);
}

void FindPrinter::append_line_start(size_t number, size_t stored_offset, char separator) {
  if (request_.has_context() && last_printed_ > 0 && number > last_printed_ + 1) output_ += "--\n";
  last_printed_ = number;
  append_prefix(number, stored_offset, separator);
}

void FindPrinter::append_context(const Line& line) {
  append_line_start(line.number, line.stored_offset, '-');
  append_text(line.text);
  output_ += '\n';
}

void FindPrinter::pass(size_t begin, size_t end) {
  const std::string_view text = blocks_.text().substr(0, end);
  const auto take_next = [&] {
    const size_t line_end = end_of_line(text, begin);
    Line line{line_number_++, blocks_.stored_offset(begin), std::string(content(begin, line_end))};
    begin = line_end + 1;
    return line;
  };
  for (; context_owed_ > 0 && begin < text.size(); --context_owed_) append_context(take_next());
  if (begin >= text.size() || !(request_.shows_line_number || request_.has_context())) return;
  size_t kept = text.size();
  for (size_t count = 0; count < request_.lines_before && kept > begin; ++count)
    kept = start_of_line(text, kept - 1);
  line_number_ += count_line_feeds(text.substr(begin, kept - begin));
  for (begin = kept; begin < text.size();) {
    recent_.push_back(take_next());
    if (recent_.size() > request_.lines_before) recent_.pop_front();
  }
}

void FindPrinter::select(const MatchingLine& line) {
  if (request_.report == FindReport::kSpans) append_spans(line);
  if (request_.report == FindReport::kMatchedText) append_matched_texts(line);
  if (request_.report == FindReport::kLines) append_whole_line(line);
  ++line_number_;
}

void FindPrinter::append_whole_line(const MatchingLine& line) {
  const std::string_view text = content(line.begin, line.end);
  if (request_.is_json) {
    append_json_place(line.begin, text.size(), 1);
    output_ += "}\n";
    return;
  }
  for (; !recent_.empty(); recent_.pop_front()) append_context(recent_.front());
  context_owed_ = request_.lines_after;
  append_line_start(line_number_, request_.shows_offset ? blocks_.stored_offset(line.begin) : 0,
                    ':');
  size_t printed = 0;
  for (const TextMatch& found : line.occurrences) {
    const size_t begin = std::max(printed, found.offset - line.begin);
    const size_t end = found.offset - line.begin + found.length;
    if (end <= begin) continue;
    append_text(text.substr(printed, begin - printed));
    append_coloured(text.substr(begin, end - begin), kMatchColour);
    printed = end;
  }
  append_text(text.substr(printed));
  output_ += '\n';
}

// Where the occurrences of different patterns overlap, the leftmost and then the longest is
// printed, as by grep.
void FindPrinter::append_matched_texts(const MatchingLine& line) {
  size_t printed = line.begin;
  for (size_t index = 0; index < line.occurrences.size(); ++index) {
    const TextMatch& found = line.occurrences[index];
    const bool has_longer =
        index + 1 < line.occurrences.size() && line.occurrences[index + 1].offset == found.offset;
    if (has_longer || found.offset < printed || found.length == 0) continue;
    append_prefix(line_number_, blocks_.stored_offset(found.offset), ':');
    append_coloured(blocks_.text().substr(found.offset, found.length), kMatchColour);
    output_ += '\n';
    printed = found.offset + found.length;
  }
}

void FindPrinter::append_spans(const MatchingLine& line) {
  size_t column = 1;
  size_t counted_to = line.begin;
  for (const TextMatch& found : line.occurrences) {
    column += count_code_points(blocks_.text().substr(counted_to, found.offset - counted_to));
    counted_to = found.offset;
    request_.is_json ? append_json_span(found, column) : append_text_span(found, column);
  }
}

void FindPrinter::append_text_span(const TextMatch& found, size_t column) {
  const std::string_view text = blocks_.text().substr(found.offset, found.length);
  append_prefix(line_number_, blocks_.stored_offset(found.offset), ':');
  output_ += std::to_string(column) + '-' + std::to_string(column + count_code_points(text) - 1) +
             ':' + request_.costs.format(found.distance) + ':';
  append_coloured(text, kMatchColour);
  output_ += '\n';
  if (!request_.aligns) return;
  output_ += alignment_picture(to_utf32(to_nfc(request_.patterns[found.pattern])),
                               to_utf32(to_nfc(text)), found.alignment);
}

void FindPrinter::append_json_place(size_t offset, size_t length, size_t column) {
  const size_t stored = blocks_.stored_offset(offset);
  append_json_string(output_ += "{\"path\":", path_);
  output_.append(",\"line\":")
      .append(std::to_string(line_number_))
      .append(",\"column\":")
      .append(std::to_string(column));
  output_.append(",\"offset\":").append(std::to_string(stored));
  output_.append(",\"length\":")
      .append(std::to_string(blocks_.stored_offset(offset + length) - stored));
  if (const Place* place = blocks_.place_of(offset); place != nullptr && place->page > 0) {
    output_ += ",\"page\":" + std::to_string(place->page);
  } else if (place != nullptr) {
    output_ += ",\"part\":" + json_string(place->part) +
               ",\"paragraph\":" + std::to_string(place->paragraph);
  }
  append_json_string(output_ += ",\"text\":", blocks_.text().substr(offset, length));
}

void FindPrinter::append_json_span(const TextMatch& found, size_t column) {
  append_json_place(found.offset, found.length, column);
  append_json_string(output_ += ",\"pattern\":", request_.patterns[found.pattern]);
  output_.append(",\"distance\":").append(request_.costs.format(found.distance));
  if (request_.aligns) append_json_string(output_ += ",\"alignment\":", found.alignment);
  output_ += "}\n";
}

void FindPrinter::finish(size_t selected_lines) {
  const bool counts = request_.report == FindReport::kCount;
  if (!counts &&
      request_.report != (selected_lines > 0 ? FindReport::kFilesWith : FindReport::kFilesWithout))
    return;
  const std::string count = std::to_string(selected_lines);
  if (request_.is_json) {
    output_ += "{\"path\":" + json_string(path_) + (counts ? ",\"count\":" + count : "") + "}\n";
    return;
  }
  if (!counts || request_.shows_path) append_coloured(path_, kFoundPathColour);
  output_ += (!counts ? "" : request_.shows_path ? ':' + count : count) + '\n';
}

}  // namespace emend::cli
