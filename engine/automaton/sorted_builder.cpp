#include "automaton/sorted_builder.h"

#include <algorithm>

#include "support/error.h"
#include "unicode/code_points.h"

namespace emend {

void SortedBuilder::add(std::u32string_view word, uint32_t value) {
  const size_t shared = std::ranges::mismatch(word, last_word_).in1 - word.begin();
  if (shared < last_word_.size() && (shared == word.size() || word[shared] < last_word_[shared])) {
    throw Error(ErrorCode::kInvalidArgument, "'" + to_utf8(word) + "' is out of order");
  }
  close_below(shared);
  last_word_.append(word.substr(shared));
  open_.resize(word.size() + 1, {arcs_.size(), 0});
  open_.back().value |= value;
}

void SortedBuilder::add(std::string_view word, uint32_t value) {
  if (decoded_.size() < word.size()) decoded_.resize(word.size());
  size_t length = 0;
  for (size_t at = 0; at < word.size();) decoded_[length++] = next_code_point(word, at);
  add(std::u32string_view(decoded_.data(), length), value);
}

StateStore::Id SortedBuilder::finish() {
  close_below(0);
  const StateStore::Id root = close_deepest();
  open_.emplace_back();
  return root;
}

StateStore::Id SortedBuilder::close_deepest() {
  const OpenState state = open_.back();
  const StateStore::Id closed = store_.make(state.value, std::span(arcs_).subspan(state.first_arc));
  arcs_.resize(state.first_arc);
  open_.pop_back();
  return closed;
}

void SortedBuilder::close_below(size_t depth) {
  for (size_t length = last_word_.size(); length > depth; --length) {
    const StateStore::Id target = close_deepest();
    arcs_.push_back({last_word_[length - 1], target});
  }
  last_word_.resize(depth);
}

}  // namespace emend
