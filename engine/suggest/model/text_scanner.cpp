#include "suggest/model/text_scanner.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>

#include "suggest/model/letters.h"
#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend::ranking {
namespace {

constexpr size_t kNearbyWords = 2;
constexpr size_t kNearbyBytes = 96;

Mark mark_beyond_ascii(char32_t c) {
  const auto code = static_cast<UChar32>(c);
  if (u_isUWhiteSpace(code) || u_isIDIgnorable(code)) return Mark::kWord;
  if (u_hasBinaryProperty(code, UCHAR_S_TERM)) return Mark::kFullStop;
  if (u_hasBinaryProperty(code, UCHAR_QUOTATION_MARK)) return Mark::kQuote;
  if (u_hasBinaryProperty(code, UCHAR_DASH) || c == U'…') return Mark::kDash;
  return u_hasBinaryProperty(code, UCHAR_TERMINAL_PUNCTUATION) ? Mark::kComma : Mark::kCode;
}

// Of one character between words. White space is kWord.
Mark mark_of(char32_t c) {
  static constexpr std::array<Mark, 0x80> kAsciiMarks = [] {
    constexpr std::pair<std::string_view, Mark> kCharacters[] = {
        {" \t\n\v\f\r", Mark::kWord}, {".!", Mark::kFullStop}, {"?", Mark::kQuestion},
        {":;", Mark::kColon},         {",", Mark::kComma},     {"([", Mark::kOpen},
        {")]", Mark::kClose},         {"-", Mark::kDash},      {"\"'", Mark::kQuote}};
    std::array<Mark, 0x80> marks{};
    marks.fill(Mark::kCode);
    for (const auto& [characters, mark] : kCharacters) {
      for (const char each : characters) marks[each] = mark;
    }
    return marks;
  }();
  return c < 0x80 ? kAsciiMarks[c] : mark_beyond_ascii(c);
}

// What lies between two tokens.
struct Interval {
  explicit Interval(std::string_view text) {
    size_t line_ends = 0;
    const bool has_ellipsis = contains(text, "..") || contains(text, ". .");
    for (size_t position = 0; position < text.size();) {
      const bool is_first = position == 0;
      const char32_t c = next_code_point(text, position);
      const Mark mark = mark_of(c);
      if (is_first) first = mark;
      last = mark;
      if (mark == Mark::kWord) {
        has_space = true;
        line_ends += c == '\n' || (c == '\r' && !text.substr(position).starts_with('\n'));
        has_blank_line |= line_ends == 2;
        continue;
      }
      line_ends = 0;
      strongest = std::min(strongest, c == '.' && has_ellipsis ? Mark::kDash : mark);
      has_loose_code |= mark == Mark::kCode && has_space;
    }
    if (has_blank_line && !ends_sentence(strongest)) strongest = Mark::kEdge;
  }

  Mark strongest = Mark::kCode;  // kCode if there is no punctuation.
  Mark first = Mark::kWord;
  Mark last = Mark::kWord;
  bool has_space = false;
  bool has_blank_line = false;
  bool has_loose_code = false;  // Some that does not touch the word before.
};

class SymbolScanner {
 public:
  SymbolScanner(std::string_view text, size_t position, std::vector<Symbol>& symbols)
      : text_(text), end_(position), symbols_(symbols) {}

  void scan() {
    while (const std::optional<emend::Token> token = next_token(text_, end_)) {
      Symbol symbol{token->begin, token->end};
      if (token->has_digit || token->has_underscore) {
        symbol.mark = is_ascii_digit(text_[token->begin]) ? Mark::kNumber : Mark::kCode;
      }
      const bool follows_space = token->begin == end_ + 1 && text_[end_] == ' ';
      if (follows_space || token->begin == end_ || read_interval(symbol)) {
        symbols_.push_back(symbol);
      }
      end_ = token->end;
      has_token_ = true;
    }
    Symbol none{text_.size(), text_.size()};
    if (end_ < text_.size()) read_interval(none);
  }

