#include "check/rules/table.h"

#include <algorithm>
#include <vector>

#include "check/rules/rule.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend {

std::unique_ptr<Rule> make_glossary_rule(const RuleTools& tools);
std::unique_ptr<Rule> make_doubled_word_rule(const RuleTools& tools);
std::unique_ptr<Rule> make_spacing_rule(const RuleTools& tools);
std::unique_ptr<Rule> make_article_rule(const RuleTools& tools);
std::unique_ptr<Rule> make_wrong_word_rule(const RuleTools& tools);
std::unique_ptr<Rule> make_ordinal_rule(const RuleTools& tools);
std::unique_ptr<Rule> make_capital_rule(const RuleTools& tools);
std::unique_ptr<Rule> make_spelling_rule(const RuleTools& tools);

namespace {

constexpr RuleInfo kRules[] = {
    {"glossary", "A name or phrase that breaks the project's glossary", false, make_glossary_rule},
    {"doubled-word", "A word that is written twice", true, make_doubled_word_rule},
    {"spacing", "A space too many, too few or out of place", true, make_spacing_rule},
    {"article", "\"A\" before a vowel sound, or \"an\" before a consonant", true,
     make_article_rule},
    {"wrong-word", "A word that was probably written for another", true, make_wrong_word_rule},
    {"ordinal", "An ordinal number with the wrong ending", true, make_ordinal_rule},
    {"capital", "A small letter for \"I\" or at the start of a sentence", true, make_capital_rule},
    {"spelling", "A word that is not in the dictionary", false, make_spelling_rule},
};
static_assert(std::size(kRules) <= RuleSet().size());

}  // namespace

std::span<const RuleInfo> all_rules() { return kRules; }

const RuleInfo* find_rule(std::string_view name) {
  const RuleInfo* found = std::ranges::find(kRules, name, &RuleInfo::name);
  return found == std::end(kRules) ? nullptr : found;
}

const RuleInfo& require_rule(std::string_view name) {
  if (const RuleInfo* rule = find_rule(name)) return *rule;
  std::vector<std::string_view> names;
  for (const RuleInfo& rule : kRules) names.push_back(rule.name);
  throw Error(ErrorCode::kInvalidArgument,
              "unknown rule '" + std::string(name) + "'; the rules are " + join(names, ", "));
}

}  // namespace emend
