#include "match/keys.h"

#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <array>

#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend::matching {
namespace {

// A run that changes between letters and digits more often is a hash, whose parts mean nothing.
constexpr size_t kMaxDigitCuts = 5;

// Letters that Unicode does not take apart, as people type them without those keys.
constexpr std::pair<char32_t, std::string_view> kPlainSpellings[] = {
    {U'ß', "ss"}, {U'æ', "ae"}, {U'ð', "d"},  {U'ø', "o"},   {U'þ', "th"}, {U'đ', "d"},
    {U'ħ', "h"},  {U'ı', "i"},  {U'ĳ', "ij"}, {U'ł', "l"},   {U'œ', "oe"}, {U'ə', "e"},
    {U'ﬀ', "ff"}, {U'ﬁ', "fi"}, {U'ﬂ', "fl"}, {U'ﬃ', "ffi"}, {U'ﬄ', "ffl"}};

// Marks that people leave out. Those of Indic scripts and of Thai are vowels, and stay.
bool is_optional_mark(char32_t c) {
  const bool is_accent = (c >= 0x300 && c <= 0x36F) || (c >= 0x1DC0 && c <= 0x1DFF);
  const bool is_hebrew_or_arabic_point =
      c >= 0x591 && c <= 0x6ED && u_charType(static_cast<UChar32>(c)) == U_NON_SPACING_MARK;
  const bool is_modifier_apostrophe = c >= 0x2B9 && c <= 0x2BF;
  return is_accent || is_hebrew_or_arabic_point || is_modifier_apostrophe || c == U'ـ' ||
         c == U'’' || c == U'·' || c == kReplacementCharacter ||
         u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_DEFAULT_IGNORABLE_CODE_POINT);
}

void append_base_letter(std::string& key, char32_t c) {
  constexpr char32_t kFullWidthOffset = 0xFEE0;
  constexpr char32_t kKatakanaOffset = 0x60;
  if (is_optional_mark(c)) return;
  c = static_cast<char32_t>(u_foldCase(static_cast<UChar32>(c), U_FOLD_CASE_DEFAULT));
  if (c >= U'！' && c <= U'～') c -= kFullWidthOffset;
  if (c >= U'ァ' && c <= U'ヶ') c -= kKatakanaOffset;
  for (const auto& [letter, spelling] : kPlainSpellings) {
    if (letter == c) return void(key.append(spelling));
  }
  append_code_point(key, c);
}

void append_key_letter(std::string& key, char32_t c) {
  if (c < 0x80) {
    if (c != '\'') key.push_back(to_ascii_lower(static_cast<char>(c)));
    return;
  }
  UErrorCode status = U_ZERO_ERROR;
  std::array<UChar, 8> units{};
  const int32_t size = unorm2_getDecomposition(unorm2_getNFDInstance(&status),
                                               static_cast<UChar32>(c), units.data(), 8, &status);
  if (size <= 0 || U_FAILURE(status)) return append_base_letter(key, c);
  for (int32_t at = 0; at < size;) {
    UChar32 part = 0;
    U16_NEXT(units, at, size, part);
    append_base_letter(key, static_cast<char32_t>(part));
  }
}

void append_key(std::string& key, std::string_view word) {
  for (size_t at = 0; at < word.size();) append_key_letter(key, next_code_point(word, at));
}

enum class LetterKind : uint8_t { kNone, kSmall, kCapital, kDigit, kApostrophe };

LetterKind kind_of(char32_t c) {
  if (is_ascii_lower(c)) return LetterKind::kSmall;
  if (is_ascii_digit(c)) return LetterKind::kDigit;
  if (is_apostrophe(c)) return LetterKind::kApostrophe;
  if (is_capital(c)) return LetterKind::kCapital;
  return is_optional_mark(c) ? LetterKind::kNone : LetterKind::kSmall;
}

// Where the parts of a run start, but for the first.
void find_cuts(std::string_view run, std::vector<size_t>& cuts) {
  cuts.clear();
  size_t digit_cuts = 0;
  size_t last_at = 0;
  LetterKind last = LetterKind::kNone;
  LetterKind second_last = LetterKind::kNone;
  for (size_t next = 0; next < run.size();) {
    const size_t at = next;
    const LetterKind kind = kind_of(next_code_point(run, next));
    if (kind == LetterKind::kNone) continue;
    if (last == LetterKind::kNone || kind == LetterKind::kApostrophe) {
      // No part starts here.
    } else if ((kind == LetterKind::kDigit) != (last == LetterKind::kDigit)) {
      cuts.push_back(at);
      ++digit_cuts;
    } else if (last == LetterKind::kApostrophe ||
               (kind == LetterKind::kCapital && last == LetterKind::kSmall)) {
      cuts.push_back(at);
    } else if (kind == LetterKind::kSmall && last == LetterKind::kCapital && second_last == last) {
      cuts.push_back(last_at);
    }
    second_last = std::exchange(last, kind);
    last_at = at;
  }
  if (digit_cuts > kMaxDigitCuts) cuts.clear();
}

