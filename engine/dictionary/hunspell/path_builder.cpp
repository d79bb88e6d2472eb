#include "dictionary/hunspell/path_builder.h"

#include <algorithm>

#include "support/error.h"

namespace emend::hunspell {
namespace {

// About 2 GB with their arcs and memo tables.
constexpr size_t kMaxWorkingStates = 25'000'000;

}  // namespace

StateId WideUnion::unite(std::span<StateId> states) {
  if (states.size() > 2) {
    std::ranges::sort(states);
    states = states.first(std::unique(states.begin(), states.end()) - states.begin());
  }
  if (states.empty()) return StateStore::kEmpty;
  if (states.size() <= 2) return unite(states.front(), states.back());

  uint64_t hash = 0;
  for (const StateId state : states) hash = mix_bits(hash + state);
  hash >>= 1;
  if (const uint32_t* place = known_.find(hash)) {
    if (std::ranges::equal(std::span(records_).subspan(*place + 2, records_[*place + 1]), states)) {
      return records_[*place];
    }
  }
  const StateId result = merge(states);
  known_[hash] = records_.size();
  records_.insert(records_.end(), {result, static_cast<StateId>(states.size())});
  records_.insert(records_.end(), states.begin(), states.end());
  return result;
}

StateId WideUnion::merge(std::span<const StateId> states) {
  if (store_.size() > kMaxWorkingStates) {
    throw Error(ErrorCode::kLimitExceeded,
                "its affixes need more than " + std::to_string(kMaxWorkingStates) + " states");
  }
  uint32_t value = 0;
  std::vector<StateStore::Arc> arcs;
  for (const StateId state : states) {
    value |= store_.value(state);
    arcs.insert(arcs.end(), store_.arcs(state).begin(), store_.arcs(state).end());
  }
  std::ranges::sort(arcs, {}, &StateStore::Arc::label);
  std::vector<StateId> targets;
  size_t kept = 0;
  for (size_t next = 0; next < arcs.size();) {
    const char32_t label = arcs[next].label;
    for (targets.clear(); next < arcs.size() && arcs[next].label == label; ++next) {
      targets.push_back(arcs[next].target);
    }
    arcs[kept++] = {label, unite(targets)};
  }
  return store_.make(value, std::span(arcs).first(kept));
}

void PathBuilder::move_to(std::u32string_view path) {
  const size_t shared = std::ranges::mismatch(path_, path).in1 - path_.begin();
  for (size_t depth = path_.size(); depth > shared; --depth) {
    const StateId state = close(open_[depth]);
    if (state != StateStore::kEmpty) open_[depth - 1].arcs.push_back({path_[depth - 1], state});
  }
  path_ = path;
  if (open_.size() <= path.size()) open_.resize(path.size() + 1);
}

StateId PathBuilder::finish() {
  move_to({});
  return close(open_[0]);
}

StateId PathBuilder::close(OpenState& state) {
  StateStore& store = unions_.store();
  const StateId tail = unions_.unite(state.tails);
  state.tails.clear();
  if (state.arcs.empty()) return tail;

  // Uniting may move the store's arcs, so they are fetched by index.
  merged_.clear();
  const size_t count = store.arcs(tail).size();
  size_t next = 0;
  for (StateStore::Arc arc : state.arcs) {
    for (; next < count && store.arcs(tail)[next].label <= arc.label; ++next) {
      const StateStore::Arc other = store.arcs(tail)[next];
      if (other.label == arc.label) {
        arc.target = unions_.unite(arc.target, other.target);
      } else {
        merged_.push_back(other);
      }
    }
    merged_.push_back(arc);
  }
  merged_.insert(merged_.end(), store.arcs(tail).begin() + next, store.arcs(tail).end());
  state.arcs.clear();
  return store.make(store.value(tail), merged_);
}

StateId unite_branches(std::span<Branch> branches, WideUnion& unions) {
  if (branches.size() == 1) return unions.store().prepend(branches[0].path, branches[0].tail);
  std::ranges::sort(branches, {}, &Branch::path);
  PathBuilder builder(unions);
  for (const Branch& branch : branches) {
    builder.move_to(branch.path);
    builder.hang(branch.path.size(), branch.tail);
  }
  return builder.finish();
}

}  // namespace emend::hunspell
