#include "match/index/term_trie.h"

#include <vector>

namespace emend::matching {
namespace {

// The most terms below a leaf. Larger leaves are slower, and save room where there are many terms.
constexpr size_t leaf_size_for(size_t terms) { return terms > 200'000 ? 8 : 2; }

}  // namespace

TermTrie::TermTrie(ByteReader& reader)
    : terms_(reader), nodes_(reader.get_array<Node>()), labels_(reader.get_string()) {
  reader.require(nodes_.size() >= 2 && labels_.size() == nodes_.size() + kByteBlockSize,
                 "its trie has the wrong size");
  uint32_t least_child = 1;
  bool is_sound = true;
  for (const Node& node : nodes_) {
    is_sound &= node.first_child >= least_child && node.first_child < nodes_.size() &&
                node.first_term <= size();
    least_child = node.first_child;
  }
  reader.require(is_sound, "its trie leads astray");
  const TermRange initials = find({&kInitialsMark, 1}).terms;
  word_count_ = initials.empty() ? size() : initials.first;
}

void TermTrie::write(ByteWriter& writer, std::span<const std::string_view> terms) {
  PackedRows::Writer rows;
  for (const std::string_view term : terms) {
    rows.bytes().append(term);
    rows.end_row();
  }
  rows.write(writer);

  const auto count = static_cast<TermId>(terms.size());
  std::vector<Cursor> prefixes{{{0, count}}};
  std::vector<Node> nodes;
  std::string labels(1, '\0');
  for (size_t index = 0; index < prefixes.size(); ++index) {
    const Cursor at = prefixes[index];
    nodes.push_back({static_cast<uint32_t>(prefixes.size()), at.terms.first});
    if (at.terms.last - at.terms.first <= leaf_size_for(count)) continue;
    TermId term = at.terms.first + (terms[at.terms.first].size() == at.depth ? 1 : 0);
    while (term < at.terms.last) {
      const TermId first = term;
      labels.push_back(terms[first][at.depth]);
      while (term < at.terms.last && terms[term][at.depth] == labels.back()) ++term;
      prefixes.push_back({{first, term}, kNoNode, at.depth + 1});
    }
  }
  nodes.push_back({static_cast<uint32_t>(nodes.size()), count});
  labels.resize(nodes.size() + kByteBlockSize);
  writer.put_array(nodes);
  writer.put_string(labels);
}

TermTrie::Cursor TermTrie::narrow(Cursor at, std::string_view bytes) const {
  TermId first = at.terms.first;
  while (first < at.terms.last && !continues_with(first, at.depth, bytes)) ++first;
  TermId last = std::min(first + 1, at.terms.last);
  while (last < at.terms.last && continues_with(last, at.depth, bytes)) ++last;
  return {{first, last}, kNoNode, at.depth + static_cast<uint32_t>(bytes.size())};
}

}  // namespace emend::matching
