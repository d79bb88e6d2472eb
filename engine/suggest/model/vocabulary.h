#pragma once

// The words whose probability is known, and the tries that find them.

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "suggest/cost.h"
#include "suggest/model/stored_rows.h"
#include "suggest/model/trie_node.h"
#include "support/strings.h"

namespace emend::ranking {

// Words are numbered from the most probable.
using WordId = uint32_t;
inline constexpr WordId kNoWord = ~WordId{0};

// A stored trie. Children lie after their parent, the most probable first.
class StoredTrie {
 public:
  static constexpr bool kIsSorted = true;

  StoredTrie() = default;
  explicit StoredTrie(ByteReader& reader) : nodes_(reader.get_array<TrieNode>()) {
    reader.require(!nodes_.empty() && nodes_.back().is_last_sibling, "a trie does not end");
  }

  const TrieNode& node(NodeIndex index) const { return nodes_[index]; }

  // Starts to load the node's children.
  void prefetch(const TrieNode& parent) const {
    __builtin_prefetch(&nodes_[std::min<size_t>(parent.first_child, nodes_.size() - 1)]);
  }

  template <typename Visit>
  void for_each_child(NodeIndex parent, Visit&& visit) const {
    NodeIndex index = nodes_[parent].first_child;
    if (index <= parent || index >= nodes_.size()) return;
    while (visit(index, nodes_[index]) && !nodes_[index].is_last_sibling) ++index;
  }

  std::optional<NodeIndex> child(NodeIndex parent, Letter letter) const;
  std::optional<NodeIndex> follow(LetterView letters) const;
  // Of the longest prefix of `letters` that some word starts with.
  size_t shared_length(LetterView letters) const;

 private:
  std::span<const TrieNode> nodes_;
};

// One way to capitalise a word, and how much less probable it is than the word in any case.
struct WordForm {
  std::string text;
  Cost cost = 0;
};

struct VocabularyWord {
  Cost cost = 0;
  std::vector<WordForm> forms;  // They fold to the same letters; the most probable comes first.
};

class Vocabulary {
 public:
  // Less probable words are left to the dictionary's automaton, as if they had no count.
  static constexpr size_t kMaxWords = 250'000;

  explicit Vocabulary(ByteReader& reader);

  // `words` are in order of cost. `is_complete` says that the dictionary has no others.
  static std::string write(std::span<const VocabularyWord> words, const Letters& letters,
                           bool is_complete);
  // The trie of the most probable words spelt backwards.
  static std::string write_reversed(std::span<const VocabularyWord> words, const Letters& letters);
  // How many of `words`, from the first, the format has room for.
  static size_t capacity_for(std::span<const VocabularyWord> words, const Letters& letters);

  size_t size() const { return costs_.size(); }
  bool is_complete() const { return is_complete_; }
  std::u32string_view code_points() const { return {code_points_.data(), code_points_.size()}; }
  const StoredTrie& trie() const { return trie_; }

  Cost cost(WordId word) const { return word < costs_.size() ? costs_[word] : kMaxByteCost; }
  Cost dearest_cost() const { return costs_.empty() ? 0 : costs_.back(); }
  WordId find(LetterView letters) const;
  std::string_view usual_form(WordId word) const {
    const std::span<const char> row = forms_[word];
    const std::string_view forms =
        row.empty() ? "" : std::string_view(row.data() + 1, row.size() - 1);
    return forms.substr(0, forms.find('\n'));
  }

  // Calls `visit(text, cost)` as WordForm has them.
  template <typename Visit>
  void for_each_form(WordId word, Visit&& visit) const {
    const std::span<const char> row = forms_[word];
    for (std::string_view rest(row.data(), row.size()); !rest.empty();) {
      const Cost cost = static_cast<uint8_t>(rest.front());
      rest.remove_prefix(1);
      visit(take_until(rest, '\n'), cost);
    }
  }

 private:
  bool is_complete_;
  std::span<const char32_t> code_points_;
  std::span<const uint8_t> costs_;
  StoredRows<char> forms_;
  StoredTrie trie_;
};

}  // namespace emend::ranking
