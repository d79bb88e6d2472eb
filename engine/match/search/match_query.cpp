// A query is read in ever looser ways. The first two are cheap, and nearly always enough:
//
//   1. as typed;
//   2. with one slip: a typo, a space too few or too many, or a word of initials;
//   3. loosely: typos in every word, abbreviations, and pieces from inside words;
//   4. loosely, with a wrong space as well;
//   5. in part.
//
// The others run only while nothing has been found.

#include "match/search/match_query.h"

#include <algorithm>
#include <tuple>

#include "match/search/segment_search.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::matching {
namespace {

constexpr size_t kLongestSplitKey = 64;
constexpr size_t kShortestWithTwoTypos = 5;
// Partial matches of more words than this are sought through the rarest.
constexpr size_t kMostPartialPasses = 6;

struct QueryWord {
  std::string_view key;
  bool is_unfinished = false;
  bool follows_space = false;
};

class Query {
 public:
  explicit Query(std::string_view text) {
    text = text.substr(0, kMaxEntrySize);
    keyed_.read_query(text);
    size_t end = 0;
    for (const KeyedWord& word : keyed_.words()) {
      if (words_.size() == kMaxQueryWords) break;
      const std::string_view gap = text.substr(end, word.written.begin - end);
      end = word.written.end;
      words_.push_back({keyed_.key(word), end == text.size(), contains(gap, ' ')});
    }
  }
  Query(const Query&) = delete;
  Query& operator=(const Query&) = delete;

  const std::vector<QueryWord>& words() const { return words_; }

 private:
  KeyedText keyed_;
  std::vector<QueryWord> words_;
};

Interpretation interpretation_of(const std::vector<Slot>& slots) {
  Interpretation query;
  query.slots.reserve(slots.size() + 1);
  for (const Slot& slot : slots) query.slots.push_back(&slot);
  return query;
}

// The passes of one query over one segment.
class Passes {
 public:
  Passes(const LiveSegment& live, const std::vector<QueryWord>& words, size_t limit)
      : search_(live, limit), words_(words) {}

  const SegmentSearch& search() const { return search_; }

  void as_typed() {
    if (words_.empty()) return search_.take_heaviest();
    plain_.reserve(words_.size());
    for (const QueryWord& word : words_) plain_.push_back(plain_slot(word.key, word.is_unfinished));
    // Among very many prefixes, the whole words must not be lost.
    if (!search_.run(interpretation_of(plain_))) as_whole_words();
  }

  void as_whole_words() {
    std::vector<Slot> whole;
    for (const QueryWord& word : words_) {
      whole.emplace_back(segment(), word.key, false).add_whole_word().seal();
    }
    search_.run(interpretation_of(whole));
  }

  void with_one_slip(bool has_found) {
    for (size_t index = 0; index < words_.size(); ++index) {
      if (others_are_filled(index, 1)) {
        with_other_word(index, has_found);
        with_split(plain_, index, false);
      }
      if (index + 1 < words_.size() && others_are_filled(index, 2)) {
        with_join(plain_, index, false);
      }
    }
  }

  void loosely(bool has_found) {
    if (!search_.has_room_for(kAbbreviation)) return;
    std::vector<Slot> loose = plain_;
    for (Slot& slot : loose) {
      // Beside real matches, two typos and contractions are only noise.
      if (!has_found) {
        const unsigned typos = slot.letters() >= kShortestWithTwoTypos ? 2 : typos_for(slot);
        slot.add_typos(typos, slot.is_unfinished() && slot.letters() > 2).add_contractions();
      }
      slot.add_initials().add_abbreviations().add_inner_parts().seal();
    }
    search_.run(interpretation_of(loose));
  }

  void loosely_respaced() {
    std::vector<Slot> loose = plain_;
    for (Slot& slot : loose) add_one_typo(slot).add_initials().seal();
    for (size_t index = 0; index < words_.size(); ++index) {
      with_split(loose, index, true);
      if (index + 1 < words_.size()) with_join(loose, index, true);
    }
  }

