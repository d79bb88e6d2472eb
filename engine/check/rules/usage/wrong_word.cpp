// The rule "wrong-word": a word of the dictionary that is far less probable here than one that it
// is mixed up with.
//
// Each such word gets a score, the weighted sum of what the two language models say, less the
// cost of the mix-up. The network is asked first, since it takes a few nanoseconds a word, and
// leaves the trigrams few words to look up. docs/usage.md says how the weights were chosen.

#include <algorithm>
#include <cmath>
#include <map>

#include "check/rules/usage/doubt.h"
#include "check/rules/usage/usage_rule.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

using ranking::MixUp;
using ranking::WordId;

// By MixUp. A listed word also has the cost that the profile gives it.
constexpr std::array<float, ranking::kMixUpCount> kMixUpCosts = {
    -3.35F, 2.7F, 4.7F, 4.3F, 4, 6.4F, 7.8F, 5, 5.3F, 5.2F, 5.6F, 6.5F, 6.8F, 6.9F, 7.9F};
constexpr float kListedCostWeight = 1.54F;
constexpr float kFitWeight = 0.39F;
constexpr float kTrigramWeight = 0.52F;
// Of how much rarer than a usual word the written word is, and the one meant.
struct RarityWeights {
  float written;
  float meant;
};
constexpr RarityWeights kOfListedWords{1.1F, 0.3F};
constexpr RarityWeights kOfOtherWords{0.31F, 0.38F};
constexpr float kUsualWordNats = 9;
constexpr float kRarestWordNats = 16;
constexpr float kOtherFirstLetter = 0.65F;
constexpr float kShortWord = 0.8F;

// A listed pair this cheap is a contraction and a rare word that is nearly always a slip for it.
// The corpus has that slip too, so what the network says of the rare word does not count.
constexpr ranking::Cost kDearestHabit = ranking::from_nats(2);

// The trigrams seldom favour a word by more than this, plus half the network's opinion of it.
constexpr float kMostFromTrigrams = 8;
// A common word that fits so well is not looked at further.
constexpr float kConvincingFit = 3;
// A network that has learned fewer words says little, so the trigrams take over its weight.
constexpr float kWordsOfFullNetwork = 8000;
constexpr float kWeightHandedOver = 0.25F;
// From this score on, --unsafe-fixes makes the change.
constexpr float kClearScore = 2.5F;
// Other words are offered too if they trail by less.
constexpr float kAlternativeMargin = 1.5F;

// These tell a learner which word is which. They are model-written.
constexpr std::pair<std::string_view, std::string_view> kMeanings[] = {
    {"they're", "they are"},
    {"their", "belonging to them"},
    {"it's", "it is"},
    {"its", "belonging to it"},
    {"you're", "you are"},
    {"your", "belonging to you"},
    {"who's", "who is"},
    {"whose", "belonging to whom"},
    {"we're", "we are"},
    {"than", "for comparing"},
    {"then", "at that time, next"},
    {"too", "also, more than enough"},
    {"two", "the number"},
    {"lose", "not keep, not win"},
    {"loose", "not tight"},
    {"affect", "to change"},
    {"effect", "a result"},
    {"accept", "to agree to"},
    {"except", "apart from"},
    {"advice", "the noun"},
    {"advise", "the verb"},
    {"whether", "if"},
    {"weather", "sun and rain"},
    {"quiet", "not loud"},
    {"quite", "fairly, wholly"},
    {"can't", "cannot"},
    {"won't", "will not"},
    {"let's", "let us"},
    {"principal", "main"},
    {"principle", "a rule"},
    {"where", "in which place"},
    {"hear", "with the ears"},
    {"here", "in this place"},
};

struct ScoredWord {
  float score;
  WordId word;
};

float cost_of_mix_up(ranking::Confusion confusion) {
  return kMixUpCosts[static_cast<size_t>(confusion.mix_up())] +
         kListedCostWeight * static_cast<float>(ranking::to_nats(confusion.cost()));
}

// From 0, for a network that has learned from much text, to 1.
float weakness_of(const ranking::PassageReader& model) {
  return std::max(0.0F,
                  1 - static_cast<float>(model.network().learned_words()) / kWordsOfFullNetwork);
}

float trigram_weight(const ranking::PassageReader& model) {
  return kTrigramWeight + kWeightHandedOver * weakness_of(model);
}

class WrongWordRule final : public UsageRule {
 public:
  using UsageRule::UsageRule;

 private:
  void read(Paragraph& paragraph) override {
    ranking::PassageReader* model = paragraph.model();
    if (model == nullptr) return;
    std::vector<std::pair<float, size_t>> suspects;
    for (size_t place = 0; place < paragraph.size(); ++place) {
      if (is_wrong(paragraph, *model, place)) suspects.emplace_back(-scored_[0].score, place);
    }
    // A wrong word makes its neighbours look wrong too, or hides that they are. So the clearest is
    // put right first, and the others are judged again.
    std::ranges::sort(suspects);
    std::map<size_t, std::vector<ScoredWord>> wrong;
    for (size_t index = 0; index < suspects.size(); ++index) {
      const size_t place = suspects[index].second;
      if (wrong.contains(place) || !is_wrong(paragraph, *model, place)) continue;
      wrong[place] = scored_;
      model->assume(place, scored_[0].word);
      if (place > 0) suspects.emplace_back(0, place - 1);
      if (place + 1 < paragraph.size()) suspects.emplace_back(0, place + 1);
    }
    for (const auto& [place, scored] : wrong) report_word(paragraph, *model, place, scored);
  }

