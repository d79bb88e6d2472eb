#pragma once

// The values in the automata of a Hunspell dictionary. While they are built, a form's value is the
// bitwise or of those of its derivations.

#include <cstdint>
#include <span>

#include "dictionary/hunspell/entries.h"

namespace emend::hunspell {

// What a verdict needs to know of the stem behind a form.
using Reading = uint32_t;
enum ReadingBit : Reading {
  kFound = 1 << 0,
  kReadsForbidden = 1 << 1,
  kReadsKeepCase = 1 << 2,
  kReadsCapitalsOnly = 1 << 3,
  kReadsRefused = 1 << 4,  // WARN with FORBIDWARN.
  kReadsBound = 1 << 5,    // A prefix on a stem that is only for compounds.
};
inline constexpr Reading kReadingMask = 63;

// Above the byte of WordFlags: the reading as an entry, as an affixed form, and while building,
// the bits that some affixed reading lacks.
inline constexpr unsigned kEntryShift = 8;
inline constexpr unsigned kAffixedShift = 14;
inline constexpr unsigned kLackingShift = 19;

enum FormBit : uint32_t {
  kHasStandardDerivation = 1 << 25,
  kHasOffensiveDerivation = 1 << 26,
  kMayBegin = 1 << 27,
  kMayContinue = 1 << 28,
  kMayEnd = 1 << 29,
  kMayFollowRule = 1 << 30,
  // Its derivations disagree, so the first that Hunspell would try must be looked for.
  kIsAmbiguous = 1U << 31,
};
inline constexpr uint32_t kPartBits = kMayBegin | kMayContinue | kMayEnd | kMayFollowRule;

constexpr Reading entry_reading(uint32_t value) { return value >> kEntryShift & kReadingMask; }
constexpr Reading affixed_reading(uint32_t value) { return value >> kAffixedShift & kReadingMask; }

Reading reading_of(Traits stem, const Settings& settings);

// The traits of a stem and of the continuation flags of its affixes.
struct Derivation {
  Traits stem = 0;
  Traits prefix = 0;
  Traits suffix = 0;
  bool has_prefix = false;
};

// The value of each way to derive a form; 0 where Hunspell would not take it.
class FormValues {
 public:
  explicit FormValues(const AffixFile& affixes) : affixes_(affixes) {}

  uint32_t of_entry(std::span<const Entry> homonyms) const;
  uint32_t with_prefix(const Derivation& derivation) const;
  uint32_t with_suffix(const Derivation& derivation) const;
  // `suffix` is the inner one.
  uint32_t with_two_suffixes(const Derivation& derivation) const;
  // Adds the little that an outer suffix can change.
  static uint32_t with_outer_suffix(uint32_t value, Traits outer);

  // The value to store for the merged derivations of a form, without its part bits.
  static uint32_t settle(uint32_t value);
  // An ambiguous stored value, once the deciding derivation is known.
  static uint32_t resolve(uint32_t value, Reading affixed);

 private:
  uint32_t standing_alone(const Derivation& derivation) const;
  uint32_t part_bits(Traits traits, bool may_lead, bool may_end) const;

  const AffixFile& affixes_;
};

}  // namespace emend::hunspell
