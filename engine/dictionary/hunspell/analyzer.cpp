#include "dictionary/hunspell/analyzer.h"

namespace emend::hunspell {
namespace {

// Calls `attempt(rule, letters_left)` for each rule whose affix begins the `size` letters at
// `letter`, the shortest first, until one gives an analysis.
template <typename Iterator, typename Try>
std::optional<Analysis> first_affix(const Dfa& index, std::span<const AffixRule> rules,
                                    Iterator letter, size_t size, bool may_strip_all,
                                    const Try& attempt) {
  for (Dfa::State state = index.root(); size > 0 || may_strip_all; --size) {
    const size_t first = size_t{index.value(state)} - 1;
    for (size_t rule = first; rule < rules.size() && rules[rule].append == rules[first].append;
         ++rule) {
      if (auto analysis = attempt(rules[rule], size)) return analysis;
    }
    if (size == 0) break;
    state = index.step(state, *letter++);
    if (state == Dfa::kDead) break;
  }
  return std::nullopt;
}

}  // namespace

Analyzer::Analyzer(Morphology morphology, std::string_view source)
    : morphology_(std::move(morphology)),
      stems_(morphology_.stems, source),
      prefixes_(morphology_.prefixes, source),
      suffixes_(morphology_.suffixes, source) {
  const std::span<const uint32_t> lists = morphology_.homonyms;
  const auto is_list = [&](uint32_t place) {
    if (place == 0) return true;
    return place < lists.size() && lists[place - 1] <= lists.size() - place &&
           std::ranges::all_of(lists.subspan(place, lists[place - 1]),
                               [&](FlagSetId set) { return set < grammar().flag_sets.size(); });
  };
  if (!std::ranges::all_of(stems_.values(), is_list)) throw_damaged(source, "a stem has no entry");
}

std::span<const FlagSetId> Analyzer::entries_at(Dfa::State state) const {
  const uint32_t place = stems_.value(state);
  if (place == 0) return {};
  return std::span(morphology_.homonyms).subspan(place, morphology_.homonyms[place - 1]);
}

std::span<const FlagSetId> Analyzer::entries(std::u32string_view stem) const {
  return entries_at(walk(stems_, stems_.root(), stem));
}

// Calls `attempt(rule, word_without_it)`.
template <typename Try>
std::optional<Analysis> Analyzer::first_prefix(std::u32string_view word, const Try& attempt) const {
  std::u32string restored;
  const auto try_rule = [&](const AffixRule& rule, size_t left) -> std::optional<Analysis> {
    std::u32string_view bare = word.substr(word.size() - left);
    if (rule.strip.size > 0) bare = restored.assign(grammar().text(rule.strip)).append(bare);
    if (!Condition(grammar().text(rule.condition)).admits(bare.begin(), bare.end())) return {};
    std::optional<Analysis> analysis = attempt(rule, bare);
    if (analysis) {
      analysis->word = word;
      analysis->prefix = &rule;
    }
    return analysis;
  };
  return first_affix(prefixes_, grammar().prefixes, word.begin(), word.size(),
                     grammar().may_strip_all, try_rule);
}

std::optional<Analysis> Analyzer::with_prefix(std::u32string_view word, Demand demand) const {
  using Result = std::optional<Analysis>;
  return first_prefix(word, [&](const AffixRule& rule, std::u32string_view bare) -> Result {
    const Traits traits = grammar().traits(&rule);
    if (demand.place == Place::kAlone && (traits & kOnlyInCompound)) return {};
    if (demand.place == Place::kLastPart && !(traits & kPermitsCompound)) return {};
    if (!(traits & kNeedsAffix)) {
      for (const FlagSetId& entry : entries(bare)) {
        const bool has_trait = ((grammar().traits(entry) | traits) & demand.trait) == demand.trait;
        if (has_trait && grammar().has(entry, rule.flag)) return as_entry(word, entry);
      }
    }
    return rule.crosses ? find_suffix(bare, {demand, &rule}) : Result();
  });
}

bool Analyzer::suffix_is_allowed(const AffixRule& rule, const SuffixQuery& query) const {
  const Traits traits = grammar().traits(&rule);
  const Traits prefix = grammar().traits(query.prefix);
  const Place place = query.demand.place;
  if ((query.prefix && !rule.crosses) || ((traits ^ prefix) & kCircumfix)) return false;
  if (place == Place::kBeforePart && !(traits & kPermitsCompound)) return false;
  if (traits & kOnlyInCompound) {
    if (place == Place::kAlone) return false;
    if (place == Place::kLastPart && !query.prefix && rule.append.size > 0) return false;
  }
  if (query.outer_suffix) return grammar().has(rule.continuation, query.outer_suffix->flag);
  return !(traits & kNeedsAffix) || (query.prefix && !(prefix & kNeedsAffix));
}

bool Analyzer::entry_takes_suffix(FlagSetId entry, const AffixRule& rule,
                                  const SuffixQuery& query) const {
  const Grammar& rules = grammar();
  const Traits traits = rules.traits(entry);
  if (query.demand.place == Place::kAlone && (traits & kOnlyInCompound)) return false;
  if (((traits | rules.traits(&rule)) & query.demand.trait) != query.demand.trait) return false;
  if (!query.prefix) return rules.has(entry, rule.flag);
  return (rules.has(entry, rule.flag) || rules.has(query.prefix->continuation, rule.flag)) &&
         (rules.has(entry, query.prefix->flag) || rules.has(rule.continuation, query.prefix->flag));
}

bool Analyzer::meets_suffix_condition(const AffixRule& rule, std::u32string_view kept) const {
  Condition condition(grammar().text(rule.condition));
  const std::u32string_view strip = grammar().text(rule.strip);
  for (auto letter = strip.rbegin(); letter != strip.rend() && !condition.is_met(); ++letter) {
    if (!condition.admits(*letter)) return false;
  }
  return condition.admits(kept.rbegin(), kept.rend());
}

std::optional<Analysis> Analyzer::find_suffix(std::u32string_view word,
                                              const SuffixQuery& query) const {
  // The beginnings of the word that begin some stem, found when the first rule asks.
  std::array<Dfa::State, kMaxWordLength + 1> states;
  size_t reached = 0;
  const auto state_after = [&](size_t letters) {
    if (reached == 0) states[reached++] = stems_.root();
    for (; reached <= letters; ++reached) {
      if (reached == states.size() || states[reached - 1] == Dfa::kDead) return Dfa::kDead;
      states[reached] = stems_.step(states[reached - 1], word[reached - 1]);
    }
    return states[letters];
  };
  const auto try_rule = [&](const AffixRule& rule, size_t left) -> std::optional<Analysis> {
    if (!suffix_is_allowed(rule, query)) return {};
    const Dfa::State stem = walk(stems_, state_after(left), grammar().text(rule.strip));
    for (const FlagSetId& entry : entries_at(stem)) {
      if (!entry_takes_suffix(entry, rule, query)) continue;
      if (!meets_suffix_condition(rule, word.substr(0, left))) break;
      return Analysis{word, &entry, grammar().traits(entry), nullptr, &rule, query.outer_suffix};
    }
    return {};
  };
  return first_affix(suffixes_, grammar().suffixes, word.rbegin(), word.size(),
                     grammar().may_strip_all, try_rule);
}

std::optional<Analysis> Analyzer::find_two_suffixes(std::u32string_view word, Traits trait,
                                                    const AffixRule* prefix) const {
  std::u32string restored;
  const auto try_rule = [&](const AffixRule& rule, size_t left) -> std::optional<Analysis> {
    std::u32string_view bare = word.substr(0, left);
    if (!rule.may_be_outer || (prefix && !rule.crosses) || !meets_suffix_condition(rule, bare)) {
      return {};
    }
    if (rule.strip.size > 0) bare = restored.assign(bare).append(grammar().text(rule.strip));
    const bool allows_prefix = prefix && grammar().has(rule.continuation, prefix->flag);
    auto analysis =
        find_suffix(bare, {{Place::kAlone, trait}, allows_prefix ? nullptr : prefix, &rule});
    if (analysis) analysis->word = word;
    return analysis;
  };
  return first_affix(suffixes_, grammar().suffixes, word.rbegin(), word.size(),
                     grammar().may_strip_all, try_rule);
}

std::optional<Analysis> Analyzer::with_suffix(std::u32string_view word, Demand demand) const {
  return find_suffix(word, {demand});
}

std::optional<Analysis> Analyzer::with_two_suffixes(std::u32string_view word, Traits trait) const {
  return find_two_suffixes(word, trait, nullptr);
}

std::optional<Analysis> Analyzer::with_affixes(std::u32string_view word, Demand demand) const {
  if (auto analysis = with_prefix(word, demand)) return analysis;
  if (auto analysis = with_suffix(word, demand)) return analysis;
  if (auto analysis = with_two_suffixes(word, demand.trait)) return analysis;
  return first_prefix(word, [&](const AffixRule& rule, std::u32string_view bare) {
    return rule.crosses ? find_two_suffixes(bare, demand.trait, &rule) : std::nullopt;
  });
}

std::u32string Analyzer::stem_of(const Analysis& analysis) const {
  std::u32string stem(analysis.word);
  if (analysis.prefix) {
    stem.replace(0, analysis.prefix->append.size, grammar().text(analysis.prefix->strip));
  }
  for (const AffixRule* suffix : {analysis.outer_suffix, analysis.suffix}) {
    if (!suffix) continue;
    stem.resize(stem.size() - std::min<size_t>(suffix->append.size, stem.size()));
    stem += grammar().text(suffix->strip);
  }
  return stem;
}

}  // namespace emend::hunspell
