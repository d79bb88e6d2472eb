#include "dictionary/lexicon.h"

#include <algorithm>
#include <span>

#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/scripts.h"

namespace emend {
namespace {

// In letters: English 's, Polish 'ego, Turkish 'nin; French qu', Italian dell'.
constexpr size_t kMaxCliticLength = 4;

}  // namespace

void Lexicon::add_dictionary(SharedDictionary dictionary) {
  dictionaries_.insert(dictionaries_.begin() + first_personal_++, std::move(dictionary));
  without_say_on_latin_.clear();
  const auto languages = std::span(dictionaries_).first(first_personal_);
  if (languages.size() == 1 || std::ranges::none_of(languages, &Dictionary::writes_latin)) return;
  for (const SharedDictionary& each : languages) {
    if (each->accepts_any_latin_word()) without_say_on_latin_.push_back(each.get());
  }
}

Lexicon Lexicon::for_passage_in(std::string_view tag) const {
  const auto primary = [](std::string_view whole) { return take_until(whole, '_'); };
  Lexicon lexicon = *this;
  const auto languages = std::span(lexicon.dictionaries_).first(first_personal_);
  const auto others = std::stable_partition(
      languages.begin(), languages.end(),
      [&](const SharedDictionary& each) { return primary(each->language()) == primary(tag); });
  lexicon.passage_dictionaries_ = others - languages.begin();
  return lexicon;
}

bool Lexicon::may_correct(size_t index, std::string_view word) const {
  if (!passage_dictionaries_ || index < *passage_dictionaries_) return true;
  if (*passage_dictionaries_ == 0) return false;
  // A list that names no language belongs to every passage.
  return is_personal(index) || dictionaries_[index]->language().empty() ||
         dictionaries_.front()->writes_latin() != starts_in_latin(word);
}

void Lexicon::add_personal(SharedDictionary words) { dictionaries_.push_back(std::move(words)); }

std::string_view Lexicon::language() const {
  return dictionaries_.empty() ? std::string_view()
                               : std::string_view(dictionaries_.front()->language());
}

const Casing& Lexicon::casing() const {
  static const Casing default_casing;
  return dictionaries_.empty() ? default_casing : dictionaries_.front()->casing();
}

bool Lexicon::accepts(std::string_view word) const {
  const Verdict personal = judge_personal(word);
  if (personal != Verdict::kUnknown) return personal == Verdict::kCorrect;
  for (size_t index = 0; index < first_personal_; ++index) {
    const Dictionary* dictionary = dictionaries_[index].get();
    if (std::ranges::count(without_say_on_latin_, dictionary) > 0 && is_ascii(word)) continue;
    if (dictionary->speller().judge(word) == Verdict::kCorrect) return true;
  }
  return first_personal_ < dictionaries_.size() && is_personal_with_clitic(word);
}

Verdict Lexicon::judge_personal(std::string_view word) const {
  // The list that was added last is the most specific.
  for (size_t index = dictionaries_.size(); index-- > first_personal_;) {
    const Verdict verdict = dictionaries_[index]->speller().judge(word);
    if (verdict != Verdict::kUnknown) return verdict;
  }
  return Verdict::kUnknown;
}

bool Lexicon::is_personal_with_clitic(std::string_view word) const {
  const auto fits = [&](std::string_view host, std::string_view clitic) {
    return !clitic.empty() && count_code_points(clitic) <= kMaxCliticLength &&
           judge_personal(host) == Verdict::kCorrect;
  };
  for (size_t position = 0; position < word.size();) {
    const std::string_view before = word.substr(0, position);
    if (!is_apostrophe(next_code_point(word, position))) continue;
    const std::string_view after = word.substr(position);
    if (fits(before, after) || fits(after, before)) return true;
  }
  return false;
}

}  // namespace emend
