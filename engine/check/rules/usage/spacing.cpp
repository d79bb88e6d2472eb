// The rule "spacing": a space too many ("with out"), too few ("tobe") or misplaced ("th ebook").
// The language models compare the words as they stand with the same letters spaced otherwise.

#include <algorithm>
#include <cmath>

#include "check/rules/usage/usage_rule.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

using ranking::Cost;
using ranking::from_nats;
using ranking::kNoWord;
using ranking::WordId;

// How much more probable the other spacing must be, in nats.
constexpr float kNeedlessSpace = 7.5F;
constexpr float kMissingSpace = 9.5F;
constexpr float kMisplacedSpace = 10;
// "file name" and "filename" are both right, so two nouns need more.
constexpr float kCompoundDoubt = 6;
constexpr Cost kCheapestNoun = from_nats(6.5);
constexpr size_t kShortestNoun = 3;
// These are right as two words too.
constexpr std::string_view kSpacedEitherWay =
    "anymore cannot into onto anytime sometime awhile everyday anyway";
constexpr float kSpacingFitWeight = 0.5F;

constexpr Cost kUncountedWord = from_nats(17);
// A commoner word is not cut in two, and no space beside it is moved.
constexpr Cost kCheapestMisspaced = from_nats(12.5);
// The words that are proposed must be at least this common.
constexpr Cost kDearestJoined = from_nats(14.5);
constexpr Cost kDearestPart = from_nats(12);
constexpr Cost kDearestLetter = from_nats(6);
constexpr size_t kLongestMisspaced = 24;

class SpacingRule final : public UsageRule {
 public:
  using UsageRule::UsageRule;

 private:
  // Other words for the symbols from `first` through `last`.
  struct Respacing {
    size_t first = 0;
    size_t last = 0;
    std::vector<WordId> words;
    float score = 0;
  };

  void read(Paragraph& paragraph) override {
    paragraph_ = &paragraph;
    model_ = paragraph.model();
    if (model_ == nullptr) return;
    best_ = {};
    for (size_t place = 0; place < paragraph.size(); ++place) {
      if (!best_.words.empty() && place > best_.last) report_best();
      if (paragraph.mark(place) != Mark::kWord) continue;
      const bool is_rare = cost_of(model_->word_at(place)) >= kCheapestMisspaced;
      if (is_rare && model_->word_at(place) != kNoWord) try_cuts(place, place, kMissingSpace);
      if (paragraph.mark(place + 1) != Mark::kWord || paragraph.space_after(place) != " ") continue;
      try_joining(place);
      if (is_rare || cost_of(model_->word_at(place + 1)) >= kCheapestMisspaced) try_moving(place);
    }
    if (!best_.words.empty()) report_best();
  }

  Cost cost_of(WordId word) const {
    return word == kNoWord ? kUncountedWord
                           : std::min(model_->vocabulary().cost(word), kUncountedWord);
  }

  void try_joining(size_t place) {
    const WordId joined = model_->find_joined(place);
    if (cost_of(joined) > kDearestJoined) return;
    // A letter after a whole word is its name, as in "the string s".
    if (paragraph_->text(place + 1).size() == 1 &&
        paragraph_->text(place).size() >= kShortestNoun && model_->word_at(place) != kNoWord) {
      return;
    }
    const auto is_noun = [&](size_t part) {
      return model_->word_at(part) != kNoWord && cost_of(model_->word_at(part)) >= kCheapestNoun &&
             paragraph_->text(part).size() >= kShortestNoun;
    };
    const bool is_compound =
        (is_noun(place) && (is_noun(place + 1) || cost_of(joined) >= kCheapestMisspaced)) ||
        is_in_list(model_->vocabulary().usual_form(joined), kSpacedEitherWay);
    weigh(place, place + 1, {&joined, 1}, kNeedlessSpace + (is_compound ? kCompoundDoubt : 0));
  }

  // By one letter, to either side.
  void try_moving(size_t place) {
    const std::string_view first = paragraph_->text(place);
    const std::string_view second = paragraph_->text(place + 1);
    if (first.size() + second.size() > kLongestMisspaced) return;
    size_t earlier = first.size();
    size_t later = 0;
    previous_code_point(first, earlier);
    next_code_point(second, later);
    letters_.assign(first).append(second);
    for (const size_t cut : {earlier, first.size() + later})
      try_cut(place, place + 1, cut, kMisplacedSpace);
  }

