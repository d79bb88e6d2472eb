// Texts without markup, which are checked where they lie.

#include "document/readers.h"
#include "document/scanner.h"

namespace emend::document {
namespace {

void offer_next_paragraph(std::string_view text, Restarts& restarts) {
  bool is_after_blank = false;
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    if (is_after_blank && !lines.is_empty() && restarts.offer(lines.begin())) return;
    is_after_blank = lines.is_empty();
  }
}

void pin_quoted_lines(std::string_view text, Prose& prose) {
  for (size_t at = text.find('>'); at != kNowhere; at = text.find('>', at + 1)) {
    if (at > 0 && !is_line_end(text[at - 1])) continue;
    const size_t end = find_line_end(text, at);
    prose.pin(slice(text, at, end), Pin::kQuotation);
    at = end;
  }
}

}  // namespace

void read_plain_text(std::string_view text, Prose& prose, Restarts& restarts) {
  if (restarts.is_seeking()) return offer_next_paragraph(text, restarts);
  prose.add_whole_source();
  pin_quoted_lines(text, prose);
}

void read_unknown_text(std::string_view text, Prose& prose, Restarts& restarts) {
  if (restarts.is_seeking()) return offer_next_paragraph(text, restarts);
  const TraitScope traits(prose, {.only_typos = true});
  prose.begin_block(BlockKind::kFragment);
  prose.add_whole_source();
  prose.pin(text, Pin::kData);
}

}  // namespace emend::document
