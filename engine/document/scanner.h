#pragma once

// What the readers share: a position in a text, and the prose passed since the last piece of
// markup.

#include <string_view>

#include "document/bytes.h"
#include "document/prose.h"
#include "document/restarts.h"

namespace emend::document {

// Deeper nesting of quotes, lists, elements or groups is read as if it were this deep.
inline constexpr size_t kMaxNesting = 256;

// How far a reader looks for the end of a short inline construct before it takes the start for
// text.
inline constexpr size_t kInlineReach = 512;

// The position after a word ending, such as "s" or "'s", that hangs on what ends at `at`.
size_t skip_word_ending(std::string_view text, size_t at);

// Whether the markup from `begin` to `end` has a letter before it and a small letter after it.
inline bool is_within_word(std::string_view text, size_t begin, size_t end) {
  const char before = byte_at(text, begin - 1);
  const char after = byte_at(text, end);
  return (is_ascii_letter(before) || is_high_byte(before)) &&
         (is_ascii_lower(after) || is_high_byte(after));
}

// Everything is text unless the reader calls one of the methods below on it. Calls go from left to
// right.
class Scanner {
 public:
  Scanner(std::string_view text, Prose& prose, SpanKind kind = SpanKind::kProse)
      : text_(text), prose_(prose), kind_(kind) {}

  // Leaves out markup that separates words. Like the methods below, returns `end`.
  size_t drop(size_t begin, size_t end) {
    flush(begin);
    pending_ = std::max(pending_, end);
    return end;
  }

  // Leaves out markup that separates words and stands for none, such as the marks of emphasis.
  size_t pass(size_t begin, size_t end) {
    drop(begin, end);
    prose_.pass(slice(text_, begin, end));
    return end;
  }

  // What follows the markup is a block of its own.
  size_t begin_block(size_t begin, size_t end, BlockKind kind) {
    drop(begin, end);
    prose_.begin_block(kind);
    return end;
  }

  void pin(size_t begin, size_t end, Pin reason) { prose_.pin(slice(text_, begin, end), reason); }

  // Leaves out code or maths, with the ending that may hang on it, as in `grep`ped or $n$th.
  size_t drop_with_ending(size_t begin, size_t end) {
    return drop(begin, skip_word_ending(text_, end));
  }

  // Leaves out markup inside a word.
  size_t hide(size_t begin, size_t end) { return replace(begin, end, {}); }

  // Reads an entity, accent or escape as the text it stands for.
  size_t replace(size_t begin, size_t end, std::string_view replacement) {
    drop(begin, end);
    prose_.replace(slice(text_, begin, end), replacement, kind_);
    return end;
  }

  // Takes a part as a run of its own.
  size_t take(size_t begin, size_t end, SpanKind kind) {
    begin = std::max(begin, pending_);
    drop(begin, end);
    prose_.add(slice(text_, begin, end), kind);
    return end;
  }

  // Calls `read_mark(at)` at each of the marks, goes on where it says, and finishes.
  template <typename ReadMark>
  void read_marks(const ByteSet& marks, ReadMark read_mark) {
    for (size_t at = marks.find(text_); at < text_.size();) at = marks.find(text_, read_mark(at));
    finish();
  }

  void finish() { drop(text_.size(), text_.size()); }

 private:
  void flush(size_t end) {
    if (end > pending_) prose_.add(slice(text_, pending_, end), kind_);
  }

  std::string_view text_;
  Prose& prose_;
  SpanKind kind_;
  size_t pending_ = 0;
};

// Adds traits to the pieces that are given while it lives.
class TraitScope {
 public:
  TraitScope(Prose& prose, SpanTraits added) : prose_(prose), outer_(prose.traits()) {
    prose.set_traits({.is_comment = outer_.is_comment || added.is_comment,
                      .is_data = outer_.is_data || added.is_data,
                      .only_typos = outer_.only_typos || added.only_typos});
  }
  TraitScope(const TraitScope&) = delete;
  TraitScope& operator=(const TraitScope&) = delete;
  ~TraitScope() { prose_.set_traits(outer_); }

 private:
  Prose& prose_;
  SpanTraits outer_;
};

// Just after the bracket that closes the one at `at`, or kNowhere if there is none within `reach`
// bytes. A backslash hides the byte after it.
size_t skip_brackets(std::string_view text, size_t at, size_t reach = kInlineReach);

// Just after the template tag at `at`: {{ name }}, {% block %} or {# note #}. kNowhere if it is
// none.
size_t skip_template_tag(std::string_view text, size_t at);

// For a colon at `at`: the end of the URL if it is the one in `://`, else just after it.
// Readers step over URLs so that they reach the word scanner in one piece.
size_t skip_url(std::string_view text, size_t at);

// The start of the line that holds `at`, if only blanks stand before it there; else kNowhere.
size_t line_start_before(std::string_view text, size_t at);

// Where `part`, which is a view of `text`, starts in it.
inline size_t offset_in(std::string_view text, std::string_view part) {
  return static_cast<size_t>(part.data() - text.data());
}

// A value without the single or double quotes around it.
std::string_view unquoted(std::string_view value);

// The width of the blanks that start a line, with tab stops every eight columns.
size_t indentation(std::string_view line);

}  // namespace emend::document
