#include "automaton/packing.h"

#include <limits>
#include <vector>

#include "support/integer_map.h"

namespace emend {
namespace {

uint8_t bytes_for_bits(unsigned bits) { return std::max(1U, (bits + 7) / 8); }

// The reachable states, each after its targets and close to them. The dead state comes first.
std::vector<StateStore::Id> states_in_post_order(const StateStore& store, StateStore::Id root) {
  struct Visit {
    StateStore::Id state;
    uint32_t next_arc;
  };
  std::vector<StateStore::Id> order{StateStore::kEmpty};
  std::vector<bool> seen(store.size());
  std::vector<Visit> path;
  if (root != StateStore::kEmpty) path.push_back({root, 0});
  while (!path.empty()) {
    Visit& visit = path.back();
    const auto arcs = store.arcs(visit.state);
    if (visit.next_arc == arcs.size()) {
      order.push_back(visit.state);
      path.pop_back();
    } else if (const StateStore::Id target = arcs[visit.next_arc++].target; !seen[target]) {
      seen[target] = true;
      path.push_back({target, 0});
    }
  }
  return order;
}

// Numbers distinct values in ascending order.
class Ranking {
 public:
  void add(uint32_t value) {
    if (ranks_.find(value) != nullptr) return;
    ranks_[value] = 0;
    sorted_.push_back(value);
  }
  void finish() {
    std::ranges::sort(sorted_);
    for (uint32_t rank = 0; rank < sorted_.size(); ++rank) ranks_[sorted_[rank]] = rank;
  }
  uint32_t rank(uint32_t value) const { return *ranks_.find(value); }
  unsigned bits() const { return sorted_.empty() ? 0 : std::bit_width(sorted_.size() - 1); }
  const std::vector<uint32_t>& sorted() const { return sorted_; }

 private:
  IntegerMap<uint32_t> ranks_;
  std::vector<uint32_t> sorted_;
};

class DfaPacker {
 public:
  DfaPacker(const StateStore& store, StateStore::Id root)
      : store_(store), root_(root), order_(states_in_post_order(store, root)) {}

  std::string pack() {
    survey();
    choose_widths();
    const std::string states = write_states();
    ByteWriter writer;
    writer.put(header_);
    writer.put_array(alphabet_.sorted());
    writer.put_array(values_.sorted());
    writer.put_string(states);
    writer.put_raw(std::string(Dfa::kPadding, '\0'));
    return writer.take();
  }

 private:
  void survey() {
    std::vector<uint64_t> words(store_.size());
    size_t largest_degree = 0;
    for (const StateStore::Id state : order_) {
      values_.add(store_.value(state));
      words[state] = store_.value(state) != 0;
      for (const StateStore::Arc& arc : store_.arcs(state)) {
        alphabet_.add(arc.label);
        words[state] += std::min(words[arc.target], ~words[state]);
      }
      largest_degree = std::max(largest_degree, store_.arcs(state).size());
      header_.transitions += store_.arcs(state).size();
    }
    alphabet_.finish();
    values_.finish();
    header_.words = words[root_];
    header_.states = order_.size() - 1;
    header_.degree_bits = std::bit_width(largest_degree);
  }

  uint64_t packed_size() const {
    return order_.size() * header_.head_width +
           uint64_t{header_.transitions} * (header_.symbol_width + header_.target_width);
  }

  void choose_widths() {
    header_.head_width = bytes_for_bits(header_.degree_bits + values_.bits());
    header_.symbol_width = bytes_for_bits(alphabet_.bits());
    for (header_.target_width = 1; header_.target_width <= 4; ++header_.target_width) {
      if (packed_size() >> (8 * header_.target_width) == 0) return;
    }
    throw Error(ErrorCode::kLimitExceeded, "the automaton would take more than 4 GB");
  }

  std::string write_states() {
    std::string bytes(packed_size() + sizeof(uint64_t), '\0');
    size_t end = 0;
    const auto write = [&](uint64_t number, size_t width) {
      std::memcpy(bytes.data() + end, &number, sizeof number);
      end += width;
    };
    std::vector<uint32_t> offsets(store_.size());
    for (const StateStore::Id state : order_) {
      const auto arcs = store_.arcs(state);
      offsets[state] = end;
      write(uint64_t{values_.rank(store_.value(state))} << header_.degree_bits | arcs.size(),
            header_.head_width);
      for (const auto& arc : arcs) write(alphabet_.rank(arc.label), header_.symbol_width);
      for (const auto& arc : arcs) write(offsets[arc.target], header_.target_width);
    }
    header_.root = offsets[root_];
    bytes.resize(end);
    return bytes;
  }

  const StateStore& store_;
  StateStore::Id root_;
  std::vector<StateStore::Id> order_;
  Ranking alphabet_;
  Ranking values_;
  DfaHeader header_{};
};

class DfaUnpacker {
 public:
  DfaUnpacker(const Dfa& dfa, StateStore& store) : dfa_(dfa), store_(store) {}

  StateStore::Id copy(Dfa::State state, size_t depth) {
    if (depth > kMaxWordLength) return StateStore::kEmpty;
    if (const StateStore::Id* known = copies_.find(state)) return *known;
    const size_t base = arcs_.size();
    const Dfa::Arcs arcs = dfa_.arcs(state);
    for (uint32_t index = 0; index < arcs.size(); ++index) {
      const StateStore::Id target = copy(arcs.target(index), depth + 1);
      if (target == StateStore::kEmpty) continue;
      arcs_.push_back({dfa_.code_point_of(arcs.symbol(index)), target});
    }
    const StateStore::Id made = store_.make(dfa_.value(state), std::span(arcs_).subspan(base));
    arcs_.resize(base);
    return copies_[state] = made;
  }

 private:
  const Dfa& dfa_;
  StateStore& store_;
  IntegerMap<StateStore::Id> copies_;
  std::vector<StateStore::Arc> arcs_;
};

}  // namespace

std::string pack_dfa(const StateStore& store, StateStore::Id root) {
  return DfaPacker(store, root).pack();
}

StateStore::Id unpack_dfa(const Dfa& dfa, StateStore& store) {
  return DfaUnpacker(dfa, store).copy(dfa.root(), 0);
}

}  // namespace emend