  void try_cuts(size_t first, size_t last, float price) {
    letters_ = paragraph_->text(first);
    if (letters_.size() > kLongestMisspaced || model_->is_name_at(first)) return;
    for (size_t cut = 1; cut < letters_.size(); ++cut) {
      if (!is_continuation_byte(letters_[cut])) try_cut(first, last, cut, price);
    }
  }

  void try_cut(size_t first, size_t last, size_t cut, float price) {
    const std::string_view letters = letters_;
    std::array<WordId, 2> words{};
    for (const size_t side : {0, 1}) {
      const std::string_view part = side == 0 ? letters.substr(0, cut) : letters.substr(cut);
      if (part.empty()) return;
      words[side] = model_->find(part);
      if (cost_of(words[side]) > (part.size() == 1 ? kDearestLetter : kDearestPart)) return;
    }
    if (!model_->has_bigram(ranking::token_of(words[0]), ranking::token_of(words[1]))) return;
    // Such a compound is meant as it is written.
    const bool is_compound =
        first == last && std::min(cost_of(words[0]), cost_of(words[1])) >= kCheapestNoun;
    weigh(first, last, words, price + (is_compound ? kCompoundDoubt : 0));
  }

  void weigh(size_t first, size_t last, std::span<const WordId> words, float price) {
    const std::array<WordId, 2> both{model_->word_at(first), model_->word_at(last)};
    const auto written = std::span(both).first(last - first + 1);
    Cost saving = 0;
    for (const WordId word : written) saving += cost_of(word);
    for (const WordId word : words) saving -= cost_of(word);
    const float better_fit =
        model_->fit(words, first, last + 1) - model_->fit(written, first, last + 1);
    float score = kSpacingFitWeight * better_fit - price;
    // The trigrams, which are slow to ask, seldom make up for more.
    if (score + ranking::to_nats(saving) + better_fit < -8) return;
    const ranking::Neighbours around = model_->neighbours(first, last + 1);
    saving += model_->context_cost(written, around) - model_->context_cost(words, around);
    score += static_cast<float>(ranking::to_nats(saving));
    if (score > best_.score && may_be_respaced(first, last, words)) {
      best_ = {first, last, {words.begin(), words.end()}, score};
    }
  }

  bool may_be_respaced(size_t first, size_t last, std::span<const WordId> words) const {
    if (paragraph_->is_hyphenated(first, last) || paragraph_->is_quoted(first, last)) return false;
    for (size_t place = first; place <= last; ++place) {
      const std::string_view word = paragraph_->text(place);
      if (model_->is_name_at(place) || lexicon().judge_personal(word) == Verdict::kCorrect)
        return false;
      if (lexicon().casing().shape(word) > CaseShape::kTitle) return false;
    }
    // The spelling rule cuts a word that is not in the dictionary.
    if (first == last && !lexicon().accepts(paragraph_->text(first))) return false;
    return std::ranges::none_of(words, [&](WordId word) {
      const std::string_view entry = model_->vocabulary().usual_form(word);
      return (entry.size() > 1 && ranking::starts_with_capital(entry) &&
              !model_->capitalises_nouns()) ||
             lexicon().judge_personal(entry) == Verdict::kForbidden;
    });
  }

  void report_best() {
    const Respacing best = std::exchange(best_, {});
    std::vector<std::string_view> entries;
    for (const WordId word : best.words) entries.push_back(model_->vocabulary().usual_form(word));
    const std::string right =
        in_manner_of(paragraph_->text(best.first), join(entries, " "), lexicon().casing());
    const std::string_view remark = entries.size() == 1 ? " is written as one word."
                                    : best.first == best.last
                                        ? " is written as two words."
                                        : " may be meant, with the space moved.";
    report(best.first, best.last, quoted_in_message(right).append(remark),
           {{right, 1 / (1 + std::exp(-best.score))}});
  }

  Paragraph* paragraph_ = nullptr;
  ranking::PassageReader* model_ = nullptr;
  std::string letters_;
  Respacing best_;
};

}  // namespace

std::unique_ptr<Rule> make_spacing_rule(const RuleTools& tools) {
  return std::make_unique<SpacingRule>(tools);
}

}  // namespace emend
