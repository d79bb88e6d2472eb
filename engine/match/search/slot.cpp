#include "match/search/slot.h"

#include <algorithm>
#include <tuple>

#include "match/search/typo_search.h"
#include "search/filters/byte_scans.h"
#include "unicode/code_points.h"

namespace emend::matching {
namespace {

constexpr size_t kMostInitials = 10;
constexpr size_t kMaxScannedReadings = 1024;
// A contraction keeps at least one letter in this many.
constexpr size_t kMostContraction = 3;

// The first `count` code points.
std::string_view leading_letters(std::string_view key, size_t count) {
  size_t end = 0;
  for (; count > 0; --count) end += first_letter(key.substr(end)).size();
  return key.substr(0, end);
}

bool is_subsequence(std::string_view key, std::string_view term) {
  for (size_t at = 0; !key.empty();) {
    const std::string_view letter = first_letter(key);
    at = term.find(letter, at);
    if (at == std::string_view::npos) return false;
    at += letter.size();
    key.remove_prefix(letter.size());
  }
  return true;
}

// The word with the byte at `offset` of all the words' texts.
TermId word_holding(const TermTrie& terms, size_t offset) {
  TermRange range = terms.words();
  while (range.last - range.first > 1) {
    const TermId middle = range.first + (range.last - range.first) / 2;
    (terms.texts({0, middle}).size() <= offset ? range.first : range.last) = middle;
  }
  return range.first;
}

}  // namespace

Slot::Slot(const Segment& segment, std::string_view key, bool is_unfinished)
    : segment_(&segment),
      key_(key),
      letters_(count_code_points(key)),
      is_unfinished_(is_unfinished),
      exact_(segment.terms().find(key)) {}

void Slot::add(const Reading& reading, TermRange source) {
  if (reading.terms.empty() || source.empty()) return;
  readings_.push_back(reading);
  sources_.push_back(source);
}

Slot& Slot::add_whole_word() {
  if (segment_->terms().is_term(exact_)) add({{exact_.terms.first, exact_.terms.first + 1}});
  return *this;
}

Slot& Slot::add_prefixes() {
  TermRange longer = exact_.terms;
  if (segment_->terms().is_term(exact_)) ++longer.first;
  add({.terms = longer,
       .penalty = is_unfinished_ ? kUnfinishedLastWord : kUnfinishedOtherWord,
       .kind = Reading::Kind::kPart,
       .end = exact_.depth});
  return *this;
}

Slot& Slot::add_typos(unsigned most, bool in_prefixes) {
  if (most == 0) return *this;
  const Penalty unfinished = is_unfinished_ ? kUnfinishedWithTypo : kUnfinishedOtherWord;
  const TermTrie& terms = segment_->terms();
  for (const NearPrefix& near : find_near_prefixes(terms, key_, most, in_prefixes)) {
    Reading reading{near.at.terms, near.penalty, Reading::Kind::kWhole, near.typos};
    if (terms.is_term(near.at)) {
      add({{reading.terms.first, reading.terms.first + 1}, near.penalty, reading.kind, near.typos});
      ++reading.terms.first;
    }
    if (!in_prefixes) continue;
    reading.penalty += unfinished;
    reading.kind = Reading::Kind::kPart;
    reading.end = near.at.depth;
    add(reading);
  }
  return *this;
}

TermRange Slot::terms_with_initials(std::string_view letters) const {
  const TermTrie& terms = segment_->terms();
  return terms.follow(terms.find({&kInitialsMark, 1}), letters).terms;
}

Slot& Slot::add_initials() {
  if (letters_ < 2 || letters_ > kMostInitials) return *this;
  TermRange rarest;
  std::string_view rest = key_;
  for (size_t left = std::max(letters_, kInitialsInTerm); left >= kInitialsInTerm; --left) {
    const TermRange terms = terms_with_initials(leading_letters(rest, kInitialsInTerm));
    if (terms.empty()) return *this;
    if (rarest.empty() || segment_->posting_bytes(terms) < segment_->posting_bytes(rarest)) {
      rarest = terms;
    }
    rest.remove_prefix(first_letter(rest).size());
  }
  add({segment_->terms().find(first_letter(key_)).terms, kInitials, Reading::Kind::kFirstLetters},
      rarest);
  return *this;
}

// The second letter is that of the first word, or the initial of the next.
Slot& Slot::add_abbreviations() {
  if (letters_ < 3) return *this;
  const std::string_view start = leading_letters(key_, 2);
  const Reading reading{segment_->terms().find(first_letter(key_)).terms, kAbbreviation,
                        Reading::Kind::kStarts};
  if (reading.terms.empty()) return *this;
  readings_.push_back(reading);
  for (const TermRange source : {segment_->terms().find(start).terms, terms_with_initials(start)}) {
    if (!source.empty()) sources_.push_back(source);
  }
  return *this;
}

Slot& Slot::add_inner_parts() {
  if (letters_ < 3 && !is_dense_script(key_)) return *this;
  const TermTrie& terms = segment_->terms();
  const std::string_view all = terms.texts(terms.words());
  Probes probes{{0, key_.size() / 2, key_.size() - 1}, {}, key_.size()};
  for (size_t index = 0; index < 3; ++index) probes.bytes[index] = key_[probes.places[index]];
  for (size_t at = 0, tried = 0; tried < kMaxScannedReadings; ++at) {
    at = find_probes(all, at, probes);
    if (at >= all.size()) break;
    if (!all.substr(at).starts_with(key_)) continue;
    ++tried;
    const TermId term = word_holding(terms, at);
    if (const size_t begin = terms.text(term).find(key_, 1); begin != all.npos) {
      add({{term, term + 1},
           kInsideWord,
           Reading::Kind::kPart,
           0,
           static_cast<uint32_t>(begin),
           static_cast<uint32_t>(begin + key_.size())});
    }
  }
  return *this;
}

Slot& Slot::add_contractions() {
  if (letters_ < 3) return *this;
  const TermTrie& terms = segment_->terms();
  const TermRange same_start = terms.find(first_letter(key_)).terms;
  for (TermId term = same_start.first; term < same_start.last; ++term) {
    const std::string_view text = terms.text(term);
    // With one letter more, it is a typo.
    if (text.size() < key_.size() + 2 || text.size() > kMostContraction * key_.size() ||
        !is_subsequence(key_, text) || text.starts_with(key_)) {
      continue;
    }
    const auto dropped = static_cast<Penalty>(text.size() - key_.size());
    add({{term, term + 1}, kTypo + kContraction + dropped});
    if (readings_.size() >= kMaxScannedReadings) break;
  }
  return *this;
}

Slot& Slot::seal() {
  // The whole key is compared, so that the order is the same with every standard library.
  std::ranges::sort(readings_, {}, [](const Reading& each) {
    return std::tuple(each.terms.first, each.terms.last, each.penalty, each.kind, each.end);
  });
  TermId reach = 0;
  for (Reading& reading : readings_) reading.reach = reach = std::max(reach, reading.terms.last);

  std::ranges::sort(sources_, {}, &TermRange::first);
  size_t kept = 0;
  for (const TermRange source : sources_) {
    if (kept > 0 && source.first <= sources_[kept - 1].last) {
      sources_[kept - 1].last = std::max(sources_[kept - 1].last, source.last);
    } else {
      sources_[kept++] = source;
    }
  }
  sources_.resize(kept);
  posting_bytes_ = 0;
  for (const TermRange source : sources_) posting_bytes_ += segment_->posting_bytes(source);
  return *this;
}

}  // namespace emend::matching
