#include "match/entry_index.h"

#include <algorithm>
#include <cmath>
#include <deque>

#include "match/search/match_query.h"

namespace emend {

using matching::LiveSegment;
using matching::Rank;
using matching::Segment;
using matching::Snapshot;

namespace {

std::shared_ptr<const Segment> make_segment(std::vector<Entry> entries) {
  return Segment::of(matching::write_segment(std::move(entries)), "an index in memory");
}

std::shared_ptr<const Segment> merge_segments(std::span<const LiveSegment> segments) {
  if (segments.size() == 1 && !segments[0].removed) return segments[0].segment;
  std::deque<std::string> texts;
  std::vector<Entry> entries;
  for (const LiveSegment& live : segments) {
    for (Rank entry = 0; entry < live.segment->size(); ++entry) {
      if (!live.has(entry)) continue;
      entries.push_back({texts.emplace_back(live.segment->spell(entry).text),
                         live.segment->id(entry), live.segment->weight(entry)});
    }
  }
  return make_segment(std::move(entries));
}

void require_weight(double weight) {
  if (std::isfinite(weight)) return;
  throw Error(ErrorCode::kInvalidArgument, "a weight must be a finite number");
}

}  // namespace

EntryIndex::EntryIndex(std::shared_ptr<const Segment> segment) { shelve(std::move(segment)); }

void EntryIndex::add(const Entry& entry) {
  require_weight(entry.weight);
  if (entry.text.size() > kMaxEntrySize) {
    throw Error(ErrorCode::kLimitExceeded,
                "an entry may have at most " + std::to_string(kMaxEntrySize) + " bytes");
  }
  const std::lock_guard changing(changing_);
  merge_if_due();
  const std::lock_guard state(state_);
  const std::optional<Place> old = find_shelved(entry.id);
  waiting_[entry.id] = {std::string(entry.text), entry.weight};
  if (old) discard(*old);
  snapshot_.reset();
}

void EntryIndex::set_weight(uint64_t id, double weight) {
  require_weight(weight);
  const std::lock_guard changing(changing_);
  merge_if_due();
  const std::lock_guard state(state_);
  if (const auto waiting = waiting_.find(id); waiting != waiting_.end()) {
    waiting->second.weight = weight;
    return;
  }
  const Place old = require_shelved(id);
  waiting_[id] = {old.shelf->live.segment->spell(old.entry).text, weight};
  discard(old);
}

void EntryIndex::remove(uint64_t id) {
  const std::lock_guard changing(changing_);
  merge_if_due();
  const std::lock_guard state(state_);
  if (waiting_.erase(id) == 0) discard(require_shelved(id));
}

void EntryIndex::prepare() {
  const std::lock_guard changing(changing_);
  snapshot();
  merge_if_due();
}

size_t EntryIndex::size() const {
  const std::lock_guard state(state_);
  size_t size = waiting_.size();
  for (const Shelf& shelf : shelves_) size += shelf.count;
  return size;
}

std::vector<Hit> EntryIndex::match(std::string_view query, size_t limit) const {
  return matching::match_query(*snapshot(), query, limit);
}

std::shared_ptr<const Snapshot> EntryIndex::snapshot() const {
  const std::lock_guard state(state_);
  publish();
  return snapshot_;
}

std::shared_ptr<const Segment> EntryIndex::merged() const { return merge_segments(*snapshot()); }

void EntryIndex::shelve(std::shared_ptr<const Segment> segment) const {
  const size_t count = segment->size();
  if (count > 0) shelves_.push_back({{std::move(segment)}, count});
}

void EntryIndex::publish() const {
  if (snapshot_) return;
  if (!waiting_.empty()) {
    std::vector<Entry> entries;
    entries.reserve(waiting_.size());
    for (const auto& [id, entry] : waiting_) entries.push_back({entry.text, id, entry.weight});
    shelve(make_segment(std::move(entries)));
    waiting_ = decltype(waiting_)();
  }
  auto snapshot = std::make_shared<Snapshot>();
  for (Shelf& shelf : shelves_) {
    if (shelf.has_new_removals) {
      shelf.live.removed = std::make_shared<const std::vector<bool>>(shelf.removed);
      shelf.has_new_removals = false;
    }
    snapshot->push_back(shelf.live);
  }
  snapshot_ = std::move(snapshot);
}

std::optional<EntryIndex::Place> EntryIndex::find_shelved(uint64_t id) {
  for (Shelf& shelf : shelves_) {
    const Segment& segment = *shelf.live.segment;
    if (shelf.by_id.empty()) {
      shelf.removed.resize(segment.size());
      shelf.by_id.resize(segment.size());
      for (Rank entry = 0; entry < segment.size(); ++entry) {
        shelf.by_id[entry] = {segment.id(entry), entry};
      }
      std::ranges::sort(shelf.by_id);
    }
    const auto found = std::ranges::lower_bound(shelf.by_id, std::pair(id, Rank{0}));
    if (found != shelf.by_id.end() && found->first == id && !shelf.removed[found->second]) {
      return Place{&shelf, found->second};
    }
  }
  return std::nullopt;
}

EntryIndex::Place EntryIndex::require_shelved(uint64_t id) {
  if (const std::optional<Place> place = find_shelved(id)) return *place;
  throw Error(ErrorCode::kNotFound, "no entry has the id " + std::to_string(id));
}

void EntryIndex::discard(const Place& place) {
  place.shelf->removed[place.entry] = true;
  place.shelf->has_new_removals = true;
  --place.shelf->count;
  snapshot_.reset();
}

// The first that is mostly removed, or is no larger than all after it together.
size_t EntryIndex::first_shelf_to_merge() const {
  size_t first = shelves_.size();
  size_t later = 0;
  for (size_t index = shelves_.size(); index-- > 0;) {
    const Shelf& shelf = shelves_[index];
    if (shelf.count <= later || 2 * shelf.count < shelf.live.segment->size()) first = index;
    later += shelf.count;
  }
  return first;
}

// No other change can come between the snapshot and the swap, so queries have nothing to publish.
void EntryIndex::merge_if_due() {
  std::unique_lock state(state_);
  const size_t first = first_shelf_to_merge();
  if (first == shelves_.size()) return;
  publish();
  const std::shared_ptr<const Snapshot> before = snapshot_;
  state.unlock();
  std::shared_ptr<const Segment> merged = merge_segments(std::span(*before).subspan(first));
  state.lock();
  shelves_.resize(first);
  shelve(std::move(merged));
  snapshot_.reset();
}

}  // namespace emend
