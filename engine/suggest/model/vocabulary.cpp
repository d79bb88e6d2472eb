#include "suggest/model/vocabulary.h"

#include <algorithm>
#include <array>

namespace emend::ranking {
namespace {

// Rarer words with an early error seldom rank high enough to repay their room. Nor do most words
// with an apostrophe, which repeat a whole stem when reversed.
constexpr size_t kMaxReversedWords = 85'000;
constexpr WordId kLastReversedWithApostrophe = 10'000;

struct TrieKey {
  LetterString letters;
  WordId word = 0;
  Cost cost = 0;
};

std::vector<TrieKey> sorted_keys(std::span<const VocabularyWord> words, const Letters& letters,
                                 bool is_reversed) {
  std::vector<TrieKey> keys;
  keys.reserve(words.size());
  for (WordId word = 0; word < words.size(); ++word) {
    const std::string& text = words[word].forms.front().text;
    if (is_reversed && keys.size() == kMaxReversedWords) break;
    if (is_reversed && word > kLastReversedWithApostrophe && contains(text, '\'')) continue;
    keys.push_back({letters.spell(fold_letters(text)), word, words[word].cost});
    if (is_reversed) std::ranges::reverse(keys.back().letters);
  }
  std::ranges::stable_sort(keys, {}, &TrieKey::letters);
  return keys;
}

size_t count_nodes(std::span<const TrieKey> keys) {
  size_t count = 1;
  LetterView previous;
  for (const TrieKey& key : keys) {
    count += key.letters.end() - std::ranges::mismatch(previous, key.letters).in2;
    previous = key.letters;
  }
  return count;
}

// Places the nodes of probable words first, so that what most searches read shares few pages.
class TrieBuilder {
 public:
  TrieBuilder(std::span<const TrieKey> keys, const Letters& letters)
      : letters_(letters), nodes_(1, {.is_last_sibling = 1}) {
    if (!keys.empty()) waiting_[cheapest(keys)].push_back({kRoot, keys, 0});
    for (std::vector<Branch>& branches : waiting_) {
      while (!branches.empty()) {
        const Branch branch = branches.back();
        branches.pop_back();
        describe(branch);
      }
    }
  }

  const std::vector<TrieNode>& nodes() const { return nodes_; }

 private:
  // `keys` are the words that start with the node's `depth` letters.
  struct Branch {
    NodeIndex index;
    std::span<const TrieKey> keys;
    size_t depth;
  };

  static uint8_t cheapest(std::span<const TrieKey> keys) {
    return to_byte(std::ranges::min_element(keys, {}, &TrieKey::cost)->cost);
  }

  void describe(Branch branch) {
    auto& [index, keys, depth] = branch;
    TrieNode& node = nodes_[index];
    node.bound = cheapest(keys);
    node.word = std::ranges::min_element(keys, {}, &TrieKey::word)->word;
    for (; !keys.empty() && keys.front().letters.size() == depth; keys = keys.subspan(1)) {
      if (node.next == 0) node.word = keys.front().word;
      node.next = kWordEnd;
    }
    if (keys.empty()) return;
    for (const TrieKey& key : keys) {
      node.next |= letters_.set_of(key.letters[depth]);
      for (const Letter letter : LetterView(key.letters).substr(depth)) {
        node.below |= letters_.set_of(letter);
      }
    }
    node.first_child = nodes_.size();
    add_children(keys, depth);
  }

  void add_children(std::span<const TrieKey> keys, size_t depth) {
    std::vector<std::pair<uint8_t, std::span<const TrieKey>>> children;
    while (!keys.empty()) {
      const Letter letter = keys.front().letters[depth];
      const auto end = std::ranges::partition_point(
          keys, [&](const TrieKey& key) { return key.letters[depth] == letter; });
      children.emplace_back(cheapest({keys.begin(), end}), std::span(keys.begin(), end));
      keys = {end, keys.end()};
    }
    std::ranges::stable_sort(children, {}, [](const auto& child) { return child.first; });
    for (const auto& [cost, below] : children) {
      waiting_[cost].push_back({static_cast<NodeIndex>(nodes_.size()), below, depth + 1});
      nodes_.push_back({.letter = below.front().letters[depth]});
    }
    nodes_.back().is_last_sibling = 1;
  }

  const Letters& letters_;
  std::vector<TrieNode> nodes_;
  std::array<std::vector<Branch>, kMaxByteCost + 1> waiting_;  // By their best word's cost.
};

}  // namespace

std::optional<NodeIndex> StoredTrie::child(NodeIndex parent, Letter letter) const {
  std::optional<NodeIndex> found;
  for_each_child(parent, [&](NodeIndex index, const TrieNode& node) {
    if (node.letter == letter) found = index;
    return !found;
  });
  return found;
}

std::optional<NodeIndex> StoredTrie::follow(LetterView letters) const {
  std::optional<NodeIndex> index = kRoot;
  for (size_t done = 0; index && done < letters.size(); ++done)
    index = child(*index, letters[done]);
  return index;
}

size_t StoredTrie::shared_length(LetterView letters) const {
  size_t length = 0;
  for (std::optional<NodeIndex> index = kRoot; length < letters.size(); ++length) {
    index = child(*index, letters[length]);
    if (!index) break;
  }
  return length;
}

Vocabulary::Vocabulary(ByteReader& reader)
    : is_complete_(reader.get<uint64_t>() != 0),
      code_points_(reader.get_array<char32_t>()),
      costs_(reader.get_array<uint8_t>()),
      forms_(reader),
      trie_(reader) {}

WordId Vocabulary::find(LetterView letters) const {
  const std::optional<NodeIndex> index = trie_.follow(letters);
  if (!index || (trie_.node(*index).next & kWordEnd) == 0) return kNoWord;
  return trie_.node(*index).word;
}

size_t Vocabulary::capacity_for(std::span<const VocabularyWord> words, const Letters& letters) {
  words = words.first(std::min(words.size(), kMaxWords));
  const auto fits = [&] {
    return std::max(count_nodes(sorted_keys(words, letters, false)),
                    count_nodes(sorted_keys(words, letters, true))) < 1U << TrieNode::kChildBits;
  };
  while (!fits()) words = words.first(words.size() / 2);
  return words.size();
}

std::string Vocabulary::write(std::span<const VocabularyWord> words, const Letters& letters,
                              bool is_complete) {
  std::vector<uint8_t> costs;
  StoredRows<char>::Builder forms;
  for (const VocabularyWord& word : words) {
    costs.push_back(to_byte(word.cost));
    std::string row;
    for (const WordForm& form : word.forms) {
      if (!row.empty()) row += '\n';
      row += static_cast<char>(to_byte(form.cost)) + form.text;
    }
    forms.add_row(row);
  }
  ByteWriter writer;
  writer.put<uint64_t>(is_complete);
  writer.put_array(letters.code_points());
  writer.put_array(costs);
  forms.write(writer);
  writer.put_array(TrieBuilder(sorted_keys(words, letters, false), letters).nodes());
  return writer.take();
}

std::string Vocabulary::write_reversed(std::span<const VocabularyWord> words,
                                       const Letters& letters) {
  ByteWriter writer;
  writer.put_array(TrieBuilder(sorted_keys(words, letters, true), letters).nodes());
  return writer.take();
}

}  // namespace emend::ranking
