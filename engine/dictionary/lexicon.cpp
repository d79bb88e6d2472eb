#include "dictionary/lexicon.h"

#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// In letters: English 's, Polish 'ego, Turkish 'nin; French qu', Italian dell'.
constexpr size_t kMaxCliticLength = 4;

}  // namespace

void Lexicon::add_dictionary(SharedDictionary dictionary) {
  dictionaries_.insert(dictionaries_.begin() + first_personal_++, std::move(dictionary));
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
    if (dictionaries_[index]->speller().judge(word) == Verdict::kCorrect) return true;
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
