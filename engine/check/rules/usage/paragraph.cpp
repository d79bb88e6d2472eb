#include "check/rules/usage/paragraph.h"

#include <algorithm>

#include "document/bytes.h"
#include "support/lines.h"

namespace emend {
namespace {

// A longer paragraph is read in parts, to bound the memory for its symbols.
constexpr size_t kLongestParagraph = size_t{1} << 19;

// The end of the last line before a blank one.
size_t find_paragraph_end(std::string_view text, size_t begin) {
  const size_t limit = std::min(text.find(' ', begin + kLongestParagraph), text.size());
  text = text.substr(0, std::min(limit, begin + 2 * kLongestParagraph));
  for (size_t end = find_line_end(text, begin); end < text.size();) {
    size_t next = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
    while (next < text.size() && document::is_blank(text[next])) ++next;
    if (next == text.size() || is_line_end(text[next])) return end;
    end = find_line_end(text, next);
  }
  return text.size();
}

}  // namespace

void Paragraph::start(const Prose& prose, const Span& span) {
  prose_ = &prose;
  span_ = &span;
  const bool is_prose = !span.reports_only_typos() && !span.traits.is_data;
  position_ = block_end_ = is_prose ? span.range.begin : span.range.end;
}

bool Paragraph::advance() {
  const std::string_view text = prose_->text();
  while (position_ < span_->range.end && is_ascii_space(text[position_])) ++position_;
  if (position_ >= span_->range.end) return false;
  if (position_ >= block_end_) {
    const Block block = prose_->block_at(position_);
    kind_ = block.kind;
    block_end_ = std::min(block.range.end, span_->range.end);
  }
  const ByteRange range{position_, find_paragraph_end(text.substr(0, block_end_), position_)};
  position_ = range.end;
  scanned_.clear();
  ranking::scan_symbols(text.substr(0, range.end), range.begin, scanned_);
  mark_breaks(range);
  has_model_read_ = false;
  return true;
}

// Copies the scanned symbols, and adds those that the text alone does not show.
void Paragraph::mark_breaks(ByteRange range) {
  const std::string_view text = prose_->text();
  const bool hides_words = prose_->hides_word_in({range.begin - (range.begin > 0), range.end + 1});
  // Where markup opens the paragraph, its first word does not start the sentence.
  size_t reached = range.begin;
  while (hides_words && reached > span_->range.begin && document::is_blank(text[reached - 1]))
    --reached;
  symbols_.clear();
  for (ranking::Symbol symbol : scanned_) {
    const bool is_mark = ranking::is_punctuation(symbol.mark);
    if (hides_words && prose_->hides_word_in({reached, is_mark ? symbol.end : symbol.begin})) {
      // It may stand on either side of the punctuation.
      symbols_.push_back({reached, reached, Mark::kCode});
      if (is_mark) {
        symbols_.push_back(symbol);
        symbol = {symbol.end, symbol.end, Mark::kCode};
      }
    } else if (symbol.begin > reached && !symbols_.empty() &&
               (symbol.begin > reached + 1 || text[reached] != ' ') &&
               find_line_end(text.substr(0, symbol.begin), reached) < symbol.begin &&
               ranking::starts_with_capital(symbol.in(text)) && symbol.in(text) != "I") {
      // The line before may be a title or an item of a list.
      symbols_.push_back({reached, symbol.begin, Mark::kEdge});
    }
    symbols_.push_back(symbol);
    reached = symbol.end;
  }
}

std::string_view Paragraph::space_after(size_t place) const {
  const size_t begin = symbols_[place].end;
  return prose_->text().substr(begin, place + 1 < size() ? symbols_[place + 1].begin - begin : 0);
}

bool Paragraph::is_quoted(size_t first, size_t last) const {
  const auto is_quote = [&](size_t place, bool is_before) {
    if (!ranking::is_punctuation(mark(place))) return false;
    const std::string_view marks = text(place);
    return std::ranges::any_of(
        std::array<std::string_view, 8>{"\"", "'", "“", "”", "‘", "’", "«", "»"},
        [&](std::string_view quote) {
          return is_before ? marks.ends_with(quote)
                           : contains(marks.substr(0, marks.find(' ')), quote);
        });
  };
  return is_quote(first - 1, true) && is_quote(last + 1, false);
}

bool Paragraph::has_notation_near(size_t place) const {
  constexpr size_t kReach = 12;
  for (size_t other = place - std::min(place, kReach); other < place + kReach; ++other) {
    const bool is_letter = word(other).size() == 1 && !contains("aAiI", word(other));
    if (mark(other) == Mark::kCode || is_letter) return true;
  }
  return false;
}

ranking::PassageReader* Paragraph::model() {
  if (!std::exchange(has_looked_for_model_, true)) {
    const auto& dictionaries = lexicon_.dictionaries();
    const auto found = std::ranges::find_if(dictionaries, [](const SharedDictionary& dictionary) {
      return ranking::PassageReader::can_read(*dictionary);
    });
    if (found != dictionaries.end()) model_.emplace(*found);
  }
  if (!model_) return nullptr;
  if (!std::exchange(has_model_read_, true)) model_->read(prose_->text(), symbols_);
  return &*model_;
}

}  // namespace emend
