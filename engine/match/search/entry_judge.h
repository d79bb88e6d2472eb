#pragma once

// Gives each slot a word of one entry, no word twice, in the way that has the least penalty.

#include <optional>
#include <span>
#include <vector>

#include "match/search/slot.h"

namespace emend::matching {

// One way to read the whole query.
struct Interpretation {
  static constexpr size_t kNone = ~size_t{0};

  std::vector<const Slot*> slots;
  Penalty penalty = 0;  // For the spaces that were moved to get those words.
  uint32_t typos = 0;
  size_t attached = kNone;  // This slot's word must come right after that of the one before.
  bool may_miss_words = false;
};

// Bytes [begin, end) of a key that starts at the entry's `word`, counted without compounds.
struct KeyMark {
  uint32_t word;
  uint32_t begin;
  uint32_t end;
};

struct Judgement {
  Penalty penalty = 0;
  uint32_t typos = 0;
  uint32_t missing_words = 0;
};

class EntryJudge {
 public:
  explicit EntryJudge(const Segment& segment) : segment_(segment) {}

  // Nothing if the entry does not match.
  std::optional<Judgement> judge(Rank entry, const Interpretation& query);
  // Appends what matched in the entry that was judged last.
  void append_marks(std::vector<KeyMark>& marks);

 private:
  // Words [first, last] of the entry fill a slot. Without a reading, the slot stays empty.
  struct Filling {
    const Reading* reading;
    Penalty penalty;
    uint32_t first;
    uint32_t last;
    uint32_t key_start;  // The word at which the key of `term` starts.
    TermId term;
    bool is_at_start;
  };

  void add_fillings(const Slot& slot);
  void add_filling(const Slot& slot, const Reading& reading, size_t index, uint32_t word);
  bool abbreviates(std::string_view rest, uint32_t word, bool only_initials, bool may_skip);
  bool fits_chosen(const Filling& filling, size_t slot) const;
  void choose(size_t slot, Penalty so_far);
  Penalty arrangement_penalty() const;

  const Segment& segment_;
  const Interpretation* query_ = nullptr;
  std::vector<StoredWord> stored_;
  std::vector<TermId> words_;  // Without the compounds.
  std::vector<Filling> fillings_;
  std::vector<size_t> fillings_end_;  // By slot.
  std::vector<const Filling*> chosen_;
  std::vector<const Filling*> best_;
  Penalty best_penalty_ = 0;
  std::vector<KeyMark> pieces_;  // Of the last abbreviation.
  size_t steps_left_ = 0;
};

}  // namespace emend::matching
