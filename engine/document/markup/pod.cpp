// Perl's Plain Old Documentation.

#include <vector>

#include "document/markup/entities.h"
#include "document/readers.h"
#include "document/scanner.h"

namespace emend::document {
namespace {

// Formatting codes are a capital and angle brackets: B<bold>, or B<< bold >> with any number.
class PodInline {
 public:
  PodInline(std::string_view text, Prose& prose, SpanKind kind)
      : text_(text), scanner_(text, prose, kind) {}

  void read() {
    static constexpr ByteSet kMarks("<>$@%");
    scanner_.read_marks(kMarks, [this](size_t at) {
      if (text_[at] == '<') return read_opening(at);
      if (text_[at] == '>') return read_closing(at);
      const bool is_variable =
          !is_word_byte(byte_at(text_, at - 1)) && is_ascii_letter(byte_at(text_, at + 1));
      return is_variable ? scanner_.drop(at, skip_while(text_, at + 1, is_name_byte)) : at + 1;
    });
  }

 private:
  size_t count_brackets(size_t at) const {
    const size_t end = skip_repeats(text_, at, '<');
    return is_ascii_space(byte_at(text_, end)) ? end - at : 1;
  }

  // A code that is never closed hides the rest of its paragraph.
  size_t skip_code(size_t at) const {
    if (const size_t brackets = count_brackets(at); brackets > 1) {
      for (at = text_.find('>', at); at != kNowhere; at = text_.find('>', at)) {
        const size_t end = skip_repeats(text_, at, '>');
        if (is_ascii_space(text_[at - 1]) && end - at >= brackets) return at + brackets;
        at = end;
      }
      return text_.size();
    }
    for (size_t depth = 0; at < text_.size(); ++at) {
      if (text_[at] == '<' && is_ascii_upper(text_[at - 1])) ++depth;
      if (text_[at] == '>' && --depth == 0) return at + 1;
    }
    return text_.size();
  }

  size_t read_opening(size_t at) {
    const char code = byte_at(text_, at - 1);
    const size_t brackets = contains("BISLECFXZ", code) ? count_brackets(at) : 0;
    if (brackets == 0) return at + 1;
    if (contains("BIS", code)) {
      if (open_.size() < kMaxNesting) open_.push_back(brackets);
      return is_within_word(text_, at - 1, at + 1) ? scanner_.hide(at - 1, at + 1)
                                                   : scanner_.pass(at - 1, at + brackets);
    }
    const size_t end = skip_code(at);
    const std::string_view content = slice(text_, at + brackets, end - brackets);
    if (code == 'Z') return scanner_.hide(at - 1, end);
    if (code == 'X') return scanner_.pass(at - 1, end);
    if (code == 'E') return read_escape(at - 1, end, content);
    // Only in L<text|target> is the text the author's own.
    const size_t bar = code == 'L' ? content.find('|') : kNowhere;
    if (bar != kNowhere && !contains(content.substr(0, bar), '<')) {
      scanner_.pass(at - 1, at + brackets);
      return scanner_.pass(at + brackets + bar, end);
    }
    return scanner_.drop_with_ending(at - 1, end);
  }

  size_t read_escape(size_t begin, size_t end, std::string_view name) {
    const std::string reference =
        name.starts_with("0x") ? "#" + std::string(name.substr(1))
                               : (is_ascii_digit(byte_at(name, 0)) ? "#" : "") + std::string(name);
    const std::string letter = parse_entity("&" + reference + ";", 0).text;
    return letter.empty() ? scanner_.drop(begin, end) : scanner_.replace(begin, end, letter);
  }

  size_t read_closing(size_t at) {
    if (open_.empty()) return at + 1;
    const size_t end = at + open_.back();
    if (open_.back() > 1 &&
        (!is_ascii_space(text_[at - 1]) || skip_repeats(slice(text_, 0, end), at, '>') < end))
      return at + 1;
    open_.pop_back();
    return is_within_word(text_, at, end) ? scanner_.hide(at, end) : scanner_.pass(at, end);
  }

  std::string_view text_;
  Scanner scanner_;
  std::vector<size_t> open_;  // How many brackets close each open code.
};

void read_pod_text(std::string_view text, BlockKind block, SpanKind kind, Prose& prose) {
  prose.begin_block(block);
  PodInline(text, prose, kind).read();
}

// Links name a heading or an item by its text. An item is often the name of a function.
void read_pod_command(std::string_view name, std::string_view rest, Prose& prose) {
  if (name.starts_with("head")) {
    prose.pin(rest, Pin::kAnchor);
    read_pod_text(rest, BlockKind::kHeading, SpanKind::kProse, prose);
  } else if (name == "item") {
    const bool is_bullet = rest.starts_with('*') || is_ascii_digit(byte_at(rest, 0));
    if (!is_bullet) prose.pin(rest, Pin::kAnchor);
    constexpr std::ptrdiff_t kSpacesInPhrase = 3;
    const bool is_phrase =
        std::ranges::count(rest, ' ') >= kSpacesInPhrase && rest.find_first_of("($[=") == kNowhere;
    read_pod_text(rest, BlockKind::kListItem,
                  is_bullet || is_phrase ? SpanKind::kProse : SpanKind::kString, prose);
  }
}

}  // namespace

void read_pod(std::string_view text, Prose& prose, Restarts& restarts) {
  // In a region for another formatter, and after =cut.
  enum Skipping : uint32_t { kNothing, kRegion, kProgram };
  uint32_t skipping = restarts.state().flags;
  for (LineCursor lines(text); !lines.done();) {
    if (lines.is_empty()) {
      lines.next();
      continue;
    }
    if (restarts.offer(lines.begin(), skipping)) return;
    const std::string_view first = lines.line();
    const std::string_view name =
        first[0] == '=' ? slice(first, 1, skip_while(first, 1, is_ascii_alphanumeric)) : "";
    const std::string_view rest = trim(slice(first, name.size() + 1));
    const size_t body = name.empty() ? lines.begin() : lines.next_begin();
    while (!lines.done() && !lines.is_empty()) lines.next();
    if (skipping == kProgram && !name.empty()) skipping = kNothing;
    if (name == "cut") skipping = kProgram;
    if (name == "begin" && !rest.starts_with(':')) skipping = kRegion;
    if (name == "end") skipping = kNothing;
    if (skipping != kNothing || name == "for" || is_blank(first[0])) continue;
    read_pod_command(name, rest, prose);
    read_pod_text(slice(text, body, lines.begin()),
                  name.empty() ? BlockKind::kParagraph : BlockKind::kFragment, SpanKind::kProse,
                  prose);
  }
}

}  // namespace emend::document