  bool is_wrong(const Paragraph& paragraph, ranking::PassageReader& model, size_t place) {
    if (model.confusions_of(model.word_at(place)).empty()) return false;
    score_alternatives(paragraph, model, place);
    return !scored_.empty() && scored_[0].score >= 0 && may_be_wrong(paragraph, model, place);
  }

  // Leaves in `scored_` the words that come near to being preferred, the best first.
  void score_alternatives(const Paragraph& paragraph, ranking::PassageReader& model, size_t place) {
    scored_.clear();
    const WordId written = model.word_at(place);
    const ranking::GapModel::Gap gap = model.gap(place, place + 1);
    const float written_fit = model.fit(written, gap);
    const auto rarity_of = [&](WordId word) {
      const auto nats = static_cast<float>(ranking::to_nats(model.vocabulary().cost(word)));
      return std::min(nats, kRarestWordNats) - kUsualWordNats;
    };
    const float written_rarity = rarity_of(written);
    if (written_fit > kConvincingFit && written_rarity < 0) return;
    const float most_from_trigrams = kMostFromTrigrams * (1 + weakness_of(model));
    for (const ranking::Confusion confusion : model.confusions_of(written)) {
      const bool is_listed = confusion.mix_up() == MixUp::kListed;
      const RarityWeights& weights = is_listed ? kOfListedWords : kOfOtherWords;
      const float meant_fit = model.fit(confusion.meant(), gap);
      const float meant_rarity = rarity_of(confusion.meant());
      const bool is_habit = is_listed && confusion.cost() <= kDearestHabit;
      if (is_habit && (meant_rarity > written_rarity || meant_fit < 0)) continue;
      const float better_fit = meant_fit - (is_habit ? 0 : written_fit);
      float score = kFitWeight * better_fit + weights.written * written_rarity -
                    weights.meant * meant_rarity - cost_of_mix_up(confusion);
      if (score + trigram_weight(model) * (most_from_trigrams + better_fit / 2) < 0) continue;
      if (!is_listed) {
        score -=
            unlikeness(paragraph.text(place), model.vocabulary().usual_form(confusion.meant()));
      }
      scored_.push_back({score, confusion.meant()});
    }
    if (!scored_.empty()) add_trigrams(paragraph, model, place);
  }

  void add_trigrams(const Paragraph& paragraph, ranking::PassageReader& model, size_t place) {
    const WordId written = model.word_at(place);
    const ranking::Neighbours around = model.neighbours(place, place + 1);
    const ranking::Cost written_cost = model.context_cost({&written, 1}, around);
    for (ScoredWord& other : scored_) {
      const ranking::Cost saving = written_cost - model.context_cost({&other.word, 1}, around);
      other.score += trigram_weight(model) * static_cast<float>(ranking::to_nats(saving));
    }
    std::ranges::sort(scored_, [](const ScoredWord& left, const ScoredWord& right) {
      return std::tie(right.score, left.word) < std::tie(left.score, right.word);
    });
    if (scored_[0].score < kLeastDoubt) return;
    const float doubt = doubt_at(paragraph, model, place);
    for (ScoredWord& other : scored_) other.score -= doubt;
  }

  static float unlikeness(std::string_view written, std::string_view meant) {
    const bool starts_alike =
        !meant.empty() && to_ascii_lower(written[0]) == to_ascii_lower(meant[0]);
    return (starts_alike ? 0 : kOtherFirstLetter) + (written.size() <= 2 ? kShortWord : 0);
  }

  // Names, capitals, letters and the user's own words are left alone.
  bool may_be_wrong(const Paragraph& paragraph, ranking::PassageReader& model, size_t place) const {
    const std::string_view word = paragraph.text(place);
    const CaseShape shape = lexicon().casing().shape(word);
    if (shape == CaseShape::kUpper || shape == CaseShape::kMixed || word == "i" ||
        paragraph.is_quoted(place, place) || lexicon().judge_personal(word) == Verdict::kCorrect ||
        model.dictionary().speller().judge(word) != Verdict::kCorrect) {
      return false;
    }
    const bool is_name =
        model.is_name_at(place) ||
        ranking::starts_with_capital(model.vocabulary().usual_form(model.word_at(place)));
    return !is_name || word == "Ill" || word == "Im" || model.capitalises_nouns();
  }

  void report_word(const Paragraph& paragraph, const ranking::PassageReader& model, size_t place,
                   std::span<const ScoredWord> scored) {
    const std::string_view written = paragraph.text(place);
    float total = 1;
    for (const ScoredWord& other : scored) total += std::exp(other.score);
    std::vector<Suggestion> corrections;
    for (const ScoredWord& other : scored) {
      if (other.score < scored[0].score - kAlternativeMargin) break;
      const std::string_view entry = model.vocabulary().usual_form(other.word);
      if (lexicon().judge_personal(entry) == Verdict::kForbidden) continue;
      corrections.push_back(
          {in_manner_of(written, entry, lexicon().casing()), std::exp(other.score) / total});
    }
    if (corrections.empty()) return;
    std::string message =
        quoted_in_message(written) + " is a word, but " + quoted_in_message(corrections[0].text);
    const std::string first = to_ascii_lower(corrections[0].text);
    const auto* meaning =
        std::ranges::find(kMeanings, first, [](const auto& row) { return row.first; });
    if (meaning != std::end(kMeanings) && is_only_english(first))
      message += " (" + std::string(meaning->second) + ")";
    const bool is_clear = scored[0].score >= kClearScore && corrections.size() == 1;
    report(place, place, message + " fits better here.", std::move(corrections), is_clear);
  }

  std::vector<ScoredWord> scored_;
};

}  // namespace

std::unique_ptr<Rule> make_wrong_word_rule(const RuleTools& tools) {
  return std::make_unique<WrongWordRule>(tools);
}

}  // namespace emend
