#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "automaton/state_store.h"
#include "dictionary/dictionary.h"
#include "support/observer.h"

namespace emend {

// Throws if `word` is empty, invalid UTF-8, longer than kMaxWordLength or holds a control
// character.
void require_storable_word(std::string_view word);

// Words on their way into a dictionary, in any order and with repeats.
class WordSet {
 public:
  // Stores `word` in NFC. Throws if it is not storable.
  void add(std::string_view word, uint32_t flags = kWord);
  void reserve(size_t bytes) { text_.reserve(text_.size() + bytes); }
  bool empty() const { return entries_.empty(); }

  // The minimal automaton of the words. Repeats get the bitwise or of their flags.
  StateStore::Id build(StateStore& store, const Observer& observer = {});
  // An image with that automaton, the language, and no models.
  DictionaryImage to_image(std::string_view language, const Observer& observer = {});
  SharedDictionary to_dictionary(std::string_view language, std::string name);

 private:
  struct Entry {
    uint64_t sort_key;
    uint32_t offset;
    uint16_t size;
    uint8_t flags;
  };

  void sort(Entry* first, Entry* last, size_t depth);

  std::string text_;
  std::vector<Entry> entries_;
};

}  // namespace emend
