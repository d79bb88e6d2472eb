#include "check/rules/glossary/glossary.h"

#include <algorithm>

#include "dictionary/word_set.h"
#include "distance/distance.h"
#include "support/error.h"
#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr Cost kMostTermEdits = 3;
constexpr Cost kMostWordEdits = 2;  // In the word by which a near miss is found.
constexpr size_t kShortestSlippedWord = 4;
constexpr size_t kShortestFirstHalf = 4;
constexpr size_t kSignatureBlock = 16;

bool is_part_letter(char32_t letter) { return letter >= 0x80 || is_ascii_letter(letter); }

Cost edits_allowed(size_t letters) {
  return std::min<Cost>((std::max<size_t>(letters, 1) - 1) / 4, kMostTermEdits);
}

// Blocks of a fixed size, which compilers turn into vector code.
template <size_t kAdded, size_t kRemoved>
void find_close_signatures(const std::vector<uint32_t>& signatures, uint32_t wanted,
                           std::vector<size_t>& close) {
  const auto is_close = [wanted](uint32_t signature) {
    return (without_bits(signature & ~wanted, kAdded) |
            without_bits(wanted & ~signature, kRemoved)) == 0;
  };
  for (size_t first = 0; first < signatures.size(); first += kSignatureBlock) {
    const uint32_t* block = signatures.data() + first;
    uint32_t count = 0;
    for (size_t index = 0; index < kSignatureBlock; ++index) count += is_close(block[index]);
    for (size_t index = 0; count > 0 && index < kSignatureBlock; ++index) {
      if (is_close(block[index])) close.push_back(first + index);
    }
  }
}

// By the edits less one, and by how much longer the key is, from -2. An edit that makes up for the
// length cannot also bring a letter to the shorter side.
constexpr decltype(&find_close_signatures<0, 0>)
    kSignatureFinders[kMostWordEdits][2 * kMostWordEdits + 1] = {
        {nullptr, find_close_signatures<0, 1>, find_close_signatures<1, 1>,
         find_close_signatures<1, 0>, nullptr},
        {find_close_signatures<0, 2>, find_close_signatures<1, 2>, find_close_signatures<2, 2>,
         find_close_signatures<2, 1>, find_close_signatures<2, 0>}};

void add_unknown_words(std::string_view text, const Lexicon& lexicon, WordSet& words) {
  const std::string plain = to_plain_spelling(text);
  for (std::optional<ByteRange> word = word_after(plain, 0); word;
       word = word_after(plain, word->end)) {
    // To the checker, "O'Neil" is one word.
    while (plain[word->end] == '\'') {
      const std::optional<ByteRange> rest = word_after(plain, word->end, 1);
      if (!rest) break;
      word->end = rest->end;
    }
    const std::string letters = plain.substr(word->begin, word->end - word->begin);
    if (!lexicon.accepts(letters)) words.add(letters);
  }
}

}  // namespace

Glossary::Glossary(std::vector<GlossaryRule> rules, const Lexicon& lexicon)
    : by_length_(kMaxTermLetters + 1) {
  WordSet unknown;
  for (GlossaryRule& rule : rules) {
    const std::string origin = rule.origin;
    try {
      Entry& entry = add_entry(std::move(rule));
      entry.is_forbidden() ? index_forbidden(entry) : index_term(entry, lexicon);
      for (const std::string& text : entry.rule.replacements.value_or(std::vector{entry.rule.text}))
        add_unknown_words(text, lexicon, unknown);
    } catch (const Error& error) {
      throw Error(error.code(), origin + ": " + error.what());
    }
  }
  if (!unknown.empty()) new_words_ = unknown.to_dictionary(lexicon.language(), "the glossary");
  for (const KeyMap::value_type& key : keys_) {
    by_hash_.emplace(key.first, &key.second);
    if (!key.second.has_slips || key.first.size() < kShortestSlippedWord) continue;
    beginnings_.insert(std::u32string_view(key.first).substr(0, kShortestFirstHalf));
    by_length_[key.first.size()].signatures.push_back(letter_signature(key.first));
    by_length_[key.first.size()].keys.push_back(&key);
  }
  for (LengthClass& keys : by_length_)
    keys.signatures.resize((keys.keys.size() + kSignatureBlock - 1) / kSignatureBlock *
                           kSignatureBlock);
}

Glossary::Entry& Glossary::add_entry(GlossaryRule rule) {
  rule.text = std::string(trim(rule.text));
  Entry& entry = entries_.emplace_back(Entry{std::move(rule)});
  const std::string_view text = entry.rule.text;
  for (auto word = word_after(text, 0); word; word = word_after(text, word->end))
    entry.phrase.append(text, *word);

  if (std::ranges::none_of(entry.phrase.letters(), is_part_letter))
    throw Error(ErrorCode::kBadInput, "'" + entry.rule.text + "' has no word to look for");
  if (entry.phrase.letters().size() > kMaxTermLetters) {
    throw Error(ErrorCode::kLimitExceeded, "a term is longer than the limit of " +
                                               std::to_string(kMaxTermLetters) + " letters");
  }

  entry.edits = entry.is_forbidden() ? 0 : edits_allowed(entry.phrase.letters().size());
  entry.before = text.substr(0, entry.phrase.words().front().bytes.begin);
  entry.after = text.substr(entry.phrase.words().back().bytes.end);
  return entry;
}

