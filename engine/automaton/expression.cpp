#include "automaton/expression.h"

#include <unicode/uchar.h>
#include <unicode/uniset.h>

#include <string>
#include <utility>

#include "support/error.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

using Kind = Expression::Kind;

Expression one_letter(char32_t letter) {
  return {.kind = Kind::kLetter, .letters = {{letter, letter}}};
}

Expression any_letter() { return {.kind = Kind::kLetter, .letters = {{0, UCHAR_MAX_VALUE}}}; }

Expression one_of(const icu::UnicodeSet& set) {
  Expression result{.kind = Kind::kLetter};
  for (int32_t index = 0; index < set.getRangeCount(); ++index) {
    result.letters.push_back({static_cast<char32_t>(set.getRangeStart(index)),
                              static_cast<char32_t>(set.getRangeEnd(index))});
  }
  return result;
}

Expression repeated(Expression part, size_t least, size_t most) {
  Expression result{.kind = Kind::kRepeat, .least = least, .most = most};
  result.parts.push_back(std::move(part));
  return result;
}

Expression any_letters() { return repeated(any_letter(), 0, Expression::kUnbounded); }

class ExpressionParser {
 public:
  enum class Notation : uint8_t { kRegex, kGlob };

  ExpressionParser(std::string_view text, Notation notation)
      : text_(to_utf32(to_nfc(text))), is_glob_(notation == Notation::kGlob) {}

  Expression parse() {
    Expression result = choice();
    if (!at_end()) fail("this ')' closes nothing", position_);
    return result;
  }

 private:
  [[noreturn]] void fail(const std::string& fault, size_t position) const {
    throw Error(ErrorCode::kInvalidArgument, std::string(is_glob_ ? "glob" : "regular expression") +
                                                 ", character " + std::to_string(position + 1) +
                                                 ": " + fault);
  }

  bool at_end() const { return position_ == text_.size(); }
  bool sees(std::u32string_view wanted) const {
    return text_.compare(position_, wanted.size(), wanted) == 0;
  }
  bool take(std::u32string_view wanted) {
    const bool is_there = sees(wanted);
    position_ += is_there ? wanted.size() : 0;
    return is_there;
  }

  // What stands before `closer`, which is passed too.
  std::string take_through(std::u32string_view closer) {
    const size_t end = text_.find(closer, position_);
    if (end == std::u32string::npos) fail("'" + to_utf8(closer) + "' is missing", text_.size());
    const size_t start = std::exchange(position_, end + closer.size());
    return to_utf8(text_.substr(start, end - start));
  }

  bool at_end_of_alternative() const {
    if (at_end()) return true;
    return is_glob_ ? depth_ > 0 && (sees(U",") || sees(U"}")) : sees(U"|") || sees(U")");
  }

  Expression choice() {
    Expression result{.kind = Kind::kChoice};
    do {
      Expression sequence;
      if (!is_glob_) take(U"^");
      while (!at_end_of_alternative())
        sequence.parts.push_back(is_glob_ ? glob_part() : with_repeats(regex_part()));
      result.parts.push_back(std::move(sequence));
    } while (take(is_glob_ ? U"," : U"|"));
    return result;
  }

  void descend() {
    if (++depth_ > kMaxExpressionDepth)
      fail("nested deeper than the limit of " + std::to_string(kMaxExpressionDepth), position_ - 1);
  }

  Expression group(std::u32string_view closer) {
    const size_t opener = position_ - 1;
    descend();
    if (!is_glob_) take(U"?:");
    Expression result = choice();
    if (!take(closer)) fail("this group is never closed", opener);
    --depth_;
    return result;
  }

  Expression glob_part() {
    if (take(U"*")) return any_letters();
    if (take(U"?")) return any_letter();
    if (take(U"{")) return group(U"}");
    return letter_or_class();
  }

  Expression regex_part() {
    if (take(U".")) return any_letter();
    if (take(U"(")) return group(U")");
    if (sees(U"*") || sees(U"+") || sees(U"?") || sees(U"{")) fail("nothing to repeat", position_);
    const size_t start = position_;
    if (take(U"$") && at_end_of_alternative()) return {};
    if (position_ > start || sees(U"^"))
      fail("an anchor can stand only at an end; the whole word is matched anyway", start);
    return letter_or_class();
  }

