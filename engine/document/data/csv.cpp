// Tables whose cells are parted by commas, semicolons, tabs or bars. They hold data, so only typos
// are reported and a plain --fix changes nothing.

#include "document/code/string_literal.h"
#include "document/readers.h"

namespace emend::document {
namespace {

// The quote that closes the cell whose own is at `at`, or kNowhere. Within it, a quote is doubled.
size_t find_cell_close(std::string_view text, size_t at, SearchBudget& searches) {
  if (!searches.allows_search_from(at)) return kNowhere;
  const std::string_view near = slice(text, 0, at + SearchBudget::kReach);
  size_t close = near.find('"', at + 1);
  while (close != kNowhere && byte_at(near, close + 1) == '"') close = near.find('"', close + 2);
  if (close == kNowhere) searches.note_failure(at + SearchBudget::kReach);
  return close;
}

}  // namespace

// The separator. A comma is the last choice, since it also stands in numbers and sentences.
std::string survey_csv(std::string_view text) {
  const std::string_view start = slice(text, 0, kRestartReach);
  std::ptrdiff_t lines = 0;
  for (LineCursor cursor(start); !cursor.done(); cursor.next()) lines += cursor.is_empty() ? 0 : 1;
  for (const char separator : {'\t', ';', '|'}) {
    if (std::ranges::count(start, separator) * 2 > lines) return {separator};
  }
  return ",";
}

void read_csv(std::string_view text, Prose& prose, Restarts& restarts) {
  const char separator = restarts.state().variant.at(0);
  ByteSet ends("\r\n");
  ends.add({&separator, 1});
  const TraitScope traits(prose, {.is_data = true});
  SearchBudget searches(restarts);
  prose.pin(text, Pin::kData);
  for (size_t at = 0; at < text.size();) {
    const size_t close =
        text[at] == '"' && separator != '\t' ? find_cell_close(text, at, searches) : kNowhere;
    const size_t end = ends.find(text, close == kNowhere ? at : close);
    prose.begin_block(BlockKind::kCell);
    read_string_literal(slice(text, at, end), {.raw = true}, prose);
    at = after_line_end(text, end);
    if (is_line_end(byte_at(text, end)) && restarts.offer(at)) return;
  }
}

}  // namespace emend::document
