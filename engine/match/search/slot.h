#pragma once

// A slot is one word of a query, with the terms of one segment that may fill it.

#include <string>
#include <string_view>
#include <vector>

#include "match/index/segment.h"
#include "match/search/penalties.h"

namespace emend::matching {

struct Reading {
  enum class Kind : uint8_t {
    kWhole,
    kPart,          // Bytes [begin, end) of the term.
    kFirstLetters,  // The term is the first of several words in a row.
    kStarts,        // As kFirstLetters, with any number of letters from each.
  };

  TermRange terms;
  Penalty penalty = 0;
  Kind kind = Kind::kWhole;
  uint8_t typos = 0;
  uint32_t begin = 0;
  uint32_t end = 0;
  TermId reach = 0;  // The greatest `terms.last` of this reading and those before it.
};

class Slot {
 public:
  // `is_unfinished` says that the user may still be typing the word.
  Slot(const Segment& segment, std::string_view key, bool is_unfinished);

  // Each adds readings. Call seal() after the last.
  Slot& add_whole_word();
  Slot& add_prefixes();
  Slot& add_typos(unsigned most, bool in_prefixes);
  Slot& add_initials();
  Slot& add_abbreviations();
  // These two read many terms, so they are a last resort.
  Slot& add_inner_parts();
  Slot& add_contractions();
  Slot& seal();

  const std::string& key() const { return key_; }
  size_t letters() const { return letters_; }
  bool is_unfinished() const { return is_unfinished_; }
  bool empty() const { return readings_.empty(); }
  const std::vector<Reading>& readings() const { return readings_; }
  // Every entry that can fill the slot has one of these terms. The ranges do not overlap.
  const std::vector<TermRange>& sources() const { return sources_; }
  size_t posting_bytes() const { return posting_bytes_; }

  template <typename Visit>
  void for_each_reading_of(TermId term, const Visit& visit) const {
    if (readings_.empty() || term < readings_.front().terms.first ||
        term >= readings_.back().reach) {
      return;
    }
    auto reading = std::ranges::upper_bound(readings_, term, {},
                                            [](const Reading& each) { return each.terms.first; });
    while (reading != readings_.begin() && (--reading)->reach > term) {
      if (term < reading->terms.last) visit(*reading);
    }
  }

 private:
  void add(const Reading& reading) { add(reading, reading.terms); }
  void add(const Reading& reading, TermRange source);
  TermRange terms_with_initials(std::string_view letters) const;

  const Segment* segment_;
  std::string key_;
  size_t letters_;
  bool is_unfinished_;
  TermTrie::Cursor exact_;
  std::vector<Reading> readings_;  // By their first term.
  std::vector<TermRange> sources_;
  size_t posting_bytes_ = 0;
};

}  // namespace emend::matching
