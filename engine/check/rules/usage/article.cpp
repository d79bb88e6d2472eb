// The rule "article": "a" or "an", by the sound that follows.

#include <algorithm>

#include "check/rules/usage/first_sound.h"
#include "check/rules/usage/usage_rule.h"

namespace emend {
namespace {

// Before these, "a" is a letter or a variable, and "an" is a slip for another word.
constexpr std::string_view kNeverAfterArticle =
    "a about above across after against along also always among an and any are around as at each "
    "either else equals even ever every exists if in inside instead into is isn't it its of off on "
    "once only onto or other otherwise our out over under unless until up upon us used uses using "
    "the this that these those they them then there he she we you his her my your to for with was "
    "were be been by but not so has have had from when which will would";
// After these, "a" is a label.
constexpr std::string_view kLabelled =
    "letter variable vitamin section appendix figure annex exhibit column vector matrix";
// Below this, the neighbours say that no article stands here.
constexpr float kLeastArticleFit = -1.5F;

class ArticleRule final : public UsageRule {
 public:
  using UsageRule::UsageRule;

 private:
  void read(Paragraph& paragraph) override {
    for (size_t place = 0; place + 1 < paragraph.size(); ++place) {
      const std::string_view word = paragraph.word(place);
      if (word.size() > 2 || (word != "a" && word != "an" && word != "A" && word != "An")) continue;
      const size_t next = place + (trim(paragraph.text(place + 1)) == "\"" ? 2 : 1);
      const FirstSound wrong = word.size() == 1 ? FirstSound::kVowel : FirstSound::kConsonant;
      if (!may_start_with(wrong, paragraph.text(next)) || sound_at(paragraph, next) != wrong)
        continue;
      const std::string right = word[0] + std::string(word.size() == 1 ? "n" : "");
      if (!is_article(paragraph, place, right)) continue;
      report(place, place,
             "Write " + quoted_in_message(right) + " before " +
                 quoted_in_message(paragraph.text(next)) + ", which starts with a " +
                 (wrong == FirstSound::kVowel ? "vowel" : "consonant") + " sound.",
             {{right, 1}});
    }
  }

  // Settles most articles at a glance.
  static bool may_start_with(FirstSound sound, std::string_view word) {
    if (word.empty()) return false;
    return sound == FirstSound::kConsonant || !is_ascii_lower(word[0]) ||
           contains("aeiouhx", word[0]);
  }

  FirstSound sound_at(const Paragraph& paragraph, size_t place) const {
    std::string_view word = paragraph.text(place);
    if (paragraph.mark(place) == Mark::kNumber) return first_sound_of_number(word);
    if (paragraph.mark(place) != Mark::kWord) return FirstSound::kEither;
    const bool is_compound = paragraph.mark(place + 1) == Mark::kHyphen;
    if (word.size() == 1) return is_compound ? first_sound_of_letter(word[0]) : FirstSound::kEither;
    if (is_ascii_upper(word[1])) {
      word = word.substr(0, std::ranges::find_if_not(word, is_ascii_upper) - word.begin());
      if (word.size() < 2 || word.size() + 1 < paragraph.text(place).size())
        return FirstSound::kEither;
      // A word in capitals is read as the word, but "US" and "LED" are not.
      if (!is_only_english(to_ascii_lower(word)) || word.size() < 4)
        return first_sound_of_initials(word);
    } else if ((!is_compound && is_in_list(word, kNeverAfterArticle)) || !is_only_english(word)) {
      return FirstSound::kEither;
    }
    return first_sound_of_word(word);
  }

  static bool is_article(Paragraph& paragraph, size_t place, std::string_view right) {
    const Mark before = paragraph.mark(place - 1);
    const bool has_capital = is_ascii_upper(paragraph.word(place)[0]);
    const std::string_view space = paragraph.space_after(place);
    if (before == Mark::kHyphen || paragraph.is_quoted(place, place) ||
        (has_capital && !ranking::ends_sentence(before) && before != Mark::kQuote) ||
        (space.size() > 2 && space.find_first_of("\r\n") == std::string_view::npos) ||
        is_in_list(paragraph.word(place - 1), kLabelled) || paragraph.word(place - 1).size() == 1) {
      return false;
    }
    ranking::PassageReader* model = paragraph.model();
    return model == nullptr ||
           model->fit(model->find(right), model->gap(place, place + 1)) >= kLeastArticleFit;
  }
};

}  // namespace

std::unique_ptr<Rule> make_article_rule(const RuleTools& tools) {
  return has_english(tools.lexicon) ? std::make_unique<ArticleRule>(tools) : nullptr;
}

}  // namespace emend
