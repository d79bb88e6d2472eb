#pragma once

// A project's names and phrases, indexed by their words.

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "check/rules/glossary/phrase.h"
#include "check/rules/glossary/rules.h"
#include "check/tokens/byte_runs.h"
#include "dictionary/lexicon.h"
#include "distance/metric.h"

namespace emend {

inline constexpr size_t kMaxTermLetters = 200;

struct GlossaryEntry {
  GlossaryRule rule;
  Phrase phrase;

  Cost edits = 0;           // The most that a near miss may have.
  std::string_view before;  // The signs outside its words, as in ".NET" and "C++".
  std::string_view after;
  // Whether a word of it is no ordinary word in small letters. Otherwise the same words may mean
  // something else.
  bool is_distinctive = false;

  bool is_forbidden() const { return rule.replacements.has_value(); }
};

// Immutable, so threads share it.
class Glossary {
 public:
  using Entry = GlossaryEntry;

  // A word of an entry, or the entry's words run together.
  struct Key {
    // Has all that it takes to rule most text out, so that the entry itself is seldom read.
    struct Use {
      const Entry* entry;
      uint32_t signature;  // Of the entry, as are the next two.
      uint8_t letters;
      uint8_t edits;
      uint8_t words_before;
      uint8_t words_after;
      // Of the word in the entry. A shorter one in a text may be only its first half.
      uint16_t bytes;
    };
    std::vector<Use> uses;
    // Whether it is looked for even where it is correctly spelt.
    bool is_watched = false;
    bool has_slips = false;  // Whether it is looked for among the words near an unknown one.
  };
  using Keys = std::vector<const Key*>;

  // Throws "ORIGIN: cause" for a rule without a word or above kMaxTermLetters.
  Glossary(std::vector<GlossaryRule> rules, const Lexicon& lexicon);
  Glossary(const Glossary&) = delete;
  Glossary& operator=(const Glossary&) = delete;

  // The words of terms and replacements that the lexicon lacks, to be added to it. Null if there
  // are none.
  const SharedDictionary& new_words() const { return new_words_; }

  // A part is a run of letters under RunRule::kParts. This hashes its size and its first eight
  // bytes, in either case.
  static uint64_t hash_part(std::string_view text, size_t begin, size_t end) {
    uint64_t bytes = 0;
    if (begin + sizeof bytes <= text.size()) [[likely]] {
      bytes = load_unaligned<uint64_t>(text.data() + begin);
    } else {
      text.copy(reinterpret_cast<char*>(&bytes), sizeof bytes, begin);
    }
    const size_t unused_bits = 8 * (sizeof bytes - std::min(end - begin, sizeof bytes));
    return (((bytes | kFoldAsciiCase) << unused_bits >> unused_bits) + (end - begin)) *
           0x9E3779B97F4A7C15;
  }

  // False if neither of two consecutive parts of ASCII text calls for a look at the words around
  // them.
  bool may_watch(uint64_t previous_hash, uint64_t hash) const {
    return watched_parts_[slot_of(0, hash)] || watched_parts_[slot_of(previous_hash, hash)];
  }

  // These take a folded word. The second appends the keys that it may be a slip for, or the first
  // half of.
  const Key* find(std::u32string_view word) const;
  void find_similar(std::u32string_view word, Keys& keys) const;

 private:
  static constexpr unsigned kPartHashBits = 18;
  static size_t slot_of(uint64_t previous_hash, uint64_t hash) {
    return (2 * previous_hash ^ hash) >> (64 - kPartHashBits);
  }

  using KeyMap = std::map<std::u32string, Key, std::less<>>;
  // The keys of one length, each with a bit for each letter that it has.
  struct LengthClass {
    std::vector<uint32_t> signatures;
    std::vector<const KeyMap::value_type*> keys;
  };

  Entry& add_entry(GlossaryRule rule);
  void index_term(Entry& entry, const Lexicon& lexicon);
  void index_forbidden(const Entry& entry);
  Key& add_use(std::u32string_view word, const Entry& entry, size_t first_word, size_t last_word);
  void watch(Key& key, std::u32string_view letters);

  std::deque<Entry> entries_;
  KeyMap keys_;
  std::unordered_map<std::u32string_view, const Key*> by_hash_;
  std::vector<LengthClass> by_length_;
  // Of the keys in `by_length_`, to spare most searches of the map.
  std::unordered_set<std::u32string_view> beginnings_;
  std::bitset<size_t{1} << kPartHashBits> watched_parts_;
  SharedDictionary new_words_;
};

}  // namespace emend
