#include "dictionary/hunspell/affix_rules.h"

#include "automaton/dfa.h"
#include "support/strings.h"

namespace emend::hunspell {
namespace {

bool looks_like_class_header(std::span<const std::string_view> fields) {
  return fields.size() >= 4 && (fields[2] == "Y" || fields[2] == "N") &&
         is_ascii_digit(fields[3][0]);
}

struct ConditionElement {
  std::u32string_view letters;
  bool is_negated = false;
  bool is_plain_letter = false;
};

ConditionElement take_condition_element(std::u32string_view& rest) {
  const std::u32string_view first = rest.substr(0, 1);
  rest.remove_prefix(1);
  if (first == U".") return {.is_negated = true};
  if (first != U"[") return {.letters = first, .is_plain_letter = true};
  const std::u32string_view group = rest.substr(0, rest.find(']'));
  rest.remove_prefix(std::min(group.size() + 1, rest.size()));
  return {group.substr(group.starts_with('^')), group.starts_with('^')};
}

}  // namespace

bool AffixRuleReader::expects(std::span<const std::string_view> fields) const {
  return class_.found < class_.announced && fields.size() >= 4 && fields[1] == class_.name;
}

void AffixRuleReader::read(std::span<const std::string_view> fields) {
  if (fields.size() < 4) return file_.warn("an affix line needs at least four fields");
  const Flag flag = affixes_.flags.read_flag(fields[1], file_);
  const bool is_same_class = !class_.keyword.empty() && flag == class_.flag;
  // "SFX A Y 0" may also be a rule that strips a Y, so the count decides where it can.
  const bool is_rule = class_.found < class_.announced
                           ? fields[0] == class_.keyword || !looks_like_class_header(fields)
                           : fields[0] == class_.keyword && !looks_like_class_header(fields);
  if (is_same_class && is_rule) return read_rule(fields);
  if (!is_ascii_digit(fields[3][0]) || (fields[3] == "0" && !looks_like_class_header(fields))) {
    return file_.warn("this rule of class " + std::string(fields[1]) + " follows no header of it");
  }
  close_class();
  class_ = {fields[0],           fields[1],           flag,
            fields[2][0] == 'Y', file_.line_number(), leading_number(fields[3])};
}

void AffixRuleReader::close_class() {
  if (class_.found == class_.announced) return;
  file_.warn_at(class_.line, "class " + std::string(class_.name) + " announces " +
                                 std::to_string(class_.announced) + " rules but has " +
                                 std::to_string(class_.found));
}

void AffixRuleReader::read_rule(std::span<const std::string_view> fields) {
  ++class_.found;
  std::string_view continuation = fields[3];
  const std::u32string strip = read_affix(fields[2]);
  std::u32string append = read_affix(take_until(continuation, '/'));
  affixes_.settings.drop_ignored(append);
  const std::string_view condition = fields.size() > 4 ? fields[4] : ".";
  if (std::max(strip.size(), append.size()) > kMaxWordLength) {
    return file_.warn("an affix may have at most " + std::to_string(kMaxWordLength) + " letters");
  }
  (reads_suffixes() ? affixes_.grammar.suffixes : affixes_.grammar.prefixes)
      .push_back({intern(strip), intern(append), intern(read_condition(condition)),
                  continuation.empty() ? kNoFlags : affixes_.flags.read_set(continuation, file_),
                  class_.flag, class_.crosses, false});
}

std::u32string AffixRuleReader::read_affix(std::string_view field) {
  std::u32string text;
  if (field != "0" && !file_.decode(field, text)) file_.warn("an affix is not valid UTF-8");
  if (affixes_.settings.is_reversed) std::ranges::reverse(text);
  return text;
}

std::u32string AffixRuleReader::read_condition(std::string_view field) {
  if (field == ".") return {};
  const std::u32string text = file_.decode(field);
  std::vector<ConditionElement> elements;
  for (std::u32string_view rest = text; !rest.empty() && elements.size() < kMaxWordLength;) {
    // Some authors write an anchor, which Hunspell passes over.
    if (rest[0] == '^') {
      rest.remove_prefix(1);
      continue;
    }
    if (rest[0] == '[' && rest.find(']') == rest.npos) {
      file_.warn("the condition lacks a closing bracket");
    }
    elements.push_back(take_condition_element(rest));
  }
  if (class_.keyword == "SFX") std::ranges::reverse(elements);
  std::u32string encoded;
  for (size_t index = 0; index < elements.size(); ++index) {
    const ConditionElement& element = elements[index];
    char32_t header = element.letters.size() << Condition::kCountShift;
    if (element.is_negated) header |= Condition::kNegated;
    // Hunspell lets the word "t" meet a prefix's "t[^h]".
    if (element.is_negated && !reads_suffixes() && index + 1 == elements.size() && index > 0 &&
        elements[index - 1].is_plain_letter) {
      header |= Condition::kMayBeAbsent;
    }
    encoded.append(1, header).append(element.letters);
  }
  return encoded;
}

Text AffixRuleReader::intern(const std::u32string& text) {
  const auto [known, is_new] = known_texts_.try_emplace(text);
  if (is_new) known->second = add_text(affixes_.grammar.pool, text);
  return known->second;
}

void AffixRuleReader::finish() {
  close_class();
  Grammar& grammar = affixes_.grammar;
  std::vector<bool> is_continuation_set(grammar.flag_sets.size());
  std::vector<bool> is_continuation(size_t{1} << 16);
  for (const AffixRule& rule : grammar.suffixes) {
    if (is_continuation_set[rule.continuation]) continue;
    is_continuation_set[rule.continuation] = true;
    for (const Flag flag : grammar.flags_of(rule.continuation)) is_continuation[flag] = true;
  }
  for (AffixRule& rule : grammar.suffixes) rule.may_be_outer = is_continuation[rule.flag];

  std::ranges::reverse(grammar.prefixes);
  std::ranges::reverse(grammar.suffixes);
  std::ranges::stable_sort(grammar.prefixes, {},
                           [&](const AffixRule& rule) { return grammar.text(rule.append); });
  std::ranges::stable_sort(grammar.suffixes, [&](const AffixRule& left, const AffixRule& right) {
    const std::u32string_view first = grammar.text(left.append);
    const std::u32string_view second = grammar.text(right.append);
    return std::lexicographical_compare(first.rbegin(), first.rend(), second.rbegin(),
                                        second.rend());
  });
}

}  // namespace emend::hunspell
