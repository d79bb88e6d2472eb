#include "dictionary/hunspell/suffix_expander.h"

namespace emend::hunspell {
namespace {

// The traits that bear on a form's value. `prepare` packs them into 16 and 13 bits of a key.
constexpr Traits kStemTraits =
    (kForbidsCompound - 1) & ~(kNeedsAffix | kCircumfix | kPermitsCompound);
constexpr Traits kPrefixTraits =
    kNeedsAffix | kOnlyInCompound | kCircumfix | kPermitsCompound | kNoSuggest | kSubstandard;

constexpr uint64_t pair_key(uint32_t high, uint32_t low) { return uint64_t{high} << 32 | low; }

template <typename Value, typename Compute>
Value remembered(IntegerMap<Value>& memo, uint64_t key, const Compute& compute) {
  if (const Value* known = memo.find(key)) return *known;
  const Value value = compute();
  return memo[key] = value;
}

uint32_t serial_number(IntegerMap<uint32_t>& numbers, uint64_t key) {
  return remembered(numbers, key, [&] { return static_cast<uint32_t>(numbers.size()); });
}

bool suffix_fits(const Grammar& grammar, const AffixRule& rule, std::u32string_view word,
                 uint32_t& letters_read) {
  const std::u32string_view strip = grammar.text(rule.strip);
  Condition condition(grammar.text(rule.condition));
  for (uint32_t depth = 1; depth <= strip.size() || !condition.is_met(); ++depth) {
    letters_read = std::max(letters_read, depth);
    if (depth > word.size()) return false;
    const char32_t letter = word[word.size() - depth];
    if (depth <= strip.size() && strip[strip.size() - depth] != letter) return false;
    if (!condition.is_met() && !condition.admits(letter)) return false;
  }
  return true;
}

}  // namespace

SuffixExpander::SuffixExpander(const AffixFile& affixes, WideUnion& unions)
    : grammar_(affixes.grammar),
      values_(affixes),
      unions_(unions),
      class_of_flag_(size_t{1} << 16, kNoClass) {
  IntegerMap<bool> seen;
  for (uint32_t index = 0; index < grammar_.suffixes.size(); ++index) {
    const AffixRule& rule = grammar_.suffixes[index];
    if (!is_suffix_class(rule.flag)) {
      class_of_flag_[rule.flag] = classes_.size();
      classes_.push_back({memo_.add_function()});
    }
    SuffixClass& suffix_class = classes_[class_of_flag_[rule.flag]];
    suffix_class.rules.push_back(index);
    if (std::exchange(seen[pair_key(rule.flag, rule.continuation)], true)) continue;
    for (const Flag flag : grammar_.flags_of(rule.continuation)) {
      suffix_class.continuations.push_back(flag);
    }
  }
  for (SuffixClass& suffix_class : classes_) {
    std::vector<Flag>& flags = suffix_class.continuations;
    std::ranges::sort(flags);
    flags.erase(std::unique(flags.begin(), flags.end()), flags.end());
  }
}

bool SuffixExpander::may_allow_prefix(Flag suffix_class, Flag prefix_class) {
  const auto allows = [&](Flag flag) {
    return is_suffix_class(flag) &&
           std::ranges::binary_search(classes_[class_of_flag_[flag]].continuations, prefix_class);
  };
  const std::vector<Flag>& outer = classes_[class_of_flag_[suffix_class]].continuations;
  return !outer.empty() && remembered(allowed_prefixes_, pair_key(suffix_class, prefix_class), [&] {
    return allows(suffix_class) || std::ranges::any_of(outer, allows);
  });
}

SuffixExpander::UseId SuffixExpander::prepare(SuffixUse use) {
  use.derivation.stem &= kStemTraits;
  use.derivation.prefix &= kPrefixTraits;
  if (use.derivation.has_prefix && !may_allow_prefix(use.suffix_class, use.prefix_class)) {
    use.prefix_class = 0;
  }
  const uint32_t traits = use.derivation.stem << 16 | use.derivation.prefix << 3 |
                          use.derivation.has_prefix << 2 | use.stem_has_prefix_class << 1 |
                          use.stem_has_suffix_class;
  return remembered(use_ids_, pair_key(traits, use.prefix_class << 16 | use.suffix_class), [&] {
    uses_.push_back({use, memo_.add_function()});
    return static_cast<UseId>(uses_.size() - 1);
  });
}

std::span<const Ending> SuffixExpander::endings(UseId use, std::u32string_view stem) {
  return endings_[memo_.get(uses_[use].endings, stem, [&] { return expand(use, stem); }).value];
}

EndingMemo::Result SuffixExpander::match(Flag suffix_class, std::u32string_view word) {
  const SuffixClass& rules = classes_[class_of_flag_[suffix_class]];
  return memo_.get(rules.matches, word, [&] {
    uint32_t letters_read = 0;
    std::vector<uint32_t> matched;
    for (const uint32_t index : rules.rules) {
      if (suffix_fits(grammar_, grammar_.suffixes[index], word, letters_read)) {
        matched.push_back(index);
      }
    }
    const auto [known, is_new] = match_ids_.try_emplace(std::move(matched), matches_.size());
    if (is_new) matches_.push_back(&known->first);
    return EndingMemo::Result{known->second, letters_read};
  });
}

EndingMemo::Result SuffixExpander::expand(UseId id, std::u32string_view stem) {
  const SuffixUse& use = uses_[id].use;
  auto [matched, letters_read] = match(use.suffix_class, stem);
  const uint32_t single = single_endings(id, matched);
  BranchesByStrip branches;
  for (const uint32_t index : *matches_[matched]) {
    const AffixRule& inner = grammar_.suffixes[index];
    if (inner.continuation == kNoFlags) continue;
    letters_read = std::max(letters_read, add_outer_branches(use, inner, stem, branches));
  }
  if (branches.empty()) return {single, letters_read};
  for (const Ending& ending : endings_[single]) branches[ending.strip].push_back({{}, ending.tail});
  return {store_endings(branches), letters_read};
}

bool SuffixExpander::fits_prefix(const SuffixUse& use, const AffixRule& rule) const {
  return !use.derivation.has_prefix ||
         (rule.crosses &&
          (use.stem_has_prefix_class || grammar_.has(rule.continuation, use.prefix_class)));
}

uint32_t SuffixExpander::single_endings(UseId id, uint32_t matched) {
  const SuffixUse& use = uses_[id].use;
  return remembered(single_endings_, pair_key(id, matched), [&] {
    return build_endings(matched, [&](const AffixRule& rule) {
      Derivation derivation = use.derivation;
      derivation.suffix = grammar_.traits(&rule);
      return fits_prefix(use, rule) ? values_.with_suffix(derivation) : 0;
    });
  });
}

// Returns how many letters of the stem it read.
uint32_t SuffixExpander::add_outer_branches(const SuffixUse& use, const AffixRule& inner,
                                            std::u32string_view stem, BranchesByStrip& branches) {
  Derivation derivation = use.derivation;
  derivation.suffix = grammar_.traits(&inner);
  OuterValues values{fits_prefix(use, inner) ? values_.with_two_suffixes(derivation) : 0, 0};
  if (use.prefix_class != 0 && use.stem_has_suffix_class) {
    // Then the stem and the inner suffix are judged as if there were no prefix.
    derivation.prefix &= ~kCircumfix;
    values.if_outer_allows_prefix = values_.with_two_suffixes(derivation);
  }
  if (values.usual == 0 && values.if_outer_allows_prefix == 0) return 0;

  const std::u32string_view append = grammar_.text(inner.append);
  std::u32string word(stem.substr(0, stem.size() - inner.strip.size));
  word += append;
  const auto depth_in_stem = [&](uint32_t depth) {
    return inner.strip.size + depth - std::min(depth, inner.append.size);
  };
  uint32_t letters_read = 0;
  std::map<uint32_t, std::vector<StateId>> tails;
  for (const Flag flag : grammar_.flags_of(inner.continuation)) {
    if (!is_suffix_class(flag)) continue;
    const EndingMemo::Result outer = match(flag, word);
    letters_read = std::max(letters_read, depth_in_stem(outer.letters_read));
    for (const Ending& ending : endings_[outer_endings(use, values, outer.value)]) {
      tails[ending.strip].push_back(ending.tail);
    }
  }
  for (auto& [strip, states] : tails) {
    const size_t kept = append.size() - std::min(strip, inner.append.size);
    branches[depth_in_stem(strip)].push_back(
        {std::u32string(append.substr(0, kept)), unions_.unite(states)});
  }
  return letters_read;
}

uint32_t SuffixExpander::outer_endings(const SuffixUse& use, OuterValues values, uint32_t matched) {
  const uint32_t values_id =
      serial_number(outer_value_ids_, pair_key(values.usual, values.if_outer_allows_prefix));
  const uint32_t use_id = serial_number(
      outer_use_ids_, pair_key(values_id, use.prefix_class << 1 | use.derivation.has_prefix));
  return remembered(outer_endings_, pair_key(use_id, matched), [&] {
    return build_endings(matched, [&](const AffixRule& rule) -> uint32_t {
      if (use.derivation.has_prefix && !rule.crosses) return 0;
      const bool allows_prefix =
          use.prefix_class != 0 && grammar_.has(rule.continuation, use.prefix_class);
      return FormValues::with_outer_suffix(
          allows_prefix ? values.if_outer_allows_prefix : values.usual, grammar_.traits(&rule));
    });
  });
}

template <typename ValueOf>
uint32_t SuffixExpander::build_endings(uint32_t matched, const ValueOf& value_of) {
  BranchesByStrip branches;
  for (const uint32_t index : *matches_[matched]) {
    const AffixRule& rule = grammar_.suffixes[index];
    if (const uint32_t value = value_of(rule)) {
      branches[rule.strip.size].push_back(
          {std::u32string(grammar_.text(rule.append)), unions_.store().make(value)});
    }
  }
  return store_endings(branches);
}

uint32_t SuffixExpander::store_endings(BranchesByStrip& branches) {
  std::vector<Ending>& endings = endings_.emplace_back();
  for (auto& [strip, alike] : branches) endings.push_back({strip, unite_branches(alike, unions_)});
  return endings_.size() - 1;
}

}  // namespace emend::hunspell