Glossary::Key& Glossary::add_use(std::u32string_view word, const Entry& entry, size_t first_word,
                                 size_t last_word) {
  const std::vector<Phrase::Word>& words = entry.phrase.words();
  Key& key = keys_[std::u32string(word)];
  key.uses.push_back(
      {&entry, entry.phrase.signature(0, words.size() - 1),
       static_cast<uint8_t>(entry.phrase.letters().size()), static_cast<uint8_t>(entry.edits),
       static_cast<uint8_t>(first_word), static_cast<uint8_t>(words.size() - 1 - last_word),
       static_cast<uint16_t>(words[last_word].bytes.end - words[first_word].bytes.begin)});
  return key;
}

// The rarer the sign, the less text is examined: so it is the first two parts, where the words have
// two.
void Glossary::watch(Key& key, std::u32string_view letters) {
  key.is_watched = true;
  const std::string words = to_utf8(letters);
  // A text may cut a word into parts as the entry does, or not at all.
  for (const std::string& form : {words, to_ascii_lower(words)}) {
    std::vector<uint64_t> hashes{0};
    for_each_byte_run(form, RunRule::kParts, [&](size_t begin, size_t end) {
      hashes.push_back(hash_part(form, begin, end));
    });
    if (hashes.size() == 1) continue;
    const size_t last = is_ascii(form) ? std::min<size_t>(2, hashes.size() - 1) : 1;
    watched_parts_.set(slot_of(hashes[last - 1], hashes[last]));
  }
}

void Glossary::index_term(Entry& entry, const Lexicon& lexicon) {
  const Phrase& phrase = entry.phrase;
  const uint32_t count = phrase.words().size();
  std::u32string joined;
  std::vector<Key*> ordinary_words;
  for (uint32_t index = 0; index < count; ++index) {
    const std::u32string_view letters = phrase.letters(index, index);
    const std::u32string_view folded = phrase.folded(index, index);
    const bool is_distinctive = !lexicon.accepts(lexicon.casing().lower(to_utf8(letters)));
    entry.is_distinctive |= is_distinctive;
    Key& key = add_use(folded, entry, index, index);
    if (is_distinctive) watch(key, letters);
    key.has_slips |= is_distinctive;
    if (!is_distinctive) ordinary_words.push_back(&key);
    joined += folded;
    // "JavaScript" written as two correct words is noticed by its first.
    const auto hump = std::adjacent_find(
        letters.begin(), letters.end(),
        [](char32_t left, char32_t right) { return is_small_letter(left) && is_capital(right); });
    if (hump == letters.end()) continue;
    const size_t size = hump + 1 - letters.begin();
    watch(add_use(folded.substr(0, size), entry, index, index), letters);
  }
  // Beside a distinctive word, slips in the others are found from there.
  for (Key* key : ordinary_words) key->has_slips |= !entry.is_distinctive;
  if (count > 1) add_use(joined, entry, 0, count - 1).has_slips = true;
}

// All its words must be there, so it is enough to watch for the first that has a letter.
void Glossary::index_forbidden(const Entry& entry) {
  const Phrase& phrase = entry.phrase;
  size_t word = 0;
  while (std::ranges::none_of(phrase.letters(word, word), is_part_letter)) ++word;
  watch(add_use(phrase.folded(word, word), entry, word, word),
        phrase.letters(word, phrase.words().size() - 1));
}

const Glossary::Key* Glossary::find(std::u32string_view word) const {
  const auto found = by_hash_.find(word);
  return found == by_hash_.end() ? nullptr : found->second;
}

void Glossary::find_similar(std::u32string_view word, Keys& keys) const {
  const Key* same = find(word);
  if (same != nullptr) keys.push_back(same);
  const uint32_t signature = letter_signature(word);
  std::vector<size_t> close;
  for (size_t step = 0; step <= 2 * kMostWordEdits; ++step) {
    const size_t length = word.size() + step - kMostWordEdits;
    // In a phrase, even a short word may have a slip.
    const Cost edits = std::clamp<Cost>(edits_allowed(length), 1, kMostWordEdits);
    if (length >= by_length_.size() || kSignatureFinders[edits - 1][step] == nullptr) continue;
    close.clear();
    kSignatureFinders[edits - 1][step](by_length_[length].signatures, signature, close);
    for (const size_t index : close) {
      const auto& candidates = by_length_[length].keys;
      if (index < candidates.size() && &candidates[index]->second != same &&
          edit_distance(word, candidates[index]->first, Metric::kOsa, edits))
        keys.push_back(&candidates[index]->second);
    }
  }
  if (!beginnings_.contains(word.substr(0, kShortestFirstHalf))) return;
  for (auto longer = keys_.upper_bound(word);
       longer != keys_.end() && longer->first.starts_with(word); ++longer) {
    if (longer->second.has_slips) keys.push_back(&longer->second);
  }
}

}  // namespace emend
