#include "check/glossary/glossary.h"

#include <algorithm>
#include <array>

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
constexpr size_t kShortestSlippedWord = 3;
constexpr size_t kSignatureBlock = 16;

uint32_t letter_signature(std::u32string_view word) {
  uint32_t signature = 0;
  for (const char32_t letter : word) signature |= uint32_t{1} << (letter % 32);
  return signature;
}

// An edit adds at most one letter and removes at most one.
template <Cost kEdits>
uint32_t excess_letters(uint32_t first, uint32_t second) {
  uint32_t added = first & ~second;
  uint32_t removed = second & ~first;
  for (Cost edit = 0; edit < kEdits; ++edit) {
    added &= added - 1;
    removed &= removed - 1;
  }
  return added | removed;
}

// Blocks of a fixed size, which compilers turn into vector code.
template <Cost kEdits>
void find_close_signatures(const std::vector<uint32_t>& signatures, uint32_t wanted,
                           std::vector<size_t>& close) {
  for (size_t first = 0; first < signatures.size(); first += kSignatureBlock) {
    const uint32_t* block = signatures.data() + first;
    uint32_t count = 0;
    for (size_t index = 0; index < kSignatureBlock; ++index)
      count += excess_letters<kEdits>(block[index], wanted) == 0;
    for (size_t index = 0; count > 0 && index < kSignatureBlock; ++index) {
      if (excess_letters<kEdits>(block[index], wanted) == 0) close.push_back(first + index);
    }
  }
}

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

Cost edits_allowed(size_t letters) {
  return std::min<Cost>((std::max<size_t>(letters, 1) - 1) / 4, kMostTermEdits);
}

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
    if (std::ranges::all_of(key.second.uses, &Entry::is_forbidden, &Key::Use::entry)) continue;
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
  if (entry.phrase.letters().empty())
    throw Error(ErrorCode::kBadInput, "'" + entry.rule.text + "' has no word to look for");
  if (entry.phrase.letters().size() > kMaxTermLetters) {
    throw Error(ErrorCode::kLimitExceeded, "a term is longer than the limit of " +
                                               std::to_string(kMaxTermLetters) + " letters");
  }
  entry.before = text.substr(0, entry.phrase.words().front().bytes.begin);
  entry.after = text.substr(entry.phrase.words().back().bytes.end);
  return entry;
}

Glossary::Key& Glossary::add_use(std::u32string_view word, Key::Use use) {
  Key& key = keys_[std::u32string(word)];
  key.uses.push_back(use);
  return key;
}

void Glossary::index_term(Entry& entry, const Lexicon& lexicon) {
  const Phrase& phrase = entry.phrase;
  const uint32_t count = phrase.words().size();
  std::u32string joined;
  for (uint32_t index = 0; index < count; ++index) {
    const std::u32string_view letters = phrase.letters(index, index);
    const std::u32string_view folded = phrase.folded(index, index);
    const bool is_distinctive = !lexicon.accepts(lexicon.casing().lower(to_utf8(letters)));
    entry.is_distinctive |= is_distinctive;
    add_use(folded, {&entry, index, index}).is_watched |= is_distinctive;
    joined += folded;
    // "JavaScript" written as two correct words is noticed by its first.
    const auto hump = std::adjacent_find(
        letters.begin(), letters.end(),
        [](char32_t left, char32_t right) { return is_small_letter(left) && is_capital(right); });
    if (hump != letters.end())
      add_use(folded.substr(0, hump + 1 - letters.begin()), {&entry, index, index}).is_watched =
          true;
  }
  if (count > 1) add_use(joined, {&entry, 0, count - 1});
}

// All its words must be there, so it is enough to watch for one. The longest is likely the rarest.
void Glossary::index_forbidden(const Entry& entry) {
  const auto& words = entry.phrase.words();
  const uint32_t longest =
      std::ranges::max_element(words, {},
                               [](const Phrase::Word& word) { return word.end - word.begin; }) -
      words.begin();
  add_use(entry.phrase.folded(longest, longest), {&entry, longest, longest}).is_watched = true;
}

const Glossary::Key* Glossary::find(std::u32string_view word) const {
  const auto found = by_hash_.find(word);
  return found == by_hash_.end() ? nullptr : found->second;
}

void Glossary::find_similar(std::u32string_view word, Keys& keys) const {
  constexpr std::array kFinders = {find_close_signatures<1>, find_close_signatures<2>,
                                   find_close_signatures<3>};
  if (word.size() < kShortestSlippedWord) {
    if (const Key* same = find(word)) keys.push_back(same);
    return;
  }
  const uint32_t signature = letter_signature(word);
  std::vector<size_t> close;
  for (size_t length = word.size() - std::min<size_t>(word.size(), kMostTermEdits);
       length <= word.size() + kMostTermEdits && length < by_length_.size(); ++length) {
    // In a phrase, even a short word may have a slip.
    const Cost edits = std::max<Cost>(edits_allowed(length), 1);
    if (length + edits < word.size() || length > word.size() + edits) continue;
    close.clear();
    kFinders.at(edits - 1)(by_length_[length].signatures, signature, close);
    for (const size_t index : close) {
      const auto& candidates = by_length_[length].keys;
      if (index < candidates.size() &&
          edit_distance(word, candidates[index]->first, Metric::kOsa, edits))
        keys.push_back(&candidates[index]->second);
    }
  }
  for (auto longer = keys_.upper_bound(word);
       longer != keys_.end() && longer->first.starts_with(word); ++longer)
    keys.push_back(&longer->second);
}

}  // namespace emend
