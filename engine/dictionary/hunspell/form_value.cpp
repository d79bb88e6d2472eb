#include "dictionary/hunspell/form_value.h"

#include "dictionary/word_flags.h"

namespace emend::hunspell {
namespace {

constexpr Traits kNotOffered = kNoSuggest | kSubstandard | kWarns;
constexpr Reading kReadingDetails = kReadingMask & ~kFound;

uint32_t word_flags(Reading reading, bool may_offer) {
  if (reading & kReadsBound) return 0;
  if (reading & kReadsForbidden) return kForbidden;
  if (!(reading & kFound) || (reading & (kReadsCapitalsOnly | kReadsRefused))) return 0;
  uint32_t flags = kWord;
  if (reading & kReadsKeepCase) flags |= kKeepCase;
  if (!may_offer) flags |= kNeverSuggest;
  return flags;
}

bool circumfix_is_whole(const Derivation& derivation) {
  return !((derivation.prefix ^ derivation.suffix) & kCircumfix);
}

}  // namespace

Reading reading_of(Traits stem, const Settings& settings) {
  Reading reading = kFound;
  if (stem & kForbiddenWord) reading |= kReadsForbidden;
  if (stem & kKeepsCase) reading |= kReadsKeepCase;
  if (stem & kStandsForCapitals) reading |= kReadsCapitalsOnly;
  if ((stem & kWarns) && settings.forbids_warned) reading |= kReadsRefused;
  if (stem & kOnlyInCompound) reading |= kReadsBound;
  return reading;
}

uint32_t FormValues::part_bits(Traits traits, bool may_lead, bool may_end) const {
  if (!affixes_.settings.has_compounds) return 0;
  uint32_t bits = 0;
  if (may_lead && (traits & (kCompoundsAnywhere | kCompoundsFirst))) bits |= kMayBegin;
  if (may_lead && (traits & (kCompoundsAnywhere | kCompoundsMiddle))) bits |= kMayContinue;
  if (may_end && (traits & (kCompoundsAnywhere | kCompoundsLast))) bits |= kMayEnd;
  if (may_end && (traits & kInCompoundRule)) bits |= kMayFollowRule;
  return bits;
}

uint32_t FormValues::standing_alone(const Derivation& derivation) const {
  const Reading reading = reading_of(derivation.stem, affixes_.settings);
  uint32_t value = reading << kAffixedShift | (~reading & kReadingDetails) << kLackingShift;
  if (derivation.stem & kNoSuggest) value |= kHasOffensiveDerivation;
  if (!((derivation.stem | derivation.prefix | derivation.suffix) & kNotOffered)) {
    value |= kHasStandardDerivation;
  }
  return value;
}

uint32_t FormValues::of_entry(std::span<const Entry> homonyms) const {
  uint32_t parts = 0;
  uint32_t alone = 0;
  for (const Entry& entry : homonyms) {
    const Traits traits = affixes_.grammar.traits(entry.flags);
    if (!(traits & kNeedsAffix)) parts |= part_bits(traits, true, true);
    // Only the first homonym can forbid the word.
    const bool forbids = &entry == homonyms.data() && (traits & kForbiddenWord);
    if (alone != 0 || (!forbids && (traits & (kNeedsAffix | kOnlyInCompound)))) continue;
    const Reading reading = forbids ? kFound | kReadsForbidden
                                    : reading_of(traits & ~kForbiddenWord, affixes_.settings);
    alone =
        reading << kEntryShift | word_flags(reading, !(traits & (kNotOffered | kForbiddenWord)));
  }
  return parts | alone;
}

uint32_t FormValues::with_prefix(const Derivation& derivation) const {
  if (derivation.prefix & kNeedsAffix) return 0;
  return (derivation.prefix & kOnlyInCompound ? 0 : standing_alone(derivation)) |
         part_bits(derivation.stem | derivation.prefix, true, derivation.prefix & kPermitsCompound);
}

uint32_t FormValues::with_suffix(const Derivation& derivation) const {
  const bool has_real_prefix = derivation.has_prefix && !(derivation.prefix & kNeedsAffix);
  if (!circumfix_is_whole(derivation) || ((derivation.suffix & kNeedsAffix) && !has_real_prefix)) {
    return 0;
  }
  const bool is_bound = (derivation.stem | derivation.prefix | derivation.suffix) & kOnlyInCompound;
  return (is_bound ? 0 : standing_alone(derivation)) |
         part_bits(derivation.stem | derivation.suffix, derivation.suffix & kPermitsCompound,
                   !derivation.has_prefix || (derivation.prefix & kPermitsCompound));
}

uint32_t FormValues::with_two_suffixes(const Derivation& derivation) const {
  const Traits traits = derivation.stem | derivation.suffix;
  if (!circumfix_is_whole(derivation) || (traits & kOnlyInCompound)) return 0;
  return standing_alone(derivation) |
         part_bits(traits, affixes_.compounding.allows_two_suffixes, true);
}

uint32_t FormValues::with_outer_suffix(uint32_t value, Traits outer) {
  return outer & kNotOffered ? value & ~kHasStandardDerivation : value;
}

uint32_t FormValues::settle(uint32_t value) {
  const Reading entry = entry_reading(value);
  const uint32_t as_entry = value & ((1 << kAffixedShift) - 1);
  if (entry != 0 && !(entry & kReadsCapitalsOnly)) return as_entry;
  const Reading affixed = affixed_reading(value);
  const bool may_offer = (value & kHasStandardDerivation) && !(value & kHasOffensiveDerivation);
  if (!(affixed & kReadingDetails & value >> kLackingShift)) {
    return as_entry | affixed << kAffixedShift | word_flags(affixed, may_offer);
  }
  // Until it is resolved, a form that may be wrong counts as wrong for those who only walk.
  return as_entry | affixed << kAffixedShift | kIsAmbiguous |
         (word_flags(affixed & ~kReadsCapitalsOnly, may_offer) & ~kForbidden) |
         (may_offer ? kHasStandardDerivation : uint32_t{0});
}

uint32_t FormValues::resolve(uint32_t value, Reading affixed) {
  return entry_reading(value) << kEntryShift | affixed << kAffixedShift |
         word_flags(affixed, value & kHasStandardDerivation);
}

}  // namespace emend::hunspell
