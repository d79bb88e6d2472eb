// The rule "doubled-word": "the the". Each language's profile lists the words that may stand twice.

#include <optional>
#include <unordered_set>

#include "check/rules/usage/usage_rule.h"
#include "suggest/profile.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// Words of grammar are doubled by mistake. Others are also doubled as "Node node" or "a file file".
constexpr ranking::Cost kDearestGrammarWord = ranking::from_nats(7.5);
constexpr size_t kLongestGrammarWord = 4;

class DoubledWordRule final : public UsageRule {
 public:
  using UsageRule::UsageRule;

 private:
  void read(Paragraph& paragraph) override {
    for (size_t place = 0; place + 1 < paragraph.size(); ++place) {
      const std::string_view word = paragraph.word(place);
      if (!is_same_word(word, paragraph.word(place + 1)) || !is_slip(paragraph, place)) continue;
      report(place, place + 1, quoted_in_message(word) + " is written twice.",
             {{std::string(word), 1}});
    }
  }

  static bool is_same_word(std::string_view first, std::string_view second) {
    // Only the first letter may differ in case, so the last bytes settle nearly every pair.
    return !first.empty() && first.size() == second.size() &&
           to_ascii_lower(first.back()) == to_ascii_lower(second.back()) &&
           ranking::fold_letters(first) == ranking::fold_letters(second);
  }

  bool is_slip(Paragraph& paragraph, size_t place) {
    const std::string_view first = paragraph.word(place);
    const std::string_view second = paragraph.word(place + 1);
    const std::string_view space = paragraph.space_after(place);
    const bool is_across_lines = space.find_first_of("\r\n") != std::string_view::npos;
    // Wide space parts the columns of a table, and three in a row are meant.
    if ((!is_across_lines && (space.size() > 2 || contains(space, '\t'))) ||
        is_same_word(first, paragraph.word(place - 1)) ||
        is_same_word(first, paragraph.word(place + 2)) ||
        paragraph.is_hyphenated(place, place + 1) || paragraph.is_quoted(place, place + 1)) {
      return false;
    }
    const bool is_in_sentence = paragraph.mark(place + 2) == Mark::kWord;
    const bool is_grammar = is_grammar_word(paragraph, place);
    if (count_code_points(first) == 1) {
      const bool is_label = ranking::starts_with_capital(second) && second != "I";
      if (!is_grammar || is_label || count_code_points(paragraph.word(place + 2)) < 2) return false;
    } else if (ranking::starts_with_capital(second)) {
      // A name such as Bora Bora, unless the language gives every noun a capital.
      if (first != second || !exceptions().has_capital_nouns || !is_in_sentence) return false;
    } else if (first != second) {
      if (!is_grammar || ranking::is_in_sentence_after(paragraph.mark(place - 1), false))
        return false;
    } else if (!is_grammar && !is_among_words(paragraph, place, is_across_lines)) {
      return false;
    }
    const std::u32string folded = ranking::fold_letters(first);
    const std::unordered_set<std::u32string>& doubles = exceptions().doubles;
    return lexicon().accepts(second) && !doubles.contains(folded) &&
           !doubles.contains(ranking::fold_letters(paragraph.word(place - 1)) + U'_' + folded);
  }

  static bool is_grammar_word(Paragraph& paragraph, size_t place) {
    const ranking::PassageReader* model = paragraph.model();
    if (model == nullptr || model->word_at(place) == ranking::kNoWord) {
      return count_code_points(paragraph.word(place)) <= kLongestGrammarWord;
    }
    return model->vocabulary().cost(model->word_at(place)) <= kDearestGrammarWord;
  }

  // Whether the pair is part of a sentence, rather than a name followed by its description.
  static bool is_among_words(const Paragraph& paragraph, size_t place, bool is_across_lines) {
    const Mark after = paragraph.mark(place + 2);
    const bool is_continued = after == Mark::kWord || after == Mark::kFullStop ||
                              after == Mark::kQuestion || after == Mark::kComma;
    if (paragraph.mark(place - 1) != Mark::kWord || !is_continued) return false;
    // A manual says "the file file", and often sets the second apart by markup or names it again.
    if (paragraph.has_notation_near(place) || is_used_again(paragraph, place)) return false;
    if (!is_across_lines) return paragraph.space_after(place).size() == 1;
    return paragraph.mark(place - 2) == Mark::kWord && paragraph.space_after(place - 1) == " " &&
           !paragraph.span().traits.is_comment;
  }

  static bool is_used_again(const Paragraph& paragraph, size_t place) {
    constexpr size_t kReach = 30;
    size_t uses = 0;
    for (size_t other = place - std::min(place, kReach); other < place + kReach; ++other) {
      uses += paragraph.word(other) == paragraph.word(place);
    }
    return uses > 2;
  }

  struct Exceptions {
    std::unordered_set<std::u32string> doubles;
    bool has_capital_nouns = false;
  };

  const Exceptions& exceptions() {
    if (exceptions_) return *exceptions_;
    Exceptions& all = exceptions_.emplace(Exceptions());
    for (size_t index = 0; index < lexicon().dictionaries().size(); ++index) {
      if (lexicon().is_personal(index)) continue;
      const auto profile = ranking::Profile::of(*lexicon().dictionaries()[index]);
      for (const std::string& word : profile.doubles)
        all.doubles.insert(ranking::fold_letters(word));
      all.has_capital_nouns |= profile.capitalises_nouns;
    }
    return all;
  }

  std::optional<Exceptions> exceptions_;
};

}  // namespace

std::unique_ptr<Rule> make_doubled_word_rule(const RuleTools& tools) {
  return std::make_unique<DoubledWordRule>(tools);
}

}  // namespace emend
