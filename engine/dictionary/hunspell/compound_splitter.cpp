#include "dictionary/hunspell/compound_splitter.h"

#include "dictionary/hunspell/form_value.h"

namespace emend::hunspell {
namespace {

constexpr int kMaxParts = 100;
// Ordinary words are done before remembering would pay.
constexpr size_t kSearchesBeforeMemo = 8;
// Past this, a word is rejected. Only fused joints, which rewrite the word, can come near it.
constexpr size_t kMaxSearches = 20'000;
// Before a hyphen, Hungarian allows this many more words in a compound.
constexpr int kExtraWordsBeforeHyphen = 5;

std::u32string_view from(std::u32string_view word, size_t position) {
  return word.substr(std::min(position, word.size()));
}

// Hunspell overlooks COMPOUNDFORBIDFLAG on a lone suffix, and on an empty prefix with two suffixes.
bool affixes_forbid_ending(const Grammar& grammar, const Analysis& last) {
  if (!last.prefix && !last.outer_suffix) return false;
  const bool prefix_counts = last.prefix && (!last.outer_suffix || last.prefix->append.size > 0);
  return (grammar.traits(last.suffix) | (prefix_counts ? grammar.traits(last.prefix) : 0)) &
         kForbidsCompound;
}

}  // namespace

CompoundModel::CompoundModel(const Settings& word_settings, const Analyzer& morphology,
                             const Dfa& forms, const Dfa& part_forms)
    : settings(word_settings),
      analyzer(morphology),
      parts(part_forms),
      checks(settings, analyzer, forms),
      rules_at_start(RuleProgress::at_start(analyzer.compounding())),
      has_fused_joints(std::ranges::any_of(
          analyzer.compounding().joints, [](const auto& joint) { return !joint.fused.empty(); })) {}

CompoundSplitter::CompoundSplitter(const CompoundModel& model, bool had_capitals, Traits refused)
    : model_(model),
      analyzer_(model.analyzer),
      grammar_(analyzer_.grammar()),
      compounding_(analyzer_.compounding()),
      checks_(model.checks),
      had_capitals_(had_capitals),
      refused_(refused | kForbiddenWord | kStandsForCapitals) {}

std::optional<Traits> CompoundSplitter::split(std::u32string_view word) {
  std::optional<Analysis> first = search(word, {});
  if (!first && model_.settings.is_hungarian && word.ends_with('-')) {
    first = search(word.substr(0, word.size() - 1),
                   {.words = -kExtraWordsBeforeHyphen, .is_before_hyphen = true});
  }
  return first ? std::optional(first->traits) : std::nullopt;
}

std::optional<Analysis> CompoundSplitter::split_rest(std::u32string_view word,
                                                     const Progress& progress) {
  if (++searches_ <= kSearchesBeforeMemo) return search(word, progress);
  std::pair key(word, progress);
  // Counts that no limit looks at would only keep equal questions apart.
  if (compounding_.max_words == 0 && progress.words + static_cast<int>(word.size()) < kMaxParts) {
    key.second.words = std::min(progress.words, 1);
  }
  if (const auto known = known_.find(key); known != known_.end()) return known->second;
  if (known_.size() > kMaxSearches) return std::nullopt;
  const std::optional<Analysis> first = search(word, progress);
  return known_[std::move(key)] = first;
}

std::optional<Analysis> CompoundSplitter::search(std::u32string_view word,
                                                 const Progress& progress) {
  const Dfa& parts = model_.parts;
  const size_t shortest = model_.settings.shortest_part;
  const bool by_rule = progress.rules.is_alive();
  const bool tries_all = progress.is_before_hyphen || model_.has_fused_joints;
  const uint32_t leads = progress.words == 0 ? kMayBegin : kMayContinue;
  Dfa::State state = parts.root();
  Analysis first;
  for (size_t position = 1; position + shortest <= word.size(); ++position) {
    state = parts.step(state, word[position - 1]);
    if (state == Dfa::kDead && !tries_all) break;
    const uint32_t value = parts.value(state);
    if (position < shortest || (value == 0 && !tries_all)) continue;
    const Joint joint{word, word, position};
    Outcome outcome = Outcome::kTryNext;
    if (!by_rule && ((value & leads) || progress.is_before_hyphen)) {
      outcome = try_flags(joint, progress, first);
    }
    if (outcome == Outcome::kTryNext && !by_rule && model_.has_fused_joints) {
      outcome = try_fused_joints(word, position, progress, first);
    }
    if (outcome == Outcome::kTryNext && (value & kMayFollowRule) &&
        (by_rule || progress.words == 0)) {
      outcome = try_rules(joint, progress, first);
    }
    if (outcome == Outcome::kAccept) return first;
    if (outcome == Outcome::kGiveUp) break;
  }
  return std::nullopt;
}

CompoundSplitter::Outcome CompoundSplitter::try_fused_joints(std::u32string_view word,
                                                             size_t position,
                                                             const Progress& progress,
                                                             Analysis& first) {
  for (const JointPattern& pattern : compounding_.joints) {
    if (pattern.fused.empty() || !word.substr(position).starts_with(pattern.fused)) continue;
    std::u32string& unfused = unfused_words_.emplace_front(word);
    unfused.replace(position, pattern.fused.size(), pattern.before + pattern.after);
    const Outcome outcome =
        try_flags({word, unfused, position + pattern.before.size(), &pattern}, progress, first);
    if (outcome != Outcome::kTryNext) return outcome;
  }
  return Outcome::kTryNext;
}

CompoundSplitter::Outcome CompoundSplitter::try_flags(const Joint& joint, const Progress& progress,
                                                      Analysis& first) {
  const std::u32string_view part = joint.unfused.substr(0, joint.position);
  const Flag wanted_flag = joint.pattern ? joint.pattern->flag_before : 0;
  const Traits leads =
      kCompoundsAnywhere | (progress.words == 0 ? kCompoundsFirst : kCompoundsMiddle);
  const std::span<const FlagSetId> entries = analyzer_.entries(part);
  if (!entries.empty() && !progress.is_before_hyphen &&
      (grammar_.traits(entries[0]) & kForbidsCompound)) {
    return Outcome::kTryNext;
  }
  const auto entry = std::ranges::find_if(entries, [&](FlagSetId flags) {
    const Traits traits = grammar_.traits(flags);
    return progress.is_before_hyphen ||
           (!(traits & kNeedsAffix) && (traits & leads) && has_flag(flags, wanted_flag));
  });
  if (entry != entries.end()) {
    first = analyzer_.as_entry(part, *entry);
    if (first.traits & (refused_ | kNeedsAffix)) return Outcome::kTryNext;
    if (progress.words < 0 && !may_precede_hyphen(first, progress)) return Outcome::kTryNext;
  } else if (const std::optional<Analysis> affixed = find_affixed_first(part, progress)) {
    first = *affixed;
    if (first.traits & refused_) return Outcome::kGiveUp;
    if (!has_flag(*first.entry, wanted_flag)) return Outcome::kTryNext;
  } else {
    const auto any = progress.is_before_hyphen ? analyzer_.with_affixes(part) : std::nullopt;
    if (!any || !may_precede_hyphen(*any, progress)) return Outcome::kTryNext;
    return try_rest(joint, progress, first = *any);
  }
  if (!joint.pattern && checks_.letters_clash(joint.word, joint.position)) return Outcome::kTryNext;
  return try_rest(joint, progress, first);
}

// The flags are those that Hunspell knows from the Hungarian dictionary.
bool CompoundSplitter::may_precede_hyphen(const Analysis& first, const Progress& progress) const {
  const auto has_any = [&](FlagSetId set, std::string_view flags) {
    return std::ranges::any_of(flags, [&](char flag) { return grammar_.has(set, flag); });
  };
  if (first.prefix || first.suffix) {
    return first.suffix && (first.prefix || first.outer_suffix) &&
           has_any(first.suffix->continuation, "x%");
  }
  return (first.traits & kCompoundsAnywhere) ||
         (progress.is_before_hyphen && has_any(*first.entry, "FGH"));
}

std::optional<Analysis> CompoundSplitter::find_affixed_first(std::u32string_view part,
                                                             const Progress& progress) const {
  const Place place = progress.is_before_hyphen ? Place::kAnyPart : Place::kBeforePart;
  const auto with_suffixes = [&](Traits trait) {
    const std::optional<Analysis> found = analyzer_.with_suffix(part, {place, trait});
    if (found || !compounding_.allows_two_suffixes) return found;
    return analyzer_.with_two_suffixes(part, trait);
  };
  std::optional<Analysis> found;
  Traits refused_suffix = 0;
  if (compounding_.declared & kCompoundsAnywhere) {
    found = analyzer_.with_prefix(part, {place, kCompoundsAnywhere});
    if (!found && (found = with_suffixes(kCompoundsAnywhere)) && !progress.is_before_hyphen &&
        (grammar_.traits(found->suffix) & (kForbidsCompound | kCompoundsLast))) {
      refused_suffix = grammar_.traits(found->suffix);
      found.reset();
    }
  }
  const Traits leads = progress.words == 0 ? kCompoundsFirst : kCompoundsMiddle;
  if (!found && progress.words >= 0 && (compounding_.declared & leads)) {
    found = with_suffixes(leads);
    if (!found) found = analyzer_.with_prefix(part, {place, leads});
  }
  if (!found || progress.is_before_hyphen) return found;
  const Traits suffix = found->suffix ? grammar_.traits(found->suffix) : refused_suffix;
  return (grammar_.traits(found->prefix) | suffix) & kForbidsCompound ? std::nullopt : found;
}

CompoundSplitter::Outcome CompoundSplitter::try_rules(const Joint& joint, Progress progress,
                                                      Analysis& first) {
  const std::u32string_view part = joint.word.substr(0, joint.position);
  const std::span<const FlagSetId> entries = analyzer_.entries(part);
  if (entries.empty() || (grammar_.traits(entries[0]) & kForbidsCompound)) return Outcome::kTryNext;
  const RuleProgress& before = progress.rules.is_alive() ? progress.rules : model_.rules_at_start;
  for (const FlagSetId& entry : entries) {
    if (grammar_.traits(entry) & kNeedsAffix) continue;
    RuleProgress after = before.after(entry, analyzer_);
    if (!after.is_alive()) continue;
    first = analyzer_.as_entry(part, entry);
    if (first.traits & refused_) break;
    progress.rules = std::move(after);
    return try_rest(joint, std::move(progress), first);
  }
  return Outcome::kTryNext;
}

int CompoundSplitter::extra_words(const Analysis& part) const {
  const bool has_long_prefix = model_.settings.is_hungarian && part.prefix &&
                               checks_.count_syllables(grammar_.text(part.prefix->append)) > 1;
  return has_long_prefix + ((part.traits & kCountsAsTwoWords) != 0);
}

CompoundSplitter::Outcome CompoundSplitter::try_rest(Joint joint, Progress progress,
                                                     const Analysis& first) {
  progress.words += extra_words(first);
  if (model_.settings.is_hungarian) progress.syllables += checks_.count_syllables(first.word);
  for (int tries = 1 + checks_.may_share_letter(joint.word, joint.position); tries > 0; --tries) {
    const uint32_t value =
        joint.pattern ? kPartBits : value_of(model_.parts, joint.word.substr(joint.position));
    Outcome outcome = Outcome::kTryNext;
    if (progress.rules.is_alive()) {
      if (value & kMayFollowRule) outcome = try_last_by_rule(joint, progress);
    } else if (value & kMayEnd) {
      outcome = try_last_entry(joint, progress, first);
      if (outcome == Outcome::kTryNext) outcome = try_last_affixed(joint, progress, first);
    }
    if (outcome == Outcome::kTryNext) outcome = try_more_parts(joint, progress, first);
    if (outcome != Outcome::kTryNext) return outcome;
    --joint.position;
  }
  return Outcome::kTryNext;
}

CompoundSplitter::Outcome CompoundSplitter::try_last_by_rule(const Joint& joint,
                                                             const Progress& progress) const {
  const std::u32string_view part = joint.word.substr(joint.position);
  const auto completes = [&](FlagSetId entry) {
    return !(grammar_.traits(entry) & refused_ & kNoSuggest) &&
           progress.rules.after(entry, analyzer_).is_complete(compounding_);
  };
  for (const FlagSetId entry : analyzer_.entries(part)) {
    if ((grammar_.traits(entry) & kNeedsAffix) || !completes(entry)) continue;
    if (lacks_capital(grammar_.traits(entry))) break;
    return Outcome::kAccept;
  }
  const std::optional<Analysis> last = analyzer_.with_affixes(part, {Place::kLastPart});
  return last && completes(*last->entry) ? Outcome::kAccept : Outcome::kTryNext;
}

CompoundSplitter::Outcome CompoundSplitter::try_last_entry(const Joint& joint,
                                                           const Progress& progress,
                                                           const Analysis& first) const {
  const std::u32string_view part = joint.unfused.substr(joint.position);
  const std::span<const FlagSetId> entries = analyzer_.entries(part);
  const auto entry = std::ranges::find_if(entries, [&](FlagSetId flags) {
    const Traits traits = grammar_.traits(flags);
    return !(traits & kNeedsAffix) && (traits & (kCompoundsAnywhere | kCompoundsLast)) &&
           has_flag(flags, joint.pattern ? joint.pattern->flag_after : 0);
  });
  if (entry == entries.end() || lacks_capital(grammar_.traits(*entry))) return Outcome::kTryNext;
  const Analysis last = analyzer_.as_entry(part, *entry);
  if (last.traits & refused_) return Outcome::kGiveUp;
  int syllables = progress.syllables + checks_.count_syllables(part);
  if (model_.settings.is_hungarian) {
    syllables -= grammar_.has(*entry, 'I') && !grammar_.has(*entry, 'J');
  }
  if (!checks_.is_within_limits(progress.words + 2 + extra_words(last), syllables) ||
      (!joint.pattern && checks_.matches_pattern(joint.word, joint.position, first, last)) ||
      checks_.repeats(first, last)) {
    return Outcome::kTryNext;
  }
  return checks_.looks_like_mistake(joint.word) ? Outcome::kGiveUp : Outcome::kAccept;
}

CompoundSplitter::Outcome CompoundSplitter::try_last_affixed(const Joint& joint,
                                                             const Progress& progress,
                                                             const Analysis& first) const {
  // Hunspell reads an affixed part from the word as written, even after a fused joint.
  const std::u32string_view part = from(joint.word, joint.position);
  std::optional<Analysis> last;
  for (const Traits trait : {kCompoundsAnywhere, kCompoundsLast}) {
    if (!last && !part.empty() && (compounding_.declared & trait)) {
      last = analyzer_.with_affixes(part, {Place::kLastPart, trait});
    }
  }
  if (!last || lacks_capital(last->traits)) return Outcome::kTryNext;
  if (joint.pattern ? !has_flag(*last->entry, joint.pattern->flag_after)
                    : checks_.matches_pattern(joint.word, joint.position, first, *last)) {
    return Outcome::kTryNext;
  }
  if (affixes_forbid_ending(grammar_, *last)) return Outcome::kTryNext;
  if (last->traits & refused_) return Outcome::kGiveUp;
  int syllables = progress.syllables;
  if (model_.settings.is_hungarian) {
    syllables += checks_.count_syllables(part) + checks_.suffix_syllable_change(*last);
  }
  if (!checks_.is_within_limits(progress.words + 2 + extra_words(*last), syllables) ||
      checks_.repeats(first, *last)) {
    return Outcome::kTryNext;
  }
  return checks_.looks_like_mistake(joint.word) ? Outcome::kGiveUp : Outcome::kAccept;
}

CompoundSplitter::Outcome CompoundSplitter::try_more_parts(const Joint& joint, Progress progress,
                                                           const Analysis& first) {
  if (progress.words + 2 >= kMaxParts) return Outcome::kTryNext;
  ++progress.words;
  progress.is_before_hyphen = false;
  const std::optional<Analysis> next = split_rest(joint.unfused.substr(joint.position), progress);
  if (!next || checks_.matches_pattern(joint.word, joint.position, first, *next) !=
                   (joint.pattern != nullptr)) {
    return Outcome::kTryNext;
  }
  if (checks_.looks_like_mistake(joint.word)) return Outcome::kGiveUp;

  // The first two parts must be no mistake either, nor the beginning of a forbidden word.
  const std::u32string next_stem = analyzer_.stem_of(*next);
  if (!from(joint.word, joint.position).starts_with(next_stem)) return Outcome::kAccept;
  const std::u32string_view two_parts = joint.unfused.substr(0, joint.position + next_stem.size());
  if (checks_.looks_like_mistake(two_parts)) return Outcome::kTryNext;
  const std::optional<Analysis> whole = checks_.as_single_word(joint.word);
  const bool is_forbidden =
      whole && (whole->traits & kForbiddenWord) && analyzer_.stem_of(*whole).starts_with(two_parts);
  return is_forbidden ? Outcome::kGiveUp : Outcome::kAccept;
}

}  // namespace emend::hunspell
