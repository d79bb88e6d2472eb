#pragma once

// A project's names and phrases, indexed by their words.

#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "check/glossary/phrase.h"
#include "check/glossary/rules.h"
#include "dictionary/lexicon.h"
#include "distance/metric.h"

namespace emend {

inline constexpr size_t kMaxTermLetters = 200;

// How many edits may turn a term of that many letters into a near miss.
Cost edits_allowed(size_t letters);

struct GlossaryEntry {
  GlossaryRule rule;
  Phrase phrase;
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
    struct Use {
      const Entry* entry;
      uint32_t first_word;
      uint32_t last_word;
    };
    std::vector<Use> uses;
    // Whether it is looked for even where it is correctly spelt.
    bool is_watched = false;
  };
  using Keys = std::vector<const Key*>;

  // Throws "ORIGIN: cause" for a rule without a word or above kMaxTermLetters.
  Glossary(std::vector<GlossaryRule> rules, const Lexicon& lexicon);
  Glossary(const Glossary&) = delete;
  Glossary& operator=(const Glossary&) = delete;

  // The words of terms and replacements that the lexicon lacks, to be added to it. Null if there
  // are none.
  const SharedDictionary& new_words() const { return new_words_; }

  // These take a folded word. The second appends the keys that it may be a slip for, or the first
  // half of.
  const Key* find(std::u32string_view word) const;
  void find_similar(std::u32string_view word, Keys& keys) const;

 private:
  using KeyMap = std::map<std::u32string, Key, std::less<>>;
  // The keys of one length, each with a bit for each letter that it has.
  struct LengthClass {
    std::vector<uint32_t> signatures;
    std::vector<const KeyMap::value_type*> keys;
  };

  Entry& add_entry(GlossaryRule rule);
  void index_term(Entry& entry, const Lexicon& lexicon);
  void index_forbidden(const Entry& entry);
  Key& add_use(std::u32string_view word, Key::Use use);

  std::deque<Entry> entries_;
  KeyMap keys_;
  std::unordered_map<std::u32string_view, const Key*> by_hash_;
  std::vector<LengthClass> by_length_;
  SharedDictionary new_words_;
};

}  // namespace emend
