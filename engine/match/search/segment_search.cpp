#include "match/search/segment_search.h"

#include <algorithm>
#include <array>

namespace emend::matching {
namespace {

// What one pass may judge, beyond the entries that are asked for.
constexpr size_t kMatchBudget = 2000;
constexpr size_t kCandidateBudget = 6000;
// Judging an entry takes as long as reading this many bytes of postings.
constexpr size_t kPostingBytesPerEntry = 48;
// Where the rarest slot is common, a pass starts with as many entries as hold this many bytes of
// its postings, and widens only if those give too few matches.
constexpr size_t kFirstWindowBytes = 8 * kMatchBudget;
constexpr size_t kWindowGrowth = 6;
// The penalty that halves the score.
constexpr double kHalfScore = 2000;

constexpr size_t kBitsInWord = 64;
constexpr size_t kBatchSize = 16;

template <typename Visit>
void for_each_entry_of(const Segment& segment, const Slot& slot, Rank end, const Visit& visit) {
  for (const TermRange source : slot.sources()) {
    for (TermId term = source.first; term < source.last; ++term) {
      segment.for_each_posting(term, end, visit);
    }
  }
}

std::vector<EntrySpan> spans_of(const SpeltEntry& entry, std::span<const KeyMark> marks) {
  std::vector<EntrySpan> spans;
  spans.reserve(marks.size());
  for (const KeyMark& mark : marks) {
    const uint32_t start = entry.words[mark.word].begin;
    const size_t begin = mark.begin > 0 ? end_of_key_prefix(entry.text, start, mark.begin) : start;
    const size_t end = end_of_key_prefix(entry.text, start, mark.end);
    if (begin < end) spans.push_back({static_cast<uint32_t>(begin), static_cast<uint32_t>(end)});
  }
  std::ranges::sort(spans, {}, &EntrySpan::begin);
  size_t kept = 0;
  for (const EntrySpan span : spans) {
    if (kept > 0 && span.begin <= spans[kept - 1].end) {
      spans[kept - 1].end = std::max(spans[kept - 1].end, span.end);
    } else {
      spans[kept++] = span;
    }
  }
  spans.resize(kept);
  return spans;
}

}  // namespace

SegmentSearch::SegmentSearch(const LiveSegment& live, size_t limit)
    : live_(live), limit_(std::min<size_t>(limit, live.segment->size())), judge_(*live.segment) {}

bool SegmentSearch::run(const Interpretation& query, std::vector<const Slot*> needed) {
  std::ranges::sort(needed, {}, &Slot::posting_bytes);
  if (needed.empty() || needed[0]->posting_bytes() == 0) return true;
  matches_left_ = kMatchBudget + limit_;
  candidates_left_ = kCandidateBudget + limit_;
  const uint64_t size = segment().size();
  uint64_t width = size * kFirstWindowBytes / needed[0]->posting_bytes() + 1;
  bool is_complete = true;
  for (Rank begin = 0; begin < size && is_complete; width *= kWindowGrowth) {
    const auto end = static_cast<Rank>(2 * width > size ? size : width);
    mark_candidates(needed, end);
    is_complete = judge_candidates(query, begin, end);
    begin = end;
  }
  keep_best();
  return is_complete;
}

void SegmentSearch::mark_candidates(std::span<const Slot* const> needed, Rank end) {
  const size_t words = end / kBitsInWord + 1;
  size_t count = 0;
  candidates_.assign(words, 0);
  for_each_entry_of(segment(), *needed[0], end, [&](Rank entry) {
    candidates_[entry / kBitsInWord] |= uint64_t{1} << entry % kBitsInWord;
    ++count;
  });
  for (const Slot* slot : needed.subspan(1)) {
    const uint64_t bytes = uint64_t{slot->posting_bytes()} * end / segment().size();
    if (count <= kCandidateBudget && bytes + words / 2 > count * kPostingBytesPerEntry) return;
    count = 0;
    narrowed_.assign(words, 0);
    for_each_entry_of(segment(), *slot, end, [&](Rank entry) {
      const uint64_t bit = candidates_[entry / kBitsInWord] & uint64_t{1} << entry % kBitsInWord;
      if (bit == 0) return;
      narrowed_[entry / kBitsInWord] |= bit;
      ++count;
    });
    candidates_.swap(narrowed_);
  }
}

// In batches, so that the records of a batch are loaded from memory together.
bool SegmentSearch::judge_candidates(const Interpretation& query, Rank begin, Rank end) {
  std::array<Rank, kBatchSize> batch{};
  size_t size = 0;
  const uint64_t* const candidates = candidates_.data();
  for (size_t word = begin / kBitsInWord; word <= end / kBitsInWord; ++word) {
    for (uint64_t bits = candidates[word]; bits != 0; bits &= bits - 1) {
      const auto entry = static_cast<Rank>(word * kBitsInWord + std::countr_zero(bits));
      if (entry < begin || !live_.has(entry)) continue;
      batch[size++] = entry;
      if (size < batch.size()) continue;
      if (!judge_batch(query, batch)) return false;
      size = 0;
    }
  }
  return judge_batch(query, std::span(batch).first(size));
}

bool SegmentSearch::judge_batch(const Interpretation& query, std::span<const Rank> entries) {
  for (const Rank entry : entries) segment().prefetch(entry);
  for (const Rank entry : entries) {
    if (matches_left_ == 0 || candidates_left_-- == 0) return false;
    const std::optional<Judgement> judgement = judge_.judge(entry, query);
    if (!judgement) continue;
    --matches_left_;
    if (std::pair(judgement->penalty, entry) >= worst_) continue;
    const auto marks_begin = static_cast<uint32_t>(marks_.size());
    judge_.append_marks(marks_);
    best_.push_back({*judgement, entry, marks_begin, static_cast<uint32_t>(marks_.size())});
    if (best_.size() >= 2 * limit_) keep_best();
  }
  return true;
}

void SegmentSearch::keep_best() {
  std::ranges::sort(best_, {}, [](const Found& found) {
    return std::tuple(found.entry, found.judgement.penalty, found.marks_begin);
  });
  const auto is_same = [](const Found& one, const Found& other) {
    return one.entry == other.entry;
  };
  best_.erase(std::unique(best_.begin(), best_.end(), is_same), best_.end());
  if (best_.empty() || best_.size() < limit_) return;
  const auto order = [](const Found& found) {
    return std::pair(found.judgement.penalty, found.entry);
  };
  std::ranges::sort(best_, {}, order);
  best_.resize(limit_);
  worst_ = order(best_.back());
}

void SegmentSearch::take_heaviest() {
  for (Rank entry = 0; entry < segment().size() && best_.size() < limit_; ++entry) {
    if (live_.has(entry)) best_.push_back({{}, entry, 0, 0});
  }
}

void SegmentSearch::append_hits(std::vector<JudgedHit>& hits) const {
  for (const Found& found : best_) {
    SpeltEntry entry = segment().spell(found.entry);
    std::vector<EntrySpan> spans = spans_of(
        entry, std::span(marks_).subspan(found.marks_begin, found.marks_end - found.marks_begin));
    const auto [penalty, typos, missing_words] = found.judgement;
    hits.push_back(
        {penalty,
         {std::move(entry.text), segment().id(found.entry), segment().weight(found.entry),
          kHalfScore / (kHalfScore + penalty), std::move(spans), typos, missing_words}});
  }
}

}  // namespace emend::matching
