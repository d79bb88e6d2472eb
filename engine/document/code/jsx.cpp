#include "document/code/jsx.h"

#include <string>

#include "document/code/delimiters.h"
#include "document/markup/entities.h"

namespace emend::document {

bool JsxReader::is_followed_by_text(size_t at) {
  if (frames_.size() >= kMaxNesting) give_up(at);
  if (text_[at] == '<' && (frames_.empty() || frames_.back().part == Part::kExpression)) {
    if (starts_element(at)) frames_.push_back({Part::kOpeningTag});
    return false;
  }
  return is_open() && follow_within_element(at);
}

// TypeScript writes casts and type parameters in the same way, but never closes them.
bool JsxReader::starts_element(size_t at) {
  const size_t name_end = skip_while(
      text_, at + 1, [](char byte) { return is_name_byte(byte) || byte == '.' || byte == '-'; });
  const char after = byte_at(text_, name_end);
  const bool is_named =
      is_ascii_letter(byte_at(text_, at + 1)) && (is_ascii_space(after) || contains("/><", after));
  if ((!is_named && !has_at(text_, at, "<>")) || !is_operand_due(text_, at) ||
      !searches_.allows_search_from(at)) {
    return false;
  }
  const std::string closer = "</" + std::string(slice(text_, at + 1, name_end));
  size_t close = find_within(text_, "/>", at, kInlineReach);
  if (close == kNowhere) close = find_within(text_, closer, at, SearchBudget::kReach);
  if (close == kNowhere) {
    searches_.note_failure(at + SearchBudget::kReach);
    return false;
  }
  restarts_.look_to(close + (text_[close] == '<' ? closer.size() : 2));
  return true;
}

bool JsxReader::follow_within_element(size_t at) {
  Frame& frame = frames_.back();
  const char mark = text_[at];
  if (frame.part == Part::kExpression) {
    if (mark == '{') ++frame.open_brackets;
    return mark == '}' && frame.open_brackets-- == 0 && close_frame();
  }
  if (mark == '{') {
    frames_.push_back({Part::kExpression});
  } else if (mark == '}') {
    give_up(at);
  } else if (mark == '<' && frame.part != Part::kChildren) {
    ++frame.open_brackets;
  } else if (mark == '<' && byte_at(text_, at + 1) == '/') {
    frame.part = Part::kClosingTag;
  } else if (mark == '<') {
    frames_.push_back({Part::kOpeningTag});
  } else if (mark == '>' && frame.open_brackets > 0) {
    --frame.open_brackets;
  } else if (mark == '>') {
    if (frame.part == Part::kClosingTag || text_[at - 1] == '/') return close_frame();
    frame.part = Part::kChildren;
    return true;
  }
  return false;
}

bool JsxReader::close_frame() {
  frames_.pop_back();
  return is_open() && frames_.back().part == Part::kChildren;
}

// What was taken for an element is none.
void JsxReader::give_up(size_t at) {
  frames_.clear();
  searches_.note_failure(at + SearchBudget::kReach);
}

size_t JsxReader::read_text(size_t at) {
  static constexpr ByteSet kEnds("<>{}");
  static constexpr ByteSet kAmpersand("&");
  const size_t end = kEnds.find(text_, at);
  if (!contains("<{", byte_at(text_, end))) {
    give_up(end);
    return at;
  }
  const std::string_view words = slice(text_, at, end);
  if (skip_spaces(words, 0) == words.size()) return end;
  prose_.begin_block(BlockKind::kFragment);
  Scanner scanner(words, prose_);
  scanner.read_marks(kAmpersand, [&](size_t mark) { return read_entity(words, mark, scanner); });
  return end;
}

}  // namespace emend::document
