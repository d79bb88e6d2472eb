#include "dictionary/word_list_speller.h"

#include "dictionary/word_flags.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr uint32_t kDecidingFlags = kWord | kForbidden;
constexpr size_t kMaxCapitalsSteps = 100'000;

constexpr uint32_t flags_in_other_case(uint32_t value) { return (value & kKeepCase) ? 0 : value; }

// No change of case or typesetting removes a digit or a sign such as a dot.
bool has_foreign_sign(const Dfa& words, std::string_view word) {
  return std::ranges::any_of(word, [&](uint8_t byte) {
    return byte < '<' && byte != '\'' && words.symbol_of(byte) == Dfa::kNoSymbol;
  });
}

// Finds the entries that read as a word in capitals. They may be in any case (McDonald), and a
// letter may turn into two (ß) or lose its accent (Greek), so the automaton is searched.
class CapitalsSearch {
 public:
  CapitalsSearch(const Dfa& words, const Casing& casing, std::span<const SpecialCapital> specials)
      : words_(words), casing_(casing), specials_(specials) {}

  uint32_t flags_below(Dfa::State state, std::string_view rest) {
    if (rest.empty()) return flags_in_other_case(words_.value(state));
    if (state == Dfa::kDead || ++steps_ > kMaxCapitalsSteps) return 0;
    size_t size = 0;
    const char32_t first = next_code_point(rest, size);
    uint32_t flags = flags_below(words_.step(state, first), rest.substr(size));
    if (is_capital(first)) {
      // Only I has a small letter that depends on the language.
      const Dfa::State next = first < 0x80 && first != 'I'
                                  ? words_.step(state, first | 0x20)
                                  : words_.follow(state, casing_.lower(rest.substr(0, size)));
      flags |= flags_below(next, rest.substr(size));
    }
    for (const auto& [letter, capital] : specials_) {
      if (!rest.starts_with(capital)) continue;
      flags |= flags_below(words_.step(state, letter), rest.substr(capital.size()));
    }
    return flags;
  }

 private:
  const Dfa& words_;
  const Casing& casing_;
  std::span<const SpecialCapital> specials_;
  size_t steps_ = 0;
};

std::vector<SpecialCapital> find_special_capitals(const Dfa& words, const Casing& casing) {
  std::vector<SpecialCapital> specials;
  for (const char32_t letter : words.alphabet()) {
    if (letter < 0x80 || !is_small_letter(letter)) continue;
    const std::string small = to_utf8({&letter, 1});
    std::string capital = casing.upper(small);
    if (capital != small && casing.lower(capital) != small)
      specials.push_back({letter, std::move(capital)});
  }
  return specials;
}

}  // namespace

Verdict WordListSpeller::judge(std::string_view word) const {
  const uint32_t flags = match_any_spelling(word);
  if (flags & kForbidden) return Verdict::kForbidden;
  return (flags & kWord) ? Verdict::kCorrect : Verdict::kUnknown;
}

bool WordListSpeller::may_offer(std::string_view word) const {
  return is_suggestible(match_any_spelling(word));
}

uint32_t WordListSpeller::match_any_spelling(std::string_view word) const {
  if (word.size() > 4 * kMaxWordLength) return 0;
  if (has_foreign_sign(words_, word)) return 0;
  uint32_t flags = match_any_case(word);
  const auto try_spelling = [&](const std::string& spelling) {
    if (!(flags & kDecidingFlags) && spelling != word) flags = match_any_case(spelling);
  };
  if (!(flags & kDecidingFlags) && (!is_ascii(word) || contains(word, '\''))) {
    const std::string plain = is_ascii(word) ? std::string(word) : to_plain_spelling(word);
    if (!is_ascii(word)) try_spelling(to_nfc(word));
    try_spelling(plain);
    for (const char32_t apostrophe : {U'’', U'ʼ'}) {
      if (words_.symbol_of(apostrophe) == Dfa::kNoSymbol || !contains(plain, '\'')) continue;
      try_spelling(with_apostrophe(plain, apostrophe));
    }
  }
  return flags;
}

uint32_t WordListSpeller::match_any_case(std::string_view word) const {
  const uint32_t exact = words_.lookup(word);
  if (exact & kDecidingFlags) return exact;
  const CaseShape shape = casing_.shape(word);
  if (shape == CaseShape::kLower) return 0;
  if (shape == CaseShape::kUpper) return match_capitals(word);
  return match_capitalized(word);
}

uint32_t WordListSpeller::match_capitalized(std::string_view word) const {
  // The capital may be a digraph (IJ) or follow an apostrophe ('Tis): lower up to the first small.
  size_t end = 0;
  for (size_t position = 0; position < word.size();) {
    if (is_small_letter(next_code_point(word, position))) break;
    end = position;
  }
  const std::string entry = casing_.lower(word.substr(0, end)).append(word.substr(end));
  const uint32_t flags = flags_in_other_case(words_.lookup(entry));
  if (flags != 0) return casing_.capitalize(entry) == word ? flags : 0;
  // In "O'Neil" or "X-Ray" only the very first letter can stand for a small one.
  size_t first = 0;
  next_code_point(word, first);
  if (first >= end) return 0;
  return flags_in_other_case(
      words_.lookup(casing_.lower(word.substr(0, first)).append(word.substr(first))));
}

uint32_t WordListSpeller::match_capitals(std::string_view word) const {
  const uint32_t flags = flags_in_other_case(words_.lookup(casing_.lower(word)));
  if (flags & kDecidingFlags) return flags;
  std::call_once(has_specials_, [&] { specials_ = find_special_capitals(words_, casing_); });
  return CapitalsSearch(words_, casing_, specials_).flags_below(words_.root(), word);
}

}  // namespace emend