 private:
  // Reads what stands before `next`. Returns false if that makes it part of the last symbol.
  bool read_interval(Symbol& next) {
    const std::string_view between = text_.substr(end_, next.begin - end_);
    const Interval interval(between);
    const bool is_last = next.begin == next.end;
    Mark mark = interval.strongest;
    if (has_token_ && !is_last && !interval.has_space && mark != Mark::kDash) {
      Symbol& last = symbols_.back();
      if (last.mark != Mark::kNumber || next.mark != Mark::kNumber) last.mark = Mark::kCode;
      last.end = next.end;
      return false;
    }
    if (has_token_ && (interval.first == Mark::kCode || interval.first == Mark::kOpen)) {
      make_code(symbols_.back());
    }
    const bool is_hyphen = has_token_ && between[0] == '-' && !between.starts_with("--");
    if (is_hyphen && mark == Mark::kDash) mark = Mark::kHyphen;
    const bool is_prefixed = !is_last && (interval.has_space || !has_token_) &&
                             (interval.last == Mark::kCode || contains(".:-", between.back()));
    if (is_prefixed) make_code(next);
    if (ends_sentence(mark) && !interval.has_blank_line && !is_last && starts_small(next)) {
      mark = Mark::kPoint;
    }
    if (mark != Mark::kCode) symbols_.push_back({end_, next.begin, mark});
    if (interval.has_loose_code && !is_prefixed && !ends_sentence(mark)) {
      symbols_.push_back({mark == Mark::kCode ? end_ : next.begin, next.begin, Mark::kCode});
    }
    return true;
  }

  static void make_code(Symbol& symbol) {
    if (symbol.mark == Mark::kWord) symbol.mark = Mark::kCode;
  }

  bool starts_small(const Symbol& symbol) const {
    size_t position = symbol.begin;
    return is_small_letter(next_code_point(text_, position));
  }

  std::string_view text_;
  size_t end_;  // Of the last token.
  bool has_token_ = false;
  std::vector<Symbol>& symbols_;
};

std::vector<std::u32string> nearest_words(std::string_view text, bool is_before) {
  const bool is_cut = text.size() > kNearbyBytes;
  if (is_cut) text = text.substr(is_before ? text.size() - kNearbyBytes : 0, kNearbyBytes);
  std::vector<std::string_view> words;
  if (is_before && !is_cut && !text.empty()) words.emplace_back();
  for_each_text_word(text, [&](std::string_view word) { words.push_back(word); });
  if (is_before) std::ranges::reverse(words);

  std::vector<std::u32string> nearest;
  for (const std::string_view word : words) {
    nearest.push_back(fold_letters(to_plain_spelling(word)));
    if (word.empty() || nearest.size() == kNearbyWords) break;
  }
  return nearest;
}

}  // namespace

bool starts_with_capital(std::string_view word) {
  size_t position = 0;
  const char32_t first = word.empty() ? 0 : next_code_point(word, position);
  return first < 0x80 ? is_ascii_upper(first) : is_capital(first);
}

void scan_symbols(std::string_view text, size_t position, std::vector<Symbol>& symbols) {
  SymbolScanner(text, position, symbols).scan();
}

void for_each_text_word(std::string_view text, const std::function<void(std::string_view)>& visit) {
  for (size_t end = 0;;) {
    const std::optional<emend::Token> token = next_token(text, end);
    const std::string_view between = text.substr(end, token ? token->begin - end : text.size());
    if (between != " " && ends_sentence(Interval(between).strongest)) visit({});
    if (!token) return;
    visit(text.substr(token->begin, token->end - token->begin));
    end = token->end;
  }
}

NearbyWords::NearbyWords(std::string_view text_before, std::string_view text_after)
    : before(nearest_words(text_before, true)), after(nearest_words(text_after, false)) {}

}  // namespace emend::ranking