  void in_part() {
    if (words_.size() < 2) return;
    std::vector<Slot> slots = plain_;
    for (Slot& slot : slots) {
      if (slot.letters() > 3) add_one_typo(slot).seal();
    }
    Interpretation query = interpretation_of(slots);
    query.may_miss_words = true;
    std::vector<const Slot*> known = query.slots;
    std::erase_if(known, [](const Slot* slot) { return slot->empty(); });
    std::ranges::stable_sort(known, {}, &Slot::posting_bytes);
    known.resize(std::min(known.size(), kMostPartialPasses));
    bool has_judged_all = true;
    for (const Slot* slot : known) has_judged_all &= search_.run(query, {slot});
    // Common words were cut short, so seek the entries that have several of them.
    for (size_t left_out = 0; !has_judged_all && left_out <= known.size(); ++left_out) {
      std::vector<const Slot*> needed = known;
      if (left_out < known.size()) needed.erase(needed.begin() + static_cast<ptrdiff_t>(left_out));
      if (needed.size() > 1) search_.run(query, needed);
    }
  }

 private:
  // Which half of a split word may have a typo.
  enum class Typo : uint8_t { kNone, kLeft, kRight };

  const Segment& segment() const { return search_.segment(); }

  Slot plain_slot(std::string_view key, bool is_unfinished) const {
    Slot slot(segment(), key, is_unfinished);
    slot.add_whole_word().add_prefixes().seal();
    return slot;
  }

  // A typo in a very short word could make it anything, unless other words narrow the choice.
  unsigned typos_for(const Slot& slot) const {
    const size_t shortest = words_.size() > 1 && !is_dense_script(slot.key()) ? 2 : 3;
    return slot.letters() >= shortest ? 1 : 0;
  }

  Slot& add_one_typo(Slot& slot) const {
    return slot.add_typos(typos_for(slot), slot.is_unfinished() && slot.letters() > 2);
  }

  bool others_are_filled(size_t first, size_t count) const {
    for (size_t index = 0; index < plain_.size(); ++index) {
      if ((index < first || index >= first + count) && plain_[index].empty()) return false;
    }
    return true;
  }

  void with_other_word(size_t index, bool has_found) {
    Slot slot(segment(), words_[index].key, words_[index].is_unfinished);
    if (search_.has_room_for(kInitials)) slot.add_initials();
    if (search_.has_room_for(kTypo)) {
      // Whoever typed "file" and got matches does not want "filter".
      const bool is_settled = has_found && words_.size() == 1 && slot.letters() < 6;
      is_settled ? slot.add_typos(slot.letters() > 3 ? 1 : 0, false) : add_one_typo(slot);
    }
    Interpretation query = interpretation_of(plain_);
    query.slots[index] = &slot.seal();
    // Among very many typos, the initials must not be lost.
    if (search_.run(query)) return;
    slot = Slot(segment(), words_[index].key, words_[index].is_unfinished);
    slot.add_initials().seal();
    search_.run(query);
  }

  // Returns false if the penalty leaves no room.
  bool charge_for_space(Interpretation& query, bool is_slip) const {
    query.penalty = is_slip ? kTypo + kWrongSpace : kUnwrittenSpace;
    query.typos = is_slip ? 1 : 0;
    return search_.has_room_for(query.penalty);
  }

  void with_split(const std::vector<Slot>& slots, size_t index, bool has_typos) {
    const std::string_view key = words_[index].key;
    if (key.size() > kLongestSplitKey) return;
    const TermTrie& terms = segment().terms();
    TermTrie::Cursor left_end = terms.root();
    for (size_t cut = 1; cut < key.size(); ++cut) {
      left_end = terms.follow(left_end, key.substr(cut - 1, 1));
      if (is_continuation_byte(key[cut])) continue;
      const bool has_left = terms.is_term(left_end);
      if (!has_left && !has_typos) continue;
      const TermTrie::Cursor right_end = terms.find(key.substr(cut));
      const bool has_right =
          words_[index].is_unfinished ? !right_end.terms.empty() : terms.is_term(right_end);
      if (!has_typos && has_right) run_split(slots, index, cut, Typo::kNone);
      if (has_typos && has_left) run_split(slots, index, cut, Typo::kRight);
      if (has_typos && has_right) run_split(slots, index, cut, Typo::kLeft);
    }
  }