// Without the apostrophe that may end it.
size_t end_of_part(std::string_view text, size_t end) {
  size_t last = end;
  return is_apostrophe(previous_code_point(text, last)) ? last : end;
}

}  // namespace

void KeyedText::read(std::string_view text, bool cuts_compounds) {
  text_ = text;
  keys_.clear();
  words_.clear();
  size_t position = 0;
  while (const std::optional<emend::Token> token = next_token(text, position)) {
    add_symbols(position, token->begin);
    position = token->end;
    std::string_view rest = text.substr(token->begin, token->end - token->begin);
    size_t begin = token->begin;
    if (token->is_unspaced) {
      for (const size_t end : unspaced_word_ends(rest)) {
        add_word(std::exchange(begin, token->begin + end), token->begin + end);
      }
      continue;
    }
    while (!rest.empty()) {
      const size_t end = begin + take_until(rest, '_').size();
      cuts_compounds ? add_run(begin, end) : add_word(begin, end);
      begin = end + 1;
    }
  }
  add_symbols(position, text.size());
  if (words_.empty()) add_wordless();
  mark_starts();
}

void KeyedText::add_word(size_t begin, size_t end, uint8_t marks) {
  const auto key_begin = static_cast<uint32_t>(keys_.size());
  append_key(keys_, text_.substr(begin, end - begin));
  if (keys_.size() == key_begin) return;
  words_.push_back({{static_cast<uint32_t>(begin), static_cast<uint32_t>(end)},
                    key_begin,
                    static_cast<uint32_t>(keys_.size()),
                    marks});
}

void KeyedText::add_run(size_t begin, size_t end) {
  find_cuts(text_.substr(begin, end - begin), cuts_);
  if (cuts_.empty()) return add_word(begin, end);
  const size_t first = words_.size();
  cuts_.push_back(end - begin);
  size_t from = begin;
  for (const size_t cut : cuts_) {
    add_word(from, end_of_part(text_, begin + cut), words_.size() > first ? kGlued : 0);
    from = begin + cut;
  }
  if (words_.size() - first < 2) return;
  const KeyedWord whole{{words_[first].written.begin, words_.back().written.end},
                        words_[first].key_begin,
                        words_.back().key_end,
                        kCompound};
  words_.insert(words_.begin() + static_cast<ptrdiff_t>(first), whole);
}

// Between words, only emoji and the like count, and the ends of "C++" and "C#".
void KeyedText::add_symbols(size_t begin, size_t end) {
  const size_t signs_end = std::min(text_.find_first_not_of("+#", begin), text_.size());
  if (begin > 0 && signs_end > begin && (signs_end < end || signs_end == text_.size())) {
    add_word(begin, signs_end);
  }
  for (size_t next = begin; next < end;) {
    const size_t at = next;
    const char32_t c = next_code_point(text_, next);
    if (c >= 0x2000 && u_charType(static_cast<UChar32>(c)) == U_OTHER_SYMBOL) add_word(at, next);
  }
}

// Text such as "->" can be found by its punctuation.
void KeyedText::add_wordless() {
  const std::string_view signs = trim(text_);
  if (signs.empty()) return;
  const auto begin = static_cast<size_t>(signs.data() - text_.data());
  add_word(begin, begin + signs.size());
}

void KeyedText::mark_starts() {
  const size_t slash = text_.find_last_of("/\\");
  const bool is_path = slash != std::string_view::npos && text_.find(' ') > slash;
  for (const size_t start : {size_t{0}, is_path ? slash : 0}) {
    auto word = std::ranges::find_if(
        words_, [&](const KeyedWord& each) { return each.written.begin >= start; });
    if (word == words_.end()) continue;
    word->marks |= kStart;
    if ((word->marks & kCompound) != 0) word[1].marks |= kStart;
  }
}

std::string key_of(std::string_view word) {
  std::string key;
  append_key(key, word);
  return key;
}

size_t end_of_key_prefix(std::string_view text, size_t begin, size_t key_size) {
  std::string key;
  size_t end = begin;
  for (size_t next = begin; next < text.size(); end = next) {
    const char32_t c = next_code_point(text, next);
    const bool is_mark = c >= 0x300 && u_charType(static_cast<UChar32>(c)) == U_NON_SPACING_MARK;
    if (key.size() >= key_size && !is_mark) break;
    append_key_letter(key, c);
  }
  return end;
}

std::string_view first_letter(std::string_view key) {
  size_t end = std::min<size_t>(1, key.size());
  while (end < key.size() && is_continuation_byte(key[end])) ++end;
  return key.substr(0, end);
}

bool is_dense_script(std::string_view key) {
  size_t position = 0;
  return !key.empty() && next_code_point(key, position) >= 0x2000;
}

}  // namespace emend::matching
