// The rule "ordinal": "21th".

#include <algorithm>

#include "check/rules/usage/usage_rule.h"

namespace emend {
namespace {

std::string_view ordinal_ending_of(std::string_view digits) {
  if (digits.size() > 1 && digits[digits.size() - 2] == '1') return "th";
  const char last = digits.back();
  return last == '1' ? "st" : last == '2' ? "nd" : last == '3' ? "rd" : "th";
}

class OrdinalRule final : public UsageRule {
 public:
  using UsageRule::UsageRule;

 private:
  void read(Paragraph& paragraph) override {
    for (size_t place = 0; place < paragraph.size(); ++place) {
      const std::string_view text = paragraph.text(place);
      if (paragraph.mark(place) != Mark::kNumber || text.size() < 3) continue;
      const std::string_view digits = text.substr(0, text.size() - 2);
      const std::string_view ending = text.substr(digits.size());
      if (!is_ascii_lower(ending[0]) || !contains("st nd rd th", ending) ||
          digits.find_first_not_of("0123456789,") != std::string_view::npos) {
        continue;
      }
      const std::string_view right = ordinal_ending_of(digits);
      if (ending == right || is_part_of_formula(paragraph, place) || is_weight(paragraph, place))
        continue;
      const std::string ordinal = std::string(digits).append(right);
      report(place, place, "This ordinal number is written " + quoted_in_message(ordinal) + ".",
             {{ordinal, 1}});
    }
  }

  // As "n-1th" is.
  static bool is_part_of_formula(const Paragraph& paragraph, size_t place) {
    const size_t begin = paragraph.range(place, place).begin;
    if (begin == 0 || !contains("+-", paragraph.prose().text()[begin - 1])) return false;
    return paragraph.word(place - 2).size() < 2 && paragraph.mark(place - 2) != Mark::kNumber;
  }

  // British writers weigh people in stones: "12st 7lb".
  static bool is_weight(const Paragraph& paragraph, size_t place) {
    return paragraph.text(place).ends_with("st") &&
           (contains(paragraph.text(place + 1), "lb") ||
            is_in_list(paragraph.word(place - 1),
                       "weigh weighs weighed weighing lost lose shed gained"));
  }
};

}  // namespace

std::unique_ptr<Rule> make_ordinal_rule(const RuleTools& tools) {
  return has_english(tools.lexicon) ? std::make_unique<OrdinalRule>(tools) : nullptr;
}

}  // namespace emend
