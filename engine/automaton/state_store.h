#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace emend {

// Acyclic automata under construction. States are immutable and equal states are one state, so
// whatever is built here is minimal, and two languages are equal when their ids are.
class StateStore {
 public:
  using Id = uint32_t;
  static constexpr Id kEmpty = 0;  // Accepts nothing.

  struct Arc {
    char32_t label;
    Id target;
    bool operator==(const Arc&) const = default;
  };

  StateStore();

  // `value` is 0 for a state that does not accept. `arcs` must be sorted by label, lead to no empty
  // state, and not point into this store. A state's id is above those of its targets.
  Id make(uint32_t value, std::span<const Arc> arcs = {});
  // The state that reads `path` and goes on as `tail`.
  Id prepend(std::span<const char32_t> path, Id tail);

  uint32_t value(Id state) const { return states_[state].value; }
  // Valid until the next state is made.
  std::span<const Arc> arcs(Id state) const {
    return {arcs_.data() + states_[state].first_arc, arcs_.data() + states_[state + 1].first_arc};
  }
  Id step(Id state, char32_t label) const;
  size_t size() const { return states_.size() - 1; }

 private:
  struct Record {
    uint32_t first_arc;
    uint32_t value;
  };
  struct Slot {
    uint32_t hash;
    Id state;
  };

  bool equals(Id state, uint32_t value, std::span<const Arc> arcs) const;
  Id append(uint32_t value, std::span<const Arc> arcs);
  void grow_table();

  std::vector<Record> states_;  // Ends with a sentinel that closes the last state's arcs.
  std::vector<Arc> arcs_;
  std::vector<Slot> table_;
  size_t used_slots_ = 0;
};

}  // namespace emend
