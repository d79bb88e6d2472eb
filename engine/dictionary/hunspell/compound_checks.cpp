#include "dictionary/hunspell/compound_checks.h"

namespace emend::hunspell {
namespace {

bool begins_like(std::u32string_view text, std::u32string_view pattern) {
  return text.size() >= pattern.size() && std::equal(pattern.begin(), pattern.end(), text.begin(),
                                                     [](char32_t wanted, char32_t letter) {
                                                       return wanted == letter || wanted == '.';
                                                     });
}

}  // namespace

CompoundChecks::CompoundChecks(const Settings& settings, const Analyzer& analyzer, const Dfa& forms)
    : settings_(settings),
      analyzer_(analyzer),
      compounding_(analyzer.compounding()),
      forms_(forms),
      may_find_mistakes_(!compounding_.replacements.empty() ||
                         forms.symbol_of(' ') != Dfa::kNoSymbol ||
                         analyzer.stems().symbol_of(' ') != Dfa::kNoSymbol) {}

bool CompoundChecks::letters_clash(std::u32string_view word, size_t joint) const {
  const char32_t before = word[joint - 1];
  const char32_t after = word[joint];
  if (compounding_.checks_triples && before == after && is_one_byte(after)) {
    if (joint > 1 && word[joint - 2] == after) return true;
    if (joint + 1 < word.size() && word[joint + 1] == after) return true;
  }
  if (!compounding_.checks_case || before == '-' || after == '-') return false;
  // In UTF-8, Hunspell takes all that has no capital for one: digits, apostrophes and ß too.
  const auto is_high = [&](char32_t letter) {
    return settings_.is_utf8 ? settings_.letter_case.upper(letter) == letter
                             : settings_.letter_case.lower(letter) != letter;
  };
  return is_high(before) || is_high(after);
}

bool CompoundChecks::may_share_letter(std::u32string_view word, size_t joint) const {
  return compounding_.simplifies_triples && joint > 2 && joint <= word.size() &&
         word[joint - 1] == word[joint - 2] && is_one_byte(word[joint - 1]);
}

bool CompoundChecks::matches_pattern(std::u32string_view word, size_t joint, const Analysis& before,
                                     const Analysis& after) const {
  const Grammar& grammar = analyzer_.grammar();
  const std::u32string_view head = word.substr(0, joint);
  return std::ranges::any_of(compounding_.joints, [&](const JointPattern& pattern) {
    if (!begins_like(word.substr(head.size()), pattern.after)) return false;
    if (pattern.flag_before && !grammar.has(*before.entry, pattern.flag_before)) return false;
    if (pattern.flag_after && !grammar.has(*after.entry, pattern.flag_after)) return false;
    return pattern.before.starts_with('0') ? head.ends_with(analyzer_.stem_of(before))
                                           : head.ends_with(pattern.before);
  });
}

bool CompoundChecks::repeats(const Analysis& before, const Analysis& after) const {
  return compounding_.checks_duplicates && before.entry == after.entry &&
         analyzer_.stem_of(before) == analyzer_.stem_of(after);
}

bool CompoundChecks::looks_like_mistake(std::u32string_view word) const {
  return may_find_mistakes_ &&
         (is_changed_word_of(forms_, word) || is_changed_word_of(analyzer_.stems(), word));
}

// One walk along the word, with a short excursion wherever a change could apply.
bool CompoundChecks::is_changed_word_of(const Dfa& dfa, std::u32string_view word) const {
  const std::vector<Replacement>& replacements = compounding_.replacements;
  const bool may_be_pair =
      word.size() > 2 || (word.size() == 2 && !(is_one_byte(word[0]) && is_one_byte(word[1])));
  const auto replaced = [](const Replacement& row) { return std::u32string_view(row.from); };
  Dfa::State state = dfa.root();
  for (size_t index = 0; index < word.size() && state != Dfa::kDead; ++index) {
    const std::u32string_view rest = word.substr(index);
    if (may_be_pair && index > 0 && dfa.value(walk(dfa, dfa.step(state, ' '), rest))) return true;
    for (auto row = std::ranges::lower_bound(replacements, rest.substr(0, 1), {}, replaced);
         row != replacements.end() && row->from[0] == rest[0]; ++row) {
      if (rest.starts_with(row->from) &&
          dfa.value(walk(dfa, walk(dfa, state, row->to), rest.substr(row->from.size())))) {
        return true;
      }
    }
    state = dfa.step(state, rest[0]);
  }
  return false;
}

std::optional<Analysis> CompoundChecks::as_single_word(std::u32string_view word) const {
  const std::span<const FlagSetId> entries = analyzer_.entries(word);
  if (!entries.empty()) return analyzer_.as_entry(word, entries[0]);
  return value_of(forms_, word) != 0 ? analyzer_.with_affixes(word) : std::nullopt;
}

int CompoundChecks::count_syllables(std::u32string_view text) const {
  if (compounding_.max_syllables == 0) return 0;
  return static_cast<int>(std::ranges::count_if(
      text, [&](char32_t letter) { return compounding_.vowels.find(letter) != text.npos; }));
}

bool CompoundChecks::is_within_limits(int words, int syllables) const {
  return compounding_.max_words == 0 || words <= int64_t{compounding_.max_words} ||
         (compounding_.max_syllables > 0 && syllables <= int64_t{compounding_.max_syllables});
}

// Inflections do not count, nor does the adjective's -i. The flags are those that Hunspell knows
// from the Hungarian dictionary.
int CompoundChecks::suffix_syllable_change(const Analysis& last) const {
  const Grammar& grammar = analyzer_.grammar();
  int change = 0;
  Flag suffix_class = 0;
  for (const AffixRule* suffix : {last.suffix, last.outer_suffix}) {
    if (!suffix || suffix->append.size == 0) continue;
    suffix_class = suffix->flag;
    const std::u32string_view letters = grammar.text(suffix->append);
    if (suffix->continuation == kNoFlags) {
      change -= count_syllables(letters);
    } else if (suffix == last.suffix && letters.ends_with('i') && !letters.ends_with(U"yi") &&
               !letters.ends_with(U"ti")) {
      --change;
    }
  }
  if (!compounding_.weighs_suffixes) return change;
  if (suffix_class == 'c') return change + 2;
  return change + (suffix_class == 'J' || (suffix_class == 'I' && grammar.has(*last.entry, 'J')));
}

}  // namespace emend::hunspell
