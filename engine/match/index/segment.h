#pragma once

// An immutable index of some entries, read in place: the content of an .emx file, which
// docs/file-format.md describes. Threads may share it.

#include <bit>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "match/entry.h"
#include "match/index/spelling.h"
#include "match/index/term_trie.h"

namespace emend::matching {

inline constexpr uint32_t kIndexFormatVersion = 1;
// As in PNG, the high bit and the line ends show a transfer that took the file for text.
inline constexpr std::string_view kIndexSignature = "\x89\x45MX\r\n\x1A\n";

struct IndexHeader {
  uint32_t format_version;
  uint32_t word_width;  // The bytes of a StoredWord.
  uint64_t file_size;
  uint64_t checksum;  // Of all that follows the header, plus `word_width`.
};

// Entries are numbered from the heaviest, then from the shortest, then by id.
using Rank = uint32_t;

struct StoredWord {
  TermId term = 0;
  uint8_t marks = 0;
};

// The bytes of a segment. Ids must be distinct, and no text longer than kMaxEntrySize.
std::string write_segment(std::vector<Entry> entries);

class Segment {
 public:
  // `owner` keeps `bytes` alive, which are aligned to 4. `source` names the file in errors.
  Segment(std::shared_ptr<const void> owner, std::string_view bytes, std::string_view source);
  static std::shared_ptr<const Segment> of(std::string bytes, std::string_view source);

  // Whether a file that begins with `bytes` claims to be an index.
  static bool has_signature(std::string_view bytes);

  std::string_view bytes() const { return bytes_; }
  uint32_t size() const { return records_.size(); }
  const TermTrie& terms() const { return terms_; }

  uint64_t id(Rank entry) const { return ids_[entry]; }
  double weight(Rank entry) const;
  // Returns the entry's spelling.
  std::string_view read_words(Rank entry, std::vector<StoredWord>& words) const;
  // Starts to load what read_words() needs.
  void prefetch(Rank entry) const { __builtin_prefetch(records_[entry].data()); }
  SpeltEntry spell(Rank entry) const;

  // Near the number of entries that have those terms: a posting takes one to three bytes.
  size_t posting_bytes(TermRange range) const {
    return postings_.rows(range.first, range.last).size();
  }

  // Visits the entries below `end`, which is at most size(), that have the term, in order.
  template <typename Visit>
  void for_each_posting(TermId term, Rank end, const Visit& visit) const {
    Rank entry = 0;
    for (std::string_view gaps = postings_[term]; !gaps.empty();) {
      entry += take_varint(gaps);
      if (entry >= end) return;
      visit(entry);
    }
  }

 private:
  Segment(std::shared_ptr<const void> owner, std::string_view bytes, ByteReader&& body);

  std::shared_ptr<const void> owner_;
  std::string_view bytes_;
  uint32_t word_width_;
  TermTrie terms_;
  PackedRows postings_;
  PackedRows records_;
  PackedArray ids_;
  PackedArray weights_;
};

// A segment as one query sees it.
struct LiveSegment {
  std::shared_ptr<const Segment> segment;
  std::shared_ptr<const std::vector<bool>> removed;  // By rank. Null if none is.

  bool has(Rank entry) const { return !removed || !(*removed)[entry]; }
};

using Snapshot = std::vector<LiveSegment>;

}  // namespace emend::matching
