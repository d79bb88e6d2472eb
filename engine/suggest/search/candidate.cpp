#include "suggest/search/candidate.h"

#include <algorithm>
#include <tuple>

#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::ranking {
namespace {

std::string in_typed_case(std::string_view entry, const TypedWord& typed, const Casing& casing) {
  if (typed.shape == CaseShape::kUpper) return casing.upper(entry);
  // A word with capitals of its own keeps them: iPhone.
  if (!typed.starts_with_capital ||
      casing.shape(entry.substr(0, entry.find(' '))) != CaseShape::kLower) {
    return std::string(entry);
  }
  return casing.capitalize(entry);
}

}  // namespace

TypedWord::TypedWord(std::string_view written, const Casing& casing, NearbyWords nearby_words)
    : plain(to_plain_spelling(trim(written))),
      folded(fold_letters(casing.lower(plain))),
      shape(casing.shape(plain)),
      nearby(std::move(nearby_words)) {
  size_t position = 0;
  starts_with_capital = shape == CaseShape::kTitle ||
                        (!plain.empty() && is_capital(next_code_point(plain, position)));
  for (position = 0; position < written.size();) {
    const char32_t code_point = next_code_point(written, position);
    if (is_apostrophe(code_point)) apostrophe = code_point;
  }
}

Cost case_cost(const TypedWord& typed, std::string_view entry, WordModel& model) {
  const GeneralCosts& costs = model.channel().profile().costs;
  const CaseShape shape = model.dictionary().casing().shape(entry);
  if (shape == typed.shape || typed.shape == CaseShape::kUpper) return 0;
  if (shape != CaseShape::kLower) {
    // Whoever leaves out apostrophes leaves out capitals too.
    const bool is_casual = contains(entry, '\'') && !contains(typed.plain, '\'');
    return (typed.starts_with_capital ? 0 : costs.missing_capital / (is_casual ? 4 : 1)) +
           (shape == CaseShape::kUpper ? costs.missing_capital : 0);
  }
  if (!typed.starts_with_capital) return 0;
  if (typed.nearby.before.empty()) return typed.nearby.empty() ? costs.needless_capital : 0;
  const bool starts_sentence = typed.nearby.before[0].empty();
  return starts_sentence ? 0 : 2 * costs.needless_capital;
}

void sort_candidates(std::vector<Candidate>& candidates) {
  std::ranges::stable_sort(candidates, [](const Candidate& left, const Candidate& right) {
    return std::tie(left.score, left.entry) < std::tie(right.score, right.entry);
  });
}

std::string as_typed(std::string_view entry, const TypedWord& typed, const Casing& casing) {
  return with_apostrophe(in_typed_case(entry, typed, casing), typed.apostrophe);
}

std::optional<std::string> present(const Candidate& candidate, const TypedWord& typed,
                                   const Lexicon& lexicon) {
  // Entries such as "pre-" are pieces of words.
  if ((candidate.entry.starts_with('-') && !typed.plain.starts_with('-')) ||
      (candidate.entry.ends_with('-') && !typed.plain.ends_with('-'))) {
    return std::nullopt;
  }
  const Dictionary& dictionary = candidate.model->dictionary();
  const Profile& profile = candidate.model->channel().profile();
  std::string text = in_typed_case(candidate.entry, typed, dictionary.casing());
  // An entry may be right in its own case alone.
  if (text != candidate.entry && !contains(text, ' ') &&
      dictionary.speller().judge(text) != Verdict::kCorrect) {
    text = candidate.entry;
  }
  for (const std::string_view word : split(text, ' ')) {
    if (lexicon.judge_personal(word) == Verdict::kForbidden) return std::nullopt;
    if (!candidate.model->is_personal() && profile.is_offensive(fold_letters(word))) {
      return std::nullopt;
    }
  }
  return with_apostrophe(text, typed.apostrophe);
}

}  // namespace emend::ranking
