// The rule "capital": the pronoun "i", and a sentence that starts with a small letter. The lists
// are model-written.

#include <algorithm>

#include "check/rules/usage/usage_rule.h"
#include "support/lines.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr std::string_view kBeforePronoun =
    "and but or so that if when because as since while what which where how why then now than "
    "think thought hope guess said before after until though although yes no well maybe am do did "
    "can could should would will may have was today yesterday";
constexpr std::string_view kAfterPronoun =
    "am was have had do did don't didn't can't couldn't won't haven't wasn't would could think "
    "thought know knew want wanted need like love hope guess feel felt see saw said say went go "
    "got "
    "get just really also never always still believe wish mean found tried agree";
// The pronoun fits at least this well. A variable is followed by "is" or "in", and fits badly.
constexpr float kLeastPronounFit = 1.5F;

// A full stop after these need not end the sentence.
constexpr std::string_view kAbbreviations =
    "etc vs cf al approx ca viz resp incl excl esp ie eg no nos vol vols fig figs ed eds pp ch sec "
    "min max ft lb lbs oz in mr mrs ms dr st jr sr co corp inc ltd bros dept est misc ref req opt "
    "abbr adj adv var obs prob orig temp int char arg param op eq def gen rev sq hr hrs mt ave ext "
    "jan feb mar apr jun jul aug sep sept oct nov dec mon tue wed thu fri sat sun prof univ govt";
// No program or function is called any of these.
constexpr std::string_view kSentenceOpeners =
    "the this these those it its we he she they you my our his her their your there an a that "
    "but and so then however also if when in on for to as after before at by with what how why "
    "some many most all each every no not please here now because although once one";
// A paragraph that goes on after an example or a formula seldom starts with one of these.
constexpr std::string_view kParagraphOpeners =
    "the this these it we he she they my our his her there";
constexpr std::string_view kAfterName = "are should must may can cannot will and or if";
constexpr size_t kFewestSymbolsInSentence = 4;
// A rarer word in small letters may be the name of a program.
constexpr ranking::Cost kDearestOpener = ranking::from_nats(10);

class CapitalRule final : public UsageRule {
 public:
  using UsageRule::UsageRule;

 private:
  void read(Paragraph& paragraph) override {
    const bool is_running =
        paragraph.kind() == BlockKind::kParagraph && !paragraph.span().traits.is_comment;
    for (size_t place = 0; place < paragraph.size(); ++place) {
      const std::string_view word = paragraph.word(place);
      if (word.empty() || !is_ascii_lower(word[0])) continue;
      if (word[0] == 'i' && is_pronoun(paragraph, place)) {
        report_small(place, word, "The word \"I\" is always a capital.");
      } else if (is_running &&
                 (place == 0 ? opens_paragraph(paragraph) : opens_sentence(paragraph, place))) {
        report_small(place, word, "A sentence starts with a capital letter.");
      }
    }
  }

  void report_small(size_t place, std::string_view word, std::string message) {
    report(place, place, std::move(message), {{lexicon().casing().capitalize(word), 1}});
  }

  bool is_pronoun(Paragraph& paragraph, size_t place) const {
    const std::string_view word = paragraph.word(place);
    if (word.size() > 1) {
      return !is_ascii_letter(word[1]) && is_in_list(to_plain_spelling(word), "i'm i'll i've i'd");
    }
    const std::string next = to_plain_spelling(paragraph.word(place + 1));
    const Mark before = paragraph.mark(place - 1);
    if (next.size() < 2 || before == Mark::kHyphen || !is_only_english(next)) return false;
    const bool starts_clause = ranking::ends_sentence(before) || before == Mark::kPoint ||
                               before == Mark::kComma ||
                               is_in_list(paragraph.word(place - 1), kBeforePronoun);
    if (starts_clause && is_in_list(next, kAfterPronoun)) return true;
    ranking::PassageReader* model = paragraph.model();
    return model != nullptr && !paragraph.span().traits.is_comment &&
           !paragraph.has_notation_near(place) &&
           model->fit(model->word_at(place), model->gap(place, place + 1)) >= kLeastPronounFit;
  }

  // Whether plain words follow, as far as a full stop.
  static bool starts_whole_sentence(const Paragraph& paragraph, size_t place) {
    size_t end = place;
    while (!ranking::ends_sentence(paragraph.mark(end)) && paragraph.mark(end) != Mark::kPoint)
      ++end;
    return paragraph.mark(end) != Mark::kEdge && end + 1 - place >= kFewestSymbolsInSentence &&
           (paragraph.mark(place + 1) == Mark::kWord || paragraph.mark(place + 1) == Mark::kComma);
  }

  static bool opens_paragraph(const Paragraph& paragraph) {
    // An indented one explains a term or an option.
    const Prose& prose = paragraph.prose();
    const size_t begin = prose.source_range(paragraph.range(0, 0)).begin;
    if (begin > 0 && !is_line_end(prose.source()[begin - 1]) &&
        !prose.source().substr(0, begin).ends_with("\uFEFF"))
      return false;
    return is_in_list(paragraph.word(0), kParagraphOpeners) &&
           starts_whole_sentence(paragraph, 0) && !paragraph.has_notation_near(0);
  }

  bool opens_sentence(Paragraph& paragraph, size_t place) const {
    if (paragraph.mark(place - 1) != Mark::kPoint) return false;
    // After a quotation mark or a bracket, the sentence around it may go on.
    const std::string_view stop = paragraph.text(place - 1);
    const std::string_view last = paragraph.word(place - 2);
    const std::string_view word = paragraph.word(place);
    if (trim(stop).size() != 1 || is_ascii_space(stop[0]) || last.size() < 2 ||
        paragraph.mark(place - 3) != Mark::kWord || !is_only_english(last) ||
        (stop[0] == '.' && is_in_list(last, kAbbreviations)) ||
        (stop[0] == '!' && is_ascii_upper(last[0])) || !starts_whole_sentence(paragraph, place)) {
      return false;
    }
    if (is_in_list(word.substr(0, word.find_first_of("'\xE2")), kSentenceOpeners)) return true;
    // A manual starts sentences with the names of parameters: "data is a string."
    const std::string_view next = paragraph.word(place + 1);
    if (next.ends_with('s') || is_in_list(next, kAfterName)) return false;
    const ranking::PassageReader* model = paragraph.model();
    return model != nullptr && model->vocabulary().cost(model->word_at(place)) <= kDearestOpener &&
           std::ranges::none_of(word, is_ascii_upper) && word.size() > 1 &&
           !paragraph.has_notation_near(place);
  }
};

}  // namespace

std::unique_ptr<Rule> make_capital_rule(const RuleTools& tools) {
  return has_english(tools.lexicon) ? std::make_unique<CapitalRule>(tools) : nullptr;
}

}  // namespace emend
