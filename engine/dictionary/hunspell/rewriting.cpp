#include "dictionary/hunspell/rewriting.h"

#include <map>

namespace emend::hunspell {
namespace {

// The subset construction, on the arcs turned round.
class WordReverser {
 public:
  WordReverser(StateId root, StateStore& store) : root_(root), store_(store), sources_(root + 1) {
    for (StateId state = root; state > StateStore::kEmpty; --state) {
      if (state != root && sources_[state].empty()) continue;
      if (store.value(state) != 0) ends_.emplace_back(state, store.value(state));
      for (const StateStore::Arc& arc : store.arcs(state)) {
        sources_[arc.target].push_back({arc.label, state});
      }
    }
  }

  StateId reverse() { return build(ends_); }

 private:
  using Places = std::vector<std::pair<StateId, uint32_t>>;  // Each with its word's value.

  StateId build(Places places) {
    std::ranges::sort(places);
    if (const auto known = known_.find(places); known != known_.end()) return known->second;
    uint32_t value = 0;
    std::map<char32_t, Places> next;
    for (const auto& [state, word_value] : places) {
      if (state == root_) value = word_value;
      for (const StateStore::Arc& arc : sources_[state]) {
        next[arc.label].emplace_back(arc.target, word_value);
      }
    }
    std::vector<StateStore::Arc> arcs;
    arcs.reserve(next.size());
    for (auto& [label, earlier] : next) arcs.push_back({label, build(std::move(earlier))});
    return known_[std::move(places)] = store_.make(value, arcs);
  }

  StateId root_;
  StateStore& store_;
  std::vector<std::vector<StateStore::Arc>> sources_;
  Places ends_;
  std::map<Places, StateId> known_;
};

class WordConverter {
 public:
  WordConverter(const ConversionTable& table, WideUnion& unions)
      : table_(table), unions_(unions), store_(unions.store()) {}

  StateId convert(StateId state) {
    if (state == StateStore::kEmpty) return state;
    if (const StateId* known = known_.find(state)) return *known;
    std::vector<Branch> branches{{{}, store_.make(store_.value(state))}};
    for (const StateStore::Arc& arc : arcs_of(state)) {
      std::u32string read(1, arc.label);
      add_branches(read, narrow(table_.rows(), 0, arc.label), arc.target, branches);
    }
    const StateId result = unite_branches(branches, unions_);
    return known_[state] = result;
  }

 private:
  using Rows = std::span<const ConversionTable::Row>;

  std::vector<StateStore::Arc> arcs_of(StateId state) const {
    return {store_.arcs(state).begin(), store_.arcs(state).end()};
  }

  // Those of `rows`, which agree before `index`, that have `letter` there.
  Rows narrow(Rows rows, size_t index, char32_t letter) const {
    const auto letter_of = [&](const ConversionTable::Row& row) {
      return index < row.pattern.size ? table_.text(row.pattern)[index] : char32_t{0};
    };
    return {std::ranges::lower_bound(rows, letter, {}, letter_of),
            std::ranges::upper_bound(rows, letter, {}, letter_of)};
  }

  // `read` led to `state`, and the patterns of `rows` begin with it.
  void add_branches(std::u32string& read, Rows rows, StateId state, std::vector<Branch>& branches) {
    if (rows.empty()) return branches.push_back({read, convert(state)});
    std::vector<StateStore::Arc> other_arcs;
    for (const StateStore::Arc& arc : arcs_of(state)) {
      const Rows longer = narrow(rows, read.size(), arc.label);
      if (longer.empty()) {
        other_arcs.push_back(arc);
        continue;
      }
      read.push_back(arc.label);
      add_branches(read, longer, arc.target, branches);
      read.pop_back();
    }
    const StateId rest = convert(store_.make(store_.value(state), other_arcs));
    if (rest == StateStore::kEmpty) return;
    const bool is_whole = rows[0].pattern.size == read.size();
    branches.push_back(
        {is_whole ? std::u32string(table_.text(rows[0].outputs[0])) : table_.convert(read), rest});
  }

  const ConversionTable& table_;
  WideUnion& unions_;
  StateStore& store_;
  IntegerMap<StateId> known_;
};

}  // namespace

StateId reverse_words(StateId root, StateStore& store) {
  return WordReverser(root, store).reverse();
}

StateId convert_words(StateId root, const ConversionTable& table, WideUnion& unions) {
  return WordConverter(table, unions).convert(root);
}

}  // namespace emend::hunspell
