#include "check/rules/usage/doubt.h"

#include <algorithm>

#include "support/strings.h"

namespace emend {
namespace {

constexpr float kCapitalDoubt = 0.3F;
constexpr float kHyphenDoubt = 0.35F;
constexpr float kUnreadNeighbourDoubt = 0.4F;
// The models read the keyword in "the FROM clause" as the common word.
constexpr float kKeywordDoubt = 4;
// For each unknown word after the first. The text may be in another language.
constexpr float kForeignDoubt = 2;

// The style of the text is judged this far to each side.
constexpr size_t kStyleReach = 20;
constexpr float kCodeDoubt = 0.6F;
constexpr int kMostCodeCounted = 2;
constexpr float kDoubtPerNat = 0.7F;
constexpr float kMeanWordNats = 7.3F;
constexpr float kRarestCountedNats = 14;
// So many words of mean cost are added, lest a few words decide.
constexpr float kSteadyingWords = 5;

// A clause of more words than the first number is written carelessly, or by a learner.
constexpr size_t kUsualClause = 14;
constexpr size_t kLongestClauseCounted = 30;
constexpr float kTrustPerWord = 0.08F;

// A word that is not common, and is used again this near, is probably meant.
constexpr size_t kReuseReach = 60;
constexpr ranking::Cost kDearestCommonWord = ranking::from_nats(9);
constexpr float kReuseDoubt = 0.75F;

template <typename Visit>
void for_each_place_near(const Paragraph& paragraph, size_t place, size_t reach, Visit visit) {
  const size_t end = std::min(place + reach + 1, paragraph.size());
  for (size_t other = place - std::min(place, reach); other < end; ++other) {
    if (other != place) visit(other);
  }
}

float doubt_of_neighbours(const Paragraph& paragraph, const ranking::PassageReader& model,
                          size_t place) {
  const auto is_unknown = [&](size_t other) {
    return paragraph.mark(other) == Mark::kWord && model.word_at(other) == ranking::kNoWord;
  };
  float doubt = 0;
  for_each_place_near(paragraph, place, 1, [&](size_t other) {
    const Mark mark = paragraph.mark(other);
    const std::string_view word = paragraph.word(other);
    if (word.size() > 1 && is_ascii_upper(word[1]) &&
        model.vocabulary().cost(model.word_at(other)) <= kDearestCommonWord) {
      doubt += kKeywordDoubt;
    }
    if (mark == Mark::kHyphen) doubt += kHyphenDoubt;
    if (mark == Mark::kCode || mark == Mark::kNumber || is_unknown(other) ||
        model.is_name_at(other)) {
      doubt += kUnreadNeighbourDoubt;
    }
  });
  int unknown = 0;
  for_each_place_near(paragraph, place, ranking::kGapReach, [&](size_t other) {
    unknown += is_unknown(other) && !model.is_name_at(other);
  });
  return doubt + kForeignDoubt * static_cast<float>(std::max(unknown - 1, 0));
}

float doubt_of_style(const Paragraph& paragraph, const ranking::PassageReader& model,
                     size_t place) {
  int code = 0;
  float words = kSteadyingWords;
  float excess = 0;
  for_each_place_near(paragraph, place, kStyleReach, [&](size_t other) {
    code += paragraph.mark(other) == Mark::kCode;
    if (paragraph.mark(other) != Mark::kWord) return;
    const auto nats =
        static_cast<float>(ranking::to_nats(model.vocabulary().cost(model.word_at(other))));
    excess += std::min(nats, kRarestCountedNats) - kMeanWordNats;
    ++words;
  });
  size_t clause = 1;
  for (const size_t step : {size_t{1}, size_t{0} - 1}) {
    for (size_t other = place + step;
         clause < kLongestClauseCounted && !ranking::is_punctuation(paragraph.mark(other));
         other += step) {
      ++clause;
    }
  }
  return kCodeDoubt * static_cast<float>(std::min(code, kMostCodeCounted)) +
         kDoubtPerNat * excess / words -
         kTrustPerWord * static_cast<float>(clause - std::min(clause, kUsualClause));
}

}  // namespace

float doubt_at(const Paragraph& paragraph, const ranking::PassageReader& model, size_t place) {
  const ranking::WordId written = model.word_at(place);
  bool is_reused = false;
  if (model.vocabulary().cost(written) > kDearestCommonWord) {
    for_each_place_near(paragraph, place, kReuseReach,
                        [&](size_t other) { is_reused |= model.word_at(other) == written; });
  }
  return std::max(kLeastDoubt,
                  doubt_of_neighbours(paragraph, model, place) +
                      doubt_of_style(paragraph, model, place) + (is_reused ? kReuseDoubt : 0) +
                      (ranking::starts_with_capital(paragraph.text(place)) ? kCapitalDoubt : 0));
}

}  // namespace emend