  void run_split(const std::vector<Slot>& slots, size_t index, size_t cut, Typo typo) {
    const QueryWord& word = words_[index];
    const bool is_unwritten = is_ascii_digit(word.key[cut - 1]) != is_ascii_digit(word.key[cut]) ||
                              is_dense_script(word.key);
    Interpretation query = interpretation_of(slots);
    if (!charge_for_space(query, !is_unwritten)) return;
    Slot left(segment(), word.key.substr(0, cut), false);
    Slot right(segment(), word.key.substr(cut), word.is_unfinished);
    if (word.is_unfinished) right.add_prefixes();
    Slot& doubtful = typo == Typo::kLeft ? left : right;
    if (typo != Typo::kNone && doubtful.letters() > 3) add_one_typo(doubtful);
    left.add_whole_word().seal();
    right.add_whole_word().seal();
    query.slots[index] = &right;
    query.slots.insert(query.slots.begin() + static_cast<ptrdiff_t>(index), &left);
    // Some word starts with almost any one or two letters, so that alone shows nothing.
    if (!is_unwritten && std::min(left.letters(), right.letters()) < 3) query.attached = index + 1;
    search_.run(query);
  }

  void with_join(const std::vector<Slot>& slots, size_t index, bool has_typos) {
    const QueryWord& second = words_[index + 1];
    Slot joined =
        plain_slot(std::string(words_[index].key).append(second.key), second.is_unfinished);
    if (has_typos) add_one_typo(joined).seal();
    if (joined.empty()) return;
    Interpretation query = interpretation_of(slots);
    if (!charge_for_space(query, second.follows_space)) return;
    query.slots[index + 1] = &joined;
    query.slots.erase(query.slots.begin() + static_cast<ptrdiff_t>(index));
    search_.run(query);
  }

  SegmentSearch search_;
  const std::vector<QueryWord>& words_;
  std::vector<Slot> plain_;
};

}  // namespace

std::vector<Hit> match_query(const Snapshot& snapshot, std::string_view query, size_t limit) {
  if (limit == 0) return {};
  const Query parsed(query);
  std::vector<Passes> segments;
  segments.reserve(snapshot.size());
  for (const LiveSegment& live : snapshot) segments.emplace_back(live, parsed.words(), limit);
  // Whether it had found anything when the stage began is the same for every segment.
  const auto run_stage = [&](const auto& stage) {
    const bool has_found = std::ranges::any_of(
        segments, [](const Passes& passes) { return passes.search().found() > 0; });
    for (Passes& passes : segments) stage(passes, has_found);
  };
  run_stage([](Passes& passes, bool) { passes.as_typed(); });
  run_stage([](Passes& passes, bool has_found) { passes.with_one_slip(has_found); });
  run_stage([&](Passes& passes, bool has_found) {
    if (!has_found || parsed.words().size() == 1) passes.loosely(has_found);
  });
  run_stage([](Passes& passes, bool has_found) { has_found ? void() : passes.loosely_respaced(); });
  run_stage([](Passes& passes, bool has_found) { has_found ? void() : passes.in_part(); });

  std::vector<JudgedHit> judged;
  for (const Passes& passes : segments) passes.search().append_hits(judged);
  std::ranges::sort(judged, {}, [](const JudgedHit& each) {
    return std::tuple(each.penalty, -each.hit.weight, each.hit.text.size(), each.hit.id);
  });
  std::vector<Hit> hits(std::min(judged.size(), limit));
  for (size_t index = 0; index < hits.size(); ++index) hits[index] = std::move(judged[index].hit);
  return hits;
}

bool has_entry_with_words(const Snapshot& snapshot, std::string_view query) {
  const Query parsed(query);
  return std::ranges::any_of(snapshot, [&](const LiveSegment& live) {
    Passes passes(live, parsed.words(), 1);
    passes.as_whole_words();
    return passes.search().found() > 0;
  });
}

}  // namespace emend::matching
