#include "dictionary/word_set.h"

#include <algorithm>
#include <limits>

#include "automaton/packing.h"
#include "automaton/sorted_builder.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr size_t kWordsPerProgressReport = 1 << 16;

// The next eight bytes as a number that orders as they do. Words hold no NUL, so padding is safe.
uint64_t sort_key_of(std::string_view rest) {
  uint64_t key = 0;
  std::memcpy(&key, rest.data(), std::min(rest.size(), sizeof key));
  return __builtin_bswap64(key);
}

}  // namespace

void require_storable_word(std::string_view word) {
  if (word.empty()) throw Error(ErrorCode::kInvalidArgument, "the word is empty");
  if (!is_valid_utf8(word)) throw Error(ErrorCode::kInvalidArgument, "the word is not valid UTF-8");
  if (std::ranges::any_of(word, [](uint8_t byte) { return byte < ' '; })) {
    throw Error(ErrorCode::kInvalidArgument, "the word holds a control character");
  }
  if (word.size() > kMaxWordLength && count_code_points(to_nfc(word)) > kMaxWordLength) {
    throw Error(ErrorCode::kLimitExceeded, "the word is longer than the limit of " +
                                               std::to_string(kMaxWordLength) + " characters");
  }
}

void WordSet::add(std::string_view word, uint32_t flags) {
  require_storable_word(word);
  std::string composed;
  if (!is_nfc(word)) word = composed = to_nfc(word);
  if (text_.size() > std::numeric_limits<uint32_t>::max()) {
    throw Error(ErrorCode::kLimitExceeded, "the words take more than the limit of 4 GB");
  }
  entries_.push_back({0, static_cast<uint32_t>(text_.size()), static_cast<uint16_t>(word.size()),
                      static_cast<uint8_t>(flags)});
  text_.append(word);
}

// Sorts by eight bytes at a time, held in the entry, so that comparing never touches the text.
void WordSet::sort(Entry* first, Entry* last, size_t depth) {
  for (Entry* entry = first; entry != last; ++entry) {
    entry->sort_key = sort_key_of({text_.data() + entry->offset + depth, entry->size - depth});
  }
  const auto by_key = [](const Entry& a, const Entry& b) { return a.sort_key < b.sort_key; };
  // Lists are mostly sorted, if in another collation, and a merge sort gains from that.
  if (!std::is_sorted(first, last, by_key)) std::stable_sort(first, last, by_key);
  while (first != last) {
    Entry* const run = first;
    while (first != last && first->sort_key == run->sort_key) ++first;
    const bool may_go_on = (run->sort_key & 0xFF) != 0;
    if (first - run > 1 && may_go_on) sort(run, first, depth + sizeof(uint64_t));
  }
}

StateStore::Id WordSet::build(StateStore& store, const Observer& observer) {
  observer.progress("sorting", 0);
  sort(entries_.data(), entries_.data() + entries_.size(), 0);
  SortedBuilder builder(store);
  for (size_t index = 0; index < entries_.size(); ++index) {
    if (index % kWordsPerProgressReport == 0) {
      observer.progress("building", static_cast<double>(index) / entries_.size());
    }
    const Entry& entry = entries_[index];
    builder.add(std::string_view(text_).substr(entry.offset, entry.size), entry.flags);
  }
  return builder.finish();
}

DictionaryImage WordSet::to_image(std::string_view language, const Observer& observer) {
  StateStore store;
  const StateStore::Id root = build(store, observer);
  DictionaryImage image;
  image.set_section(kWordsSection, pack_dfa(store, root));
  image.set_property(kLanguageProperty, language);
  return image;
}

SharedDictionary WordSet::to_dictionary(std::string_view language, std::string name) {
  return std::make_shared<Dictionary>(to_image(language), std::move(name));
}

}  // namespace emend
