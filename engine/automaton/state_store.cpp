#include "automaton/state_store.h"

#include <algorithm>
#include <limits>

#include "support/error.h"
#include "support/hash.h"

namespace emend {
namespace {

constexpr size_t kInitialSlots = 64;

uint32_t hash_state(uint32_t value, std::span<const StateStore::Arc> arcs) {
  uint64_t hash = mix_bits(value);
  for (const StateStore::Arc& arc : arcs) {
    hash = mix_bits(hash + (uint64_t{arc.label} << 32 | arc.target));
  }
  return static_cast<uint32_t>(hash);
}

}  // namespace

StateStore::StateStore() : states_(2), table_(kInitialSlots) {}

StateStore::Id StateStore::make(uint32_t value, std::span<const Arc> arcs) {
  if (value == 0 && arcs.empty()) return kEmpty;
  // Most states are made right after their newest target. They are found there and stay out of the
  // table, where nearly every probe misses the cache.
  Id after_targets = 1;
  for (const Arc& arc : arcs) after_targets = std::max(after_targets, arc.target + 1);
  if (after_targets == size()) return append(value, arcs);
  if (equals(after_targets, value, arcs)) return after_targets;

  const uint32_t hash = hash_state(value, arcs);
  const size_t mask = table_.size() - 1;
  size_t slot = hash & mask;
  for (; table_[slot].state != kEmpty; slot = (slot + 1) & mask) {
    const Id known = table_[slot].state;
    if (table_[slot].hash == hash && equals(known, value, arcs)) return known;
  }
  const Id state = append(value, arcs);
  table_[slot] = {hash, state};
  if (++used_slots_ * 2 > table_.size()) grow_table();
  return state;
}

StateStore::Id StateStore::prepend(std::span<const char32_t> path, Id tail) {
  if (tail == kEmpty) return kEmpty;
  for (size_t index = path.size(); index-- > 0;) {
    const Arc arc{path[index], tail};
    tail = make(0, {&arc, 1});
  }
  return tail;
}

StateStore::Id StateStore::step(Id state, char32_t label) const {
  const std::span<const Arc> all = arcs(state);
  const auto found = std::ranges::lower_bound(all, label, {}, &Arc::label);
  return found != all.end() && found->label == label ? found->target : kEmpty;
}

bool StateStore::equals(Id state, uint32_t value, std::span<const Arc> arcs) const {
  return this->value(state) == value && std::ranges::equal(this->arcs(state), arcs);
}

StateStore::Id StateStore::append(uint32_t value, std::span<const Arc> arcs) {
  if (arcs_.size() + arcs.size() >= std::numeric_limits<int32_t>::max()) {
    throw Error(ErrorCode::kLimitExceeded, "the automaton has more than 2^31 transitions");
  }
  const auto state = static_cast<Id>(size());
  arcs_.insert(arcs_.end(), arcs.begin(), arcs.end());
  states_.back().value = value;
  states_.push_back({static_cast<uint32_t>(arcs_.size()), 0});
  return state;
}

void StateStore::grow_table() {
  std::vector<Slot> larger(table_.size() * 2);
  const size_t mask = larger.size() - 1;
  for (const Slot& entry : table_) {
    if (entry.state == kEmpty) continue;
    size_t slot = entry.hash & mask;
    while (larger[slot].state != kEmpty) slot = (slot + 1) & mask;
    larger[slot] = entry;
  }
  table_ = std::move(larger);
}

}  // namespace emend
