#include "match/search/entry_judge.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "unicode/code_points.h"

namespace emend::matching {
namespace {

constexpr Penalty kNoMatch = ~Penalty{0};
// Both searches try the likeliest way first, and only an entry that repeats a word many times
// makes them long.
constexpr size_t kMaxChoiceSteps = 512;
constexpr size_t kMaxAbbreviationSteps = 64;
constexpr size_t kMaxFillingsOfSlot = 48;
constexpr uint32_t kMaxSkippedWords = 2;

Penalty weight_penalty(double weight, bool has_typos) {
  const int bits = weight > 0 ? std::min(std::ilogb(weight + 1), kMostWeightBits) : 0;
  return static_cast<Penalty>(kMostWeightBits - bits) * (has_typos ? kLighterWithTypo : kLighter);
}

Penalty missing_penalty(const Slot& slot) {
  const size_t letters = slot.letters() * (is_dense_script(slot.key()) ? 3 : 1);
  return kMissingWord + kMissingLetter * std::min<size_t>(letters, kMostMissingLetters);
}

bool has_pieces(const Reading& reading) {
  return reading.kind == Reading::Kind::kFirstLetters || reading.kind == Reading::Kind::kStarts;
}

}  // namespace

std::optional<Judgement> EntryJudge::judge(Rank entry, const Interpretation& query) {
  query_ = &query;
  segment_.read_words(entry, stored_);
  words_.clear();
  for (const StoredWord& word : stored_) {
    if ((word.marks & kCompound) == 0) words_.push_back(word.term);
  }
  fillings_.clear();
  fillings_end_.clear();
  for (const Slot* slot : query.slots) {
    const size_t before = fillings_.size();
    add_fillings(*slot);
    if (query.may_miss_words) fillings_.push_back({nullptr, missing_penalty(*slot)});
    if (fillings_.size() == before) return std::nullopt;
    fillings_end_.push_back(fillings_.size());
  }
  chosen_.resize(query.slots.size());
  best_penalty_ = kNoMatch;
  steps_left_ = kMaxChoiceSteps;
  choose(0, query.penalty);
  if (best_penalty_ == kNoMatch) return std::nullopt;

  Judgement judgement{best_penalty_, query.typos};
  for (const Filling* filling : best_) {
    filling->reading ? judgement.typos += filling->reading->typos : ++judgement.missing_words;
  }
  if (judgement.missing_words > 0 && judgement.missing_words == best_.size()) return std::nullopt;
  judgement.penalty += weight_penalty(segment_.weight(entry), judgement.typos > 0);
  return judgement;
}

// Leaves them in order of penalty, then of place, then from the longest.
void EntryJudge::add_fillings(const Slot& slot) {
  const auto order = [](const Filling& filling) {
    return std::tuple(filling.penalty, filling.key_start, ~filling.reading->end);
  };
  const size_t before = fillings_.size();
  uint32_t word = 0;
  for (size_t index = 0; index < stored_.size() && word < words_.size(); ++index) {
    slot.for_each_reading_of(stored_[index].term, [&](const Reading& reading) {
      size_t at = fillings_.size();
      add_filling(slot, reading, index, word);
      if (fillings_.size() == at) return;
      for (; at > before && order(fillings_[at]) < order(fillings_[at - 1]); --at) {
        std::swap(fillings_[at], fillings_[at - 1]);
      }
      if (fillings_.size() - before > kMaxFillingsOfSlot) fillings_.pop_back();
    });
    word += (stored_[index].marks & kCompound) == 0 ? 1 : 0;
  }
}

void EntryJudge::add_filling(const Slot& slot, const Reading& reading, size_t index,
                             uint32_t word) {
  const StoredWord& stored = stored_[index];
  const bool is_compound = (stored.marks & kCompound) != 0;
  Filling filling{
      &reading, reading.penalty, word, word, word, stored.term, (stored.marks & kStart) != 0};
  if (has_pieces(reading)) {
    pieces_.clear();
    steps_left_ = kMaxAbbreviationSteps;
    const bool only_initials = reading.kind == Reading::Kind::kFirstLetters;
    if (is_compound || !abbreviates(slot.key(), word, only_initials, false)) return;
    filling.last = pieces_.back().word;
    filling.penalty += kSkippedInAbbreviation * (filling.last - word + 1 - pieces_.size());
  } else if (is_compound) {
    if (reading.begin > 0) filling.is_at_start = false;
    // It takes the parts that the match reaches into.
    size_t reached = segment_.terms().text(words_[word]).size();
    for (size_t part = index + 2; part < stored_.size() && filling.last + 1 < words_.size() &&
                                  (stored_[part].marks & kGlued) != 0;
         ++part) {
      if (reading.kind == Reading::Kind::kPart && reached >= reading.end) break;
      ++filling.last;
      if (reached <= reading.begin) filling.first = filling.last;
      reached += segment_.terms().text(stored_[part].term).size();
    }
  } else if ((stored.marks & kGlued) != 0 ||
             (index > 0 && (stored_[index - 1].marks & kCompound) != 0)) {
    filling.penalty += kPartOfName;
  }
  fillings_.push_back(filling);
}

// Whether `rest` is made of the starts of words from `word` on. They are added to `pieces_`.
bool EntryJudge::abbreviates(std::string_view rest, uint32_t word, bool only_initials,
                             bool may_skip) {
  if (rest.empty()) return pieces_.size() > 1;
  const size_t end = std::min<size_t>(word + 1 + (may_skip ? kMaxSkippedWords : 0), words_.size());
  for (; word < end && steps_left_ > 0; ++word, --steps_left_) {
    const std::string_view text = segment_.terms().text(words_[word]);
    const std::string_view most = only_initials ? first_letter(rest) : rest;
    auto size = static_cast<uint32_t>(std::ranges::mismatch(most, text).in1 - most.begin());
    for (; size > 0; --size) {
      if (size < rest.size() && is_continuation_byte(rest[size])) continue;
      pieces_.push_back({word, 0, size});
      // Candidates are found by the first two letters, so no word between those is skipped.
      const bool has_two_letters = pieces_.size() > 1 || size > first_letter(rest).size();
      if (abbreviates(rest.substr(size), word + 1, only_initials,
                      has_two_letters && !only_initials)) {
        return true;
      }
      pieces_.pop_back();
    }
    if (steps_left_ == 0) break;
  }
  return false;
}

bool EntryJudge::fits_chosen(const Filling& filling, size_t slot) const {
  if (filling.reading == nullptr) return true;
  if (slot == query_->attached && filling.first != chosen_[slot - 1]->last + 1) return false;
  return std::none_of(chosen_.begin(), chosen_.begin() + static_cast<ptrdiff_t>(slot),
                      [&](const Filling* other) {
                        return other->reading != nullptr && other->first <= filling.last &&
                               filling.first <= other->last;
                      });
}

void EntryJudge::choose(size_t slot, Penalty so_far) {
  if (slot == chosen_.size()) {
    const Penalty penalty = so_far + arrangement_penalty();
    if (penalty >= best_penalty_) return;
    best_penalty_ = penalty;
    best_ = chosen_;
    return;
  }
  for (size_t index = slot > 0 ? fillings_end_[slot - 1] : 0; index < fillings_end_[slot];
       ++index) {
    const Filling& filling = fillings_[index];
    if (so_far + filling.penalty >= best_penalty_ || steps_left_ == 0) return;
    if (!fits_chosen(filling, slot)) continue;
    --steps_left_;
    chosen_[slot] = &filling;
    choose(slot + 1, so_far + filling.penalty);
  }
}

Penalty EntryJudge::arrangement_penalty() const {
  Penalty order = 0;
  bool is_at_start = false;
  bool has_typos = query_->typos > 0;
  size_t whole_words = 0;
  const Filling* previous = nullptr;
  for (const Filling* filling : chosen_) {
    if (filling->reading == nullptr) continue;
    is_at_start |= filling->is_at_start;
    has_typos |= filling->reading->typos > 0;
    if (filling->reading->kind != Reading::Kind::kPart) {
      whole_words += filling->last - filling->first + 1;
    }
    if (previous != nullptr && filling->first != previous->last + 1) {
      order += filling->first > previous->last ? kWordsBetween : kOutOfOrder;
    }
    previous = filling;
  }
  const Penalty penalty = std::min(order, kMostForOrder) + (is_at_start ? 0 : kNotAtStart) +
                          (whole_words == words_.size() && order == 0 ? 0 : kNotWholeEntry);
  return has_typos ? penalty / kArrangementDivisorWithTypo : penalty;
}

void EntryJudge::append_marks(std::vector<KeyMark>& marks) {
  for (size_t slot = 0; slot < best_.size(); ++slot) {
    const Filling& filling = *best_[slot];
    if (filling.reading == nullptr) continue;
    const Reading& reading = *filling.reading;
    if (has_pieces(reading)) {
      pieces_.clear();
      steps_left_ = kMaxAbbreviationSteps;
      abbreviates(query_->slots[slot]->key(), filling.first,
                  reading.kind == Reading::Kind::kFirstLetters, false);
      marks.insert(marks.end(), pieces_.begin(), pieces_.end());
    } else if (reading.kind == Reading::Kind::kPart) {
      marks.push_back({filling.key_start, reading.begin, reading.end});
    } else {
      const auto size = static_cast<uint32_t>(segment_.terms().text(filling.term).size());
      marks.push_back({filling.key_start, 0, size});
    }
  }
}

}  // namespace emend::matching
