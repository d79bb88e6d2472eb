#include "automaton/state_union.h"

#include <utility>

namespace emend {

StateStore::Id StateUnion::unite(StateStore::Id left, StateStore::Id right) {
  if (left > right) std::swap(left, right);
  if (left == StateStore::kEmpty || left == right) return right;
  const uint64_t key = uint64_t{left} << 32 | right;
  if (const StateStore::Id* known = known_.find(key)) return *known;

  // Making a state may move the store's arcs, so they are fetched by index each time.
  const size_t base = pending_arcs_.size();
  const size_t left_count = store_.arcs(left).size();
  const size_t right_count = store_.arcs(right).size();
  size_t in_left = 0;
  size_t in_right = 0;
  while (in_left < left_count && in_right < right_count) {
    const StateStore::Arc first = store_.arcs(left)[in_left];
    const StateStore::Arc second = store_.arcs(right)[in_right];
    StateStore::Arc arc = first.label < second.label ? first : second;
    if (first.label == second.label) arc.target = unite(first.target, second.target);
    pending_arcs_.push_back(arc);
    in_left += first.label == arc.label;
    in_right += second.label == arc.label;
  }
  const auto rest = in_left < left_count ? store_.arcs(left).subspan(in_left)
                                         : store_.arcs(right).subspan(in_right);
  pending_arcs_.insert(pending_arcs_.end(), rest.begin(), rest.end());

  const uint32_t first = store_.value(left);
  const uint32_t second = store_.value(right);
  const bool differ = first != 0 && second != 0 && first != second;
  const StateStore::Id result = store_.make(differ ? merge_(first, second) : first | second,
                                            std::span(pending_arcs_).subspan(base));
  pending_arcs_.resize(base);
  known_[key] = result;
  return result;
}

}  // namespace emend
