#pragma once

// Keeps the best entries of one segment over several passes, each with one interpretation of the
// query. A pass intersects the postings of its rarest slots, and judges what is left in order of
// rank. It stops after a fixed number, so a query that fits a million entries costs no more than
// one that fits a few thousand.

#include <span>
#include <vector>

#include "match/search/entry_judge.h"

namespace emend::matching {

struct JudgedHit {
  Penalty penalty;
  Hit hit;
};

class SegmentSearch {
 public:
  // `limit` is above 0.
  SegmentSearch(const LiveSegment& live, size_t limit);

  const Segment& segment() const { return *live_.segment; }
  size_t found() const { return best_.size(); }
  // Whether an entry with that penalty could still be among the best.
  bool has_room_for(Penalty penalty) const { return penalty <= worst_.first; }

  // Judges the entries that have a term of each of `needed`. Returns false if it stopped early.
  bool run(const Interpretation& query, std::vector<const Slot*> needed);
  bool run(const Interpretation& query) { return run(query, query.slots); }
  // For a blank query.
  void take_heaviest();

  void append_hits(std::vector<JudgedHit>& hits) const;

 private:
  struct Found {
    Judgement judgement;
    Rank entry;
    uint32_t marks_begin;
    uint32_t marks_end;
  };

  void mark_candidates(std::span<const Slot* const> needed, Rank end);
  bool judge_candidates(const Interpretation& query, Rank begin, Rank end);
  bool judge_batch(const Interpretation& query, std::span<const Rank> entries);
  void keep_best();

  const LiveSegment& live_;
  size_t limit_;
  EntryJudge judge_;
  std::vector<uint64_t> candidates_;  // A bit for each entry.
  std::vector<uint64_t> narrowed_;
  size_t matches_left_ = 0;
  size_t candidates_left_ = 0;
  std::vector<Found> best_;
  std::vector<KeyMark> marks_;
  std::pair<Penalty, Rank> worst_{~Penalty{0}, 0};  // Of the best, once there are enough.
};

}  // namespace emend::matching
