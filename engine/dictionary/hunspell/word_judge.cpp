#include "dictionary/hunspell/word_judge.h"

#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::hunspell {
namespace {

constexpr size_t kMaxBreaks = 9;
constexpr size_t kMaxSharpLetters = 5;
// Ordinary words are done before remembering would pay.
constexpr size_t kPiecesBeforeMemo = 6;
// Past this, a word is rejected.
constexpr size_t kMaxPieces = 1000;

// Digits, with single dots, commas or hyphens between.
bool is_number(std::u32string_view word) {
  bool follows_digit = false;
  for (const char32_t letter : word) {
    const bool is_separator = letter == '.' || letter == ',' || letter == '-';
    if (!is_ascii_digit(letter) && !(is_separator && follows_digit)) return false;
    follows_digit = !is_separator;
  }
  return follows_digit;
}

// Tries the spellings that a word's case allows. It leaves the word as it was last recased, which
// is how Hunspell goes on to break it.
class CaseSearch {
 public:
  CaseSearch(const FormLookup& lookup, std::u32string& word, bool had_dot, bool is_offer)
      : lookup_(lookup),
        settings_(lookup.settings()),
        letter_case_(settings_.letter_case),
        word_(word),
        had_dot_(had_dot),
        shape_(letter_case_.shape(word)),
        query_{.had_capitals = shape_ != CaseShape::kLower, .is_offer = is_offer} {}

  Reading find() {
    if (shape_ == CaseShape::kTitle) return find_from_title();
    if (const Reading reading = find_as_it_is()) return reading;
    if (shape_ != CaseShape::kUpper) return 0;
    if (const Reading reading = find_with_elision()) return reading;
    if (const Reading reading = find_with_sharp_s()) return reading;
    return find_from_title();
  }

  bool met_forbidden() const { return met_forbidden_; }

 private:
  Reading look_up(std::u32string_view spelling, bool is_title = false) {
    query_.is_title = is_title;
    const Reading reading = lookup_.find(spelling, query_);
    if (!(reading & kReadsForbidden)) return reading;
    met_forbidden_ = true;
    return 0;
  }

  Reading look_up_with_dot(bool is_title = false) {
    return had_dot_ ? look_up(word_ + U'.', is_title) : 0;
  }

  Reading find_as_it_is() {
    const Reading reading = look_up(word_);
    return reading ? reading : look_up_with_dot();
  }

  // L'ITALIA may be l'Italia or L'Italia.
  Reading find_with_elision() {
    const size_t apostrophe = word_.find('\'');
    if (apostrophe == word_.npos) return 0;
    letter_case_.make_lower(word_);
    if (apostrophe + 1 == word_.size()) return 0;
    letter_case_.capitalize(word_, apostrophe + 1);
    if (const Reading reading = look_up(word_)) return reading;
    letter_case_.capitalize(word_);
    return look_up(word_);
  }

  Reading find_with_sharp_s() {
    if (!settings_.checks_sharp_s || word_.find(U"SS") == word_.npos) return 0;
    letter_case_.make_lower(word_);
    const std::u32string lower = word_;
    letter_case_.capitalize(word_);
    for (const std::u32string_view dot : {U"", U"."}) {
      if (!dot.empty() && !had_dot_) break;
      for (std::u32string spelling : {lower, word_}) {
        if (const Reading reading = vary_sharp_s(spelling += dot, 0, 0, false)) return reading;
      }
    }
    return 0;
  }

  Reading vary_sharp_s(std::u32string& spelling, size_t start, size_t passed, bool has_changed) {
    const size_t pair = spelling.find(U"ss", start);
    if (pair == spelling.npos || passed == kMaxSharpLetters) {
      return has_changed ? look_up(spelling) : 0;
    }
    spelling.replace(pair, 2, U"ß");
    if (const Reading reading = vary_sharp_s(spelling, pair + 1, passed + 1, true)) return reading;
    spelling.replace(pair, 1, U"ss");
    return vary_sharp_s(spelling, pair + 2, passed + 1, has_changed);
  }

