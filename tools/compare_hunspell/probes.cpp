#include "compare_hunspell/probes.h"

#include <unicode/uchar.h>

#include "unicode/code_points.h"

namespace emend::hunspell {
namespace {

constexpr size_t kAttempts = 40;

std::vector<std::vector<const AffixRule*>> by_flag(const std::vector<AffixRule>& rules) {
  std::vector<std::vector<const AffixRule*>> classes;
  for (const AffixRule& rule : rules) {
    if (rule.flag >= classes.size()) classes.resize(rule.flag + 1);
    classes[rule.flag].push_back(&rule);
  }
  return classes;
}

bool is_word_character(char32_t letter) {
  return U_GET_GC_MASK(letter) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK);
}

}  // namespace

ProbeMaker::ProbeMaker(Source source, const Dictionary& dictionary, uint32_t seed)
    : affix_file_(std::move(source.affixes), "", silent_),
      affixes_(affix_file_, ""),
      output_(affixes_.output),
      dictionary_(dictionary),
      prefixes_(by_flag(affixes_.grammar.prefixes)),
      suffixes_(by_flag(affixes_.grammar.suffixes)),
      random_(seed) {
  SourceFile entry_file(std::move(source.entries), "", silent_);
  entry_file.set_encoding(affixes_.encoding, "");
  entries_ = read_entries(entry_file, affixes_, {}, silent_);
}

const AffixRule* ProbeMaker::pick_rule(const std::vector<std::vector<const AffixRule*>>& by_flag,
                                       FlagSetId flags, std::u32string_view word, bool is_suffix) {
  const Grammar& grammar = affixes_.grammar;
  if (one_in(12)) flags = below(grammar.flag_sets.size());
  const std::span<const Flag> choices = grammar.flags_of(flags);
  const bool ignores_condition = one_in(8);
  for (size_t attempt = 0; attempt < kAttempts && !choices.empty(); ++attempt) {
    const Flag flag = choices[below(choices.size())];
    if (flag >= by_flag.size() || by_flag[flag].empty()) continue;
    const AffixRule* rule = by_flag[flag][below(by_flag[flag].size())];
    const std::u32string_view strip = grammar.text(rule->strip);
    Condition condition(grammar.text(rule->condition));
    if (!(is_suffix ? word.ends_with(strip) : word.starts_with(strip))) continue;
    if (ignores_condition || (is_suffix ? condition.admits(word.rbegin(), word.rend())
                                        : condition.admits(word.begin(), word.end()))) {
      return rule;
    }
  }
  return nullptr;
}

std::u32string ProbeMaker::derived_form() {
  if (entries_.sorted.empty()) return U"a";
  const Grammar& grammar = affixes_.grammar;
  const Entry& entry = entries_.sorted[below(entries_.sorted.size())];
  std::u32string word(entries_.stem(entry));
  FlagSetId latest = entry.flags;
  for (size_t level = 0; level < 3 && !one_in(4); ++level) {
    const AffixRule* rule = pick_rule(suffixes_, latest, word, true);
    if (!rule) break;
    word.replace(word.size() - rule->strip.size, word.npos, grammar.text(rule->append));
    latest = rule->continuation;
  }
  if (const AffixRule* rule =
          one_in(2) ? pick_rule(prefixes_, one_in(2) ? latest : entry.flags, word, false)
                    : nullptr) {
    word.replace(0, rule->strip.size, grammar.text(rule->append));
  }
  if (affixes_.settings.is_reversed) std::ranges::reverse(word);
  return output_.convert(word);
}

std::u32string ProbeMaker::random_path(const Dfa& dfa, uint32_t wanted_bits) {
  std::u32string word;
  for (size_t attempt = 0; attempt < kAttempts; ++attempt) {
    word.clear();
    for (Dfa::State state = dfa.root();;) {
      const Dfa::Arcs arcs = dfa.arcs(state);
      if ((dfa.value(state) & wanted_bits) && (arcs.size() == 0 || one_in(2))) return word;
      if (arcs.size() == 0) break;
      const uint32_t arc = below(arcs.size());
      word += dfa.code_point_of(arcs.symbol(arc));
      state = arcs.target(arc);
    }
  }
  return word;
}

std::u32string ProbeMaker::form() {
  return one_in(2) ? derived_form() : random_path(dictionary_.words(), ~uint32_t{0});
}

std::u32string ProbeMaker::compound() {
  const CompoundParts parts = dictionary_.speller().compound_parts();
  const size_t count = one_in(3) ? 3 + one_in(4) : 2;
  const bool is_hyphenated = one_in(parts.dfa ? 8 : 2);
  std::u32string word;
  std::u32string part;
  for (size_t index = 0; index < count; ++index) {
    const uint32_t place = index == 0          ? parts.begins
                           : index + 1 < count ? parts.continues
                                               : parts.ends;
    if (index == 0 || !one_in(20)) {
      part = !parts.dfa || one_in(5) ? form() : random_path(*parts.dfa, one_in(5) ? ~0U : place);
    }
    if (index > 0 && is_hyphenated && (index + 1 == count || one_in(2))) word += '-';
    if (part.size() > 1 && word.ends_with(part[0]) && one_in(3)) word.pop_back();
    word += part;
  }
  return word;
}

std::u32string ProbeMaker::case_variant() {
  const LetterCase& letter_case = affixes_.settings.letter_case;
  std::u32string word = form_or_compound();
  switch (below(6)) {
    case 0:
      letter_case.make_lower(word);
      break;
    case 1:
      letter_case.capitalize(word, below(word.size() + 1));
      break;
    case 2:
      letter_case.make_lower(word);
      [[fallthrough]];
    case 3:
      letter_case.capitalize(word);
      break;
    case 4:
      return to_utf32(dictionary_.casing().upper(to_utf8(word)));
    default:
      for (char32_t& letter : word) letter = letter_case.upper(letter);
  }
  return one_in(10) ? word + U'.' : word;
}

std::u32string ProbeMaker::near_miss() {
  std::u32string word = form_or_compound();
  const std::u32string letters = one_in(8) ? U"-.'1" : form() + U'a';
  if (word.size() < 2) return word + letters;
  const size_t at = below(word.size());
  const char32_t letter = letters[below(letters.size())];
  switch (below(5)) {
    case 0:
      return word.erase(at, 1);
    case 1:
      return word.insert(at, 1, letter);
    case 2:
      return word.replace(at, 1, 1, letter);
    case 3:
      return word + letter;
    default:
      std::swap(word[at], word[(at + 1) % word.size()]);
      return word;
  }
}

std::vector<std::string> words_of_prose(std::string_view text) {
  std::vector<std::string> words;
  const std::u32string letters = to_utf32(text);
  for (auto next = letters.begin(); next != letters.end();) {
    const auto start = std::find_if(next, letters.end(), is_word_character);
    next =
        std::find_if(start, letters.end(), [](char32_t letter) { return u_isUWhiteSpace(letter); });
    auto end = next;
    while (end != start && !is_word_character(end[-1])) --end;
    if (end != next && *end == '.') ++end;
    if (start != end) words.push_back(to_utf8(std::u32string(start, end)));
  }
  return words;
}

}  // namespace emend::hunspell
