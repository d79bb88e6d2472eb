#include "dictionary/hunspell/plain_words.h"

#include "dictionary/hunspell/form_value.h"
#include "dictionary/word_flags.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::hunspell {
namespace {

bool is_surely_correct(uint32_t value) {
  return is_correct(value) && !(value & (kIsAmbiguous | kReadsCapitalsOnly << kEntryShift));
}

}  // namespace

PlainWords::PlainWords(const Settings& settings, const Dfa& forms)
    : forms_(forms),
      has_plain_capitals_(!settings.letter_case.has_dotless_i && !settings.forbids_warned) {
  const auto mark = [&](char32_t letter) { rewritten_.set(letter % rewritten_.size()); };
  std::ranges::for_each(settings.ignored, mark);
  for (const ConversionTable::Row& row : settings.input.rows())
    mark(settings.input.text(row.pattern)[0]);
  mark(kReplacementCharacter);
  if (settings.is_reversed) rewritten_.set();

  const auto step = [&](Dfa::State state, unsigned index) {
    return may_be_rewritten(kFirstInBlock + index) ? Dfa::kDead
                                                   : forms.step(state, kFirstInBlock + index);
  };
  for (unsigned first = 0; first < kBlockSize; ++first) {
    const Dfa::State state = step(forms.root(), first);
    for (unsigned second = 0; second < kBlockSize && state != Dfa::kDead; ++second) {
      after_two_letters_[first][second] = step(state, second);
    }
  }
}

inline uint32_t PlainWords::value_with(char first_byte, std::string_view word) const {
  Dfa::State state = forms_.root();
  size_t position = 0;
  const unsigned first = static_cast<uint8_t>(first_byte) - kFirstInBlock;
  const unsigned second = static_cast<uint8_t>(word.size() > 1 ? word[1] : 0) - kFirstInBlock;
  if ((first | second) < kBlockSize) {
    state = after_two_letters_[first][second];
    position = 2;
  } else if (first_byte != word[0]) {
    return 0;
  }
  while (position < word.size()) {
    const char32_t letter = next_code_point(word, position);
    state = forms_.step(state, letter);
    if (state == Dfa::kDead || may_be_rewritten(letter)) return 0;
  }
  return forms_.value(state);
}

bool PlainWords::accepts(std::string_view word) const {
  if (word.empty() || word.size() >= kMaxCodePageWordBytes || word.front() == ' ' ||
      word.back() == '.') {
    return false;
  }
  if (const uint32_t value = value_with(word[0], word)) return is_surely_correct(value);
  if (!is_ascii_upper(word[0]) || !has_plain_capitals_ || may_be_rewritten(word[0]) ||
      !std::ranges::all_of(word.substr(1), is_ascii_lower)) {
    return false;
  }
  const uint32_t value = value_with(to_ascii_lower(word[0]), word);
  return is_surely_correct(value) && !(value & kKeepCase);
}

}  // namespace emend::hunspell
