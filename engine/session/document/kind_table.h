#pragma once

#include <bitset>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "check/checker.h"
#include "support/observer.h"

namespace emend {

inline constexpr std::string_view kCheckingStage = "checking";

// The kind of each distinct suspect of a changing text. A kind depends on how often the text uses
// certain words, so the table notes which counts each one read, and renews only those whose counts
// an edit touched.
class KindTable {
 public:
  struct Entry {
    std::string word;
    Suspect suspect;
    FindingKind kind = FindingKind::kUnknown;
    std::string message;
    bool is_known = false;
    std::vector<uint64_t> counts_read;
    // It is of earlier settings, so its lexicon is gone. It serves until its kind is in doubt.
    bool is_outdated = false;
    // It starts or ends a newly accepted word, which a hyphen may break at the end of a line.
    bool is_half_of_accepted = false;

    bool must_be_found_again() const { return is_outdated && !is_known; }
  };

  // The table forgets an entry once nobody else holds it.
  std::shared_ptr<const Entry> entry_for(std::string_view word, const Suspect& suspect);
  // Drops the entries, whose lexicons belong to a checker's settings.
  void clear();
  // For settings that differ only in accepting more words. Forgets the kinds of the entries that
  // those words may bear on.
  void take_accepted_words(std::span<const std::string> words);

  // `before` became `after`. Both begin and end at white space or at an end of the text.
  void note_change(std::string_view before, std::string_view after);
  // Forgets the kinds that the changes have put in doubt. Returns whether the text must be searched
  // again for any entry.
  bool take_changes();
  // After that, makes every entry's kind right for `text`. If the observer stops it, the work done
  // is kept.
  void update(std::string_view text, Checker& checker, const Observer& observer);

  // As of the last update.
  const WordUses& uses() const { return uses_; }

 private:
  static constexpr size_t kChangeBits = 1 << 14;
  // WordUses keeps a slot for each word that was ever typed, so it is made anew after this many.
  static constexpr size_t kMaxCountsChanged = 1 << 14;
  static constexpr size_t kMaxChangeSize = 1 << 15;

  void drop_unused();

  WordUses uses_;
  bool is_counted_ = false;
  size_t counts_changed_ = 0;
  std::bitset<kChangeBits> changed_;  // By key. A shared bit only costs a needless renewal.
  std::vector<uint64_t> keys_;
  std::vector<std::shared_ptr<Entry>> entries_;
  std::unordered_multimap<std::string_view, std::weak_ptr<Entry>> entries_by_word_;
};

}  // namespace emend
