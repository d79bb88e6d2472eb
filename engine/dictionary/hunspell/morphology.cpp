#include "dictionary/hunspell/morphology.h"

#include <map>

#include "automaton/packing.h"
#include "automaton/sorted_builder.h"

namespace emend::hunspell {
namespace {

std::string pack_affixes(const Grammar& grammar, std::span<const AffixRule> rules, bool backwards) {
  StateStore store;
  SortedBuilder builder(store);
  for (uint32_t index = 0; index < rules.size(); ++index) {
    if (index > 0 && rules[index].append == rules[index - 1].append) continue;
    std::u32string letters(grammar.text(rules[index].append));
    if (backwards) std::ranges::reverse(letters);
    builder.add(letters, index + 1);
  }
  return pack_dfa(store, builder.finish());
}

std::string pack_stems(const Entries& entries, std::vector<uint32_t>& lists) {
  StateStore store;
  SortedBuilder builder(store);
  std::map<std::vector<FlagSetId>, uint32_t> places;
  std::vector<FlagSetId> list;
  entries.for_each_stem([&](std::u32string_view stem, std::span<const Entry> homonyms) {
    list.clear();
    for (const Entry& entry : homonyms) list.push_back(entry.flags);
    const auto [place, is_new] = places.try_emplace(list, lists.size() + 1);
    if (is_new) {
      lists.push_back(list.size());
      lists.insert(lists.end(), list.begin(), list.end());
    }
    builder.add(stem, place->second);
  });
  return pack_dfa(store, builder.finish());
}

std::vector<Replacement> inner_replacements(std::vector<Replacement> replacements) {
  std::erase_if(replacements, [](const Replacement& replacement) {
    return replacement.at_start || replacement.at_end || replacement.from.empty();
  });
  std::ranges::stable_sort(replacements, {}, &Replacement::from);
  return replacements;
}

}  // namespace

bool Morphology::is_sound() const {
  const auto set_fits = [&](const FlagSet& set) {
    return uint64_t{set.start} + set.size <= grammar.flags.size();
  };
  const auto rule_fits = [&](const AffixRule& rule) {
    return rule.strip.fits(grammar.pool) && rule.append.fits(grammar.pool) &&
           rule.condition.fits(grammar.pool) && rule.continuation < grammar.flag_sets.size();
  };
  const auto replaces = [](const Replacement& replacement) { return !replacement.from.empty(); };
  return !grammar.flag_sets.empty() && std::ranges::all_of(grammar.flag_sets, set_fits) &&
         std::ranges::all_of(grammar.prefixes, rule_fits) &&
         std::ranges::all_of(grammar.suffixes, rule_fits) &&
         std::ranges::all_of(compounding.replacements, replaces) &&
         (compounding.rules.empty() || compounding.rules.back().count == RuleStep::kEndOfRule);
}

Morphology make_morphology(const AffixFile& affixes, const Entries& entries) {
  Morphology morphology{affixes.grammar, affixes.compounding};
  if (affixes.compounding.checks_replacements) {
    morphology.compounding.replacements = inner_replacements(affixes.replacements);
  }
  morphology.stems = pack_stems(entries, morphology.homonyms);
  morphology.prefixes = pack_affixes(affixes.grammar, affixes.grammar.prefixes, false);
  morphology.suffixes = pack_affixes(affixes.grammar, affixes.grammar.suffixes, true);
  return morphology;
}

}  // namespace emend::hunspell
