#include "session/document/kind_table.h"

#include <algorithm>

#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr size_t kKindsPerProgressReport = 16;

// Whether they differ in nothing but their place.
bool is_same_suspect(const Suspect& one, const Suspect& other) {
  return one.span_kind == other.span_kind && one.only_if_typo == other.only_if_typo &&
         one.rule == other.rule && one.lexicon == other.lexicon && one.around == other.around &&
         (one.ruling == other.ruling ||
          (one.ruling && other.ruling && one.ruling->message == other.ruling->message));
}

std::string folded_spelling(std::string_view word) {
  static const Casing casing;
  return is_ascii(word) ? to_ascii_lower(word) : casing.lower(to_plain_spelling(word));
}

// What the forms of a word have in common: "que" for "query" and "queries".
std::string_view stem_of_forms(std::string_view word) {
  constexpr size_t kShortestStem = 3;
  size_t end = word.size();
  for (int dropped = 0; dropped < 2 && end > kShortestStem; ++dropped) {
    previous_code_point(word, end);
  }
  return word.substr(0, end);
}

// A name in camel case, a word with an ending after an apostrophe, a phrase and the like.
bool may_have_parts(std::string_view word) {
  return word.size() > 1 && !std::ranges::all_of(word.substr(1), is_ascii_lower);
}

// `accepted` and `folded` are the folded spellings of the word and the entry.
bool may_bear_on(std::string_view word, std::string_view accepted, const KindTable::Entry& entry,
                 std::string_view folded) {
  if (contains(folded, accepted) && (folded == accepted || may_have_parts(entry.word))) return true;
  if (contains(accepted, folded) && may_have_parts(word)) return true;
  // A form of an accepted word is no typo.
  return entry.suspect.around.may_be_typo && contains(folded, stem_of_forms(accepted));
}

}  // namespace

std::shared_ptr<const KindTable::Entry> KindTable::entry_for(std::string_view word,
                                                             const Suspect& suspect) {
  for (auto [known, end] = entries_by_word_.equal_range(word); known != end; ++known) {
    std::shared_ptr<const Entry> entry = known->second.lock();
    if (!entry->is_outdated && is_same_suspect(entry->suspect, suspect)) return entry;
  }
  const auto& entry =
      entries_.emplace_back(std::make_shared<Entry>(Entry{std::string(word), suspect}));
  entries_by_word_.emplace(entry->word, entry);
  return entry;
}

void KindTable::clear() {
  entries_by_word_.clear();
  entries_.clear();
}

void KindTable::take_accepted_words(std::span<const std::string> words) {
  std::vector<std::string> folded_words;
  for (const std::string& word : words) folded_words.push_back(folded_spelling(word));
  for (const auto& entry : entries_) {
    const std::string folded = folded_spelling(entry->word);
    entry->is_outdated = true;
    entry->is_half_of_accepted = false;
    for (size_t i = 0; i < words.size(); ++i) {
      const std::string& accepted = folded_words[i];
      if (may_bear_on(words[i], accepted, *entry, folded)) {
        entry->is_known = false;
      } else if (accepted.starts_with(folded) || accepted.ends_with(folded)) {
        entry->is_half_of_accepted = true;
      }
    }
  }
}

void KindTable::note_change(std::string_view before, std::string_view after) {
  if (before.size() + after.size() > kMaxChangeSize) {
    is_counted_ = false;
    changed_.set();
    return;
  }
  // The keys are needed even while the counts are due to be made anew.
  WordUses discarded;
  WordUses& uses = is_counted_ ? uses_ : discarded;
  keys_.clear();
  const WordUses::KeyLog log(uses, keys_);
  uses.remove(before);
  uses.add(after);
  for (const uint64_t key : keys_) changed_.set(key % kChangeBits);
  counts_changed_ += keys_.size();
  if (counts_changed_ > kMaxCountsChanged) is_counted_ = false;
}

bool KindTable::take_changes() {
  const auto has_changed = [&](uint64_t key) { return changed_[key % kChangeBits]; };
  bool must_search = false;
  for (const auto& entry : entries_) {
    entry->is_known &= std::ranges::none_of(entry->counts_read, has_changed);
    must_search |= entry->must_be_found_again();
  }
  changed_.reset();
  return must_search;
}

void KindTable::update(std::string_view text, Checker& checker, const Observer& observer) {
  drop_unused();
  if (entries_.empty()) return;
  if (!is_counted_) {
    uses_ = {};
    uses_.add(text);
    is_counted_ = true;
    counts_changed_ = 0;
  }

  size_t renewed = 0;
  for (size_t index = 0; index < entries_.size(); ++index) {
    Entry& entry = *entries_[index];
    if (entry.is_known) continue;
    entry.counts_read.clear();
    const WordUses::KeyLog log(uses_, entry.counts_read);
    entry.kind = checker.classify(entry.word, entry.suspect, uses_);
    entry.message = checker.describe(entry.word, entry.kind, entry.suspect);
    entry.is_known = true;
    if (++renewed % kKindsPerProgressReport == 0) {
      observer.progress(kCheckingStage, 0.5 + 0.5 * static_cast<double>(index) / entries_.size());
    }
  }
}

void KindTable::drop_unused() {
  std::erase_if(entries_, [&](const std::shared_ptr<Entry>& entry) {
    if (entry.use_count() > 1) return false;
    const auto [first, last] = entries_by_word_.equal_range(entry->word);
    entries_by_word_.erase(
        std::find_if(first, last, [&](const auto& known) { return known.second.lock() == entry; }));
    return true;
  });
}

}  // namespace emend