  Expression with_repeats(Expression part) {
    for (const size_t outer_depth = depth_;; descend()) {
      if (take(U"*")) {
        part = repeated(std::move(part), 0, Expression::kUnbounded);
      } else if (take(U"+")) {
        part = repeated(std::move(part), 1, Expression::kUnbounded);
      } else if (take(U"?")) {
        part = repeated(std::move(part), 0, 1);
      } else if (take(U"{")) {
        part = counted_repeat(std::move(part));
      } else {
        depth_ = outer_depth;
        return part;
      }
      take(U"?");  // A lazy repeat matches the same whole words.
    }
  }

  Expression counted_repeat(Expression part) {
    const size_t opener = position_ - 1;
    const std::string bounds = take_through(U"}");
    std::string_view upper = bounds;
    const std::string_view lower = take_until(upper, ',');
    const auto least = lower.empty() && !upper.empty() ? 0 : parse_number<size_t>(lower);
    const auto most = !contains(bounds, ',') ? least
                      : upper.empty()        ? Expression::kUnbounded
                                             : parse_number<size_t>(upper);
    if (!least || !most || *least > *most)
      fail("expected {N}, {N,} or {N,M} with N at most M", opener);
    return repeated(std::move(part), *least, *most);
  }

  Expression letter_or_class() {
    icu::UnicodeSet set;
    if (take(U"[")) return one_of(bracketed_class());
    return add_escaped_class(set) ? one_of(set) : one_letter(literal());
  }

  char32_t literal() {
    if (take(U"\\") && !is_glob_ && !at_end() && is_ascii_alphanumeric(text_[position_])) {
      fail("unknown escape '\\" + to_utf8(text_.substr(position_, 1)) + "'", position_ - 1);
    }
    if (at_end()) fail("the pattern ends too early", position_ - 1);
    return text_[position_++];
  }

  icu::UnicodeSet bracketed_class() {
    const size_t opener = position_ - 1;
    const bool is_negated = take(U"^") || (is_glob_ && take(U"!"));
    icu::UnicodeSet set;
    do {
      if (at_end()) fail("this '[' is never closed", opener);
      if (take(U"[:")) {
        set.addAll(with_property(take_through(U":]")));
      } else if (!add_escaped_class(set)) {
        const char32_t first = literal();
        const char32_t last = !sees(U"-]") && take(U"-") ? literal() : first;
        if (last < first) fail("this range runs backwards", position_ - 1);
        set.add(static_cast<UChar32>(first), static_cast<UChar32>(last));
      }
    } while (!take(U"]"));
    return is_negated ? set.complement() : set;
  }

  bool add_escaped_class(icu::UnicodeSet& set) {
    if (is_glob_ || !sees(U"\\") || !is_ascii_letter(text_[position_ + 1])) return false;
    const char name = static_cast<char>(text_[position_ + 1]);
    const size_t kind = std::string_view("dswp").find(to_ascii_lower(name));
    if (kind == std::string_view::npos) return false;
    position_ += 2;
    constexpr const char* kProperties[] = {"digit", "space", "alnum"};
    std::string property;
    if (kind < std::size(kProperties)) {
      property = kProperties[kind];
    } else {
      property = take(U"{") ? take_through(U"}") : to_utf8(std::u32string(1, literal()));
    }
    icu::UnicodeSet named = with_property(property);
    if (to_ascii_lower(name) == 'w') named.addAll(with_property("M")).add('_');
    set.addAll(is_ascii_upper(name) ? named.complement() : named);
    return true;
  }

  icu::UnicodeSet with_property(const std::string& name) const {
    UErrorCode status = U_ZERO_ERROR;
    icu::UnicodeSet set(icu::UnicodeString::fromUTF8("\\p{" + name + "}"), status);
    if (U_FAILURE(status)) fail("unknown class '" + name + "'", position_ - 1);
    return set;
  }

  std::u32string text_;
  bool is_glob_;
  size_t position_ = 0;
  size_t depth_ = 0;
};

}  // namespace

Expression parse_regex(std::string_view text) {
  return ExpressionParser(text, ExpressionParser::Notation::kRegex).parse();
}

Expression parse_glob(std::string_view text) {
  return ExpressionParser(text, ExpressionParser::Notation::kGlob).parse();
}

Expression words_with_prefix(std::string_view prefix) {
  Expression sequence;
  for (const char32_t letter : to_utf32(to_nfc(prefix)))
    sequence.parts.push_back(one_letter(letter));
  sequence.parts.push_back(any_letters());
  return sequence;
}

Expression words_with_subsequence(std::string_view letters) {
  Expression sequence{.parts = {any_letters()}};
  for (const char32_t letter : to_utf32(to_nfc(letters))) {
    sequence.parts.push_back(one_letter(letter));
    sequence.parts.push_back(any_letters());
  }
  return sequence;
}

}  // namespace emend