  Reading find_from_title() {
    const bool is_title = shape_ == CaseShape::kTitle;
    const auto unless_case_is_kept = [](Reading reading, bool may_differ) {
      return may_differ || !(reading & kReadsKeepCase) ? reading : 0;
    };
    const bool keeps_dotted_i = word_[0] == U'İ' && !letter_case_.has_dotless_i;
    if (!is_title) {
      letter_case_.make_lower(word_);
      letter_case_.capitalize(word_);
      if (keeps_dotted_i) word_[0] = U'İ';
    }
    const Reading title = unless_case_is_kept(look_up(word_, is_title), is_title);
    if (met_forbidden_) return 0;
    if (title != 0 || keeps_dotted_i) return title;

    word_[0] = letter_case_.lower(word_[0]);
    Reading lower = look_up(word_);
    if (lower == 0) lower = look_up_with_dot();
    letter_case_.capitalize(word_);
    if (lower == 0) return unless_case_is_kept(look_up_with_dot(is_title), is_title);
    return unless_case_is_kept(
        lower, is_title && settings_.checks_sharp_s && word_.find(U'ß') != word_.npos);
  }

  const FormLookup& lookup_;
  const Settings& settings_;
  const LetterCase& letter_case_;
  std::u32string& word_;
  bool had_dot_;
  CaseShape shape_;
  FormQuery query_;
  bool met_forbidden_ = false;
};

}  // namespace

bool WordJudge::is_too_long(std::u32string_view word) const {
  if (!settings_.is_utf8) return word.size() >= kMaxCodePageWordBytes;
  return word.size() * 4 >= kMaxWordBytes && to_utf8(word).size() >= kMaxWordBytes;
}

Verdict WordJudge::judge(std::u32string word, bool may_need_rewriting) {
  if (is_too_long(word)) return Verdict::kUnknown;
  if (may_need_rewriting) {
    word = settings_.input.convert(word);
    settings_.drop_ignored(word);
  }
  if (word.starts_with(' ')) word.erase(0, word.find_first_not_of(' '));
  const bool had_dot = word.ends_with('.');
  if (had_dot) word.erase(word.find_last_not_of('.') + 1);
  if (word.empty() || is_number(word)) return Verdict::kCorrect;

  CaseSearch search(lookup_, word, had_dot, is_offer_);
  if (const Reading reading = search.find()) {
    return reading & kReadsRefused ? Verdict::kForbidden : Verdict::kCorrect;
  }
  if (search.met_forbidden()) return Verdict::kForbidden;
  return is_correct_in_pieces(word) ? Verdict::kCorrect : Verdict::kUnknown;
}

bool WordJudge::is_correct_in_pieces(std::u32string_view word) {
  size_t breaks = 0;
  for (const std::u32string_view mark : settings_.breaks) {
    for (size_t at = word.find(mark); at != word.npos; at = word.find(mark, at + mark.size())) {
      ++breaks;
    }
  }
  if (breaks > kMaxBreaks) return false;
  for (const std::u32string_view mark : settings_.breaks) {
    if (mark.size() == 1) continue;
    const size_t size = mark.size() - 1;
    if (mark.front() == '^' && word.starts_with(mark.substr(1)) && size < word.size() &&
        is_correct_piece(word.substr(size))) {
      return true;
    }
    if (mark.back() == '$' && word.ends_with(mark.substr(0, size)) && size < word.size() &&
        is_correct_piece(word.substr(0, word.size() - size))) {
      return true;
    }
  }
  if (breaks == 0) return false;
  // Breaking at the second mark lets the first piece be an entry such as "e-mail".
  return std::ranges::any_of(settings_.breaks, [&](std::u32string_view mark) {
    const size_t first = word.find(mark);
    return first != word.npos && first > 0 &&
           (is_correct_around(word, word.find(mark, first + 1), mark) ||
            is_correct_around(word, first, mark));
  });
}

bool WordJudge::is_correct_around(std::u32string_view word, size_t start,
                                  std::u32string_view mark) {
  if (start == word.npos || start + mark.size() >= word.size()) return false;
  if (!is_correct_piece(word.substr(start + mark.size()))) return false;
  return is_correct_piece(word.substr(0, start)) ||
         (settings_.is_hungarian && mark == U"-" && is_correct_piece(word.substr(0, start + 1)));
}

bool WordJudge::is_correct_piece(std::u32string_view piece) {
  const auto judge_piece = [&] { return judge(std::u32string(piece), true) == Verdict::kCorrect; };
  if (++pieces_ <= kPiecesBeforeMemo) return judge_piece();
  if (known_pieces_.size() >= kMaxPieces) return false;
  // While it is being judged a piece counts as wrong, which ends any loop that ICONV could make.
  const auto [known, is_new] = known_pieces_.try_emplace(std::u32string(piece), false);
  if (is_new) known->second = judge_piece();
  return known->second;
}

}  // namespace emend::hunspell
