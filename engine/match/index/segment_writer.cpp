#include <algorithm>
#include <cstring>
#include <numeric>
#include <tuple>

#include "match/index/segment.h"
#include "support/hash.h"

namespace emend::matching {
namespace {

constexpr size_t kMaxTerms = size_t{1} << (32 - kWordMarkBits);

// Numbers terms as they first occur, and collects the postings of each.
class TermCollector {
 public:
  struct Term {
    std::string text;
    std::string gaps;
    Rank last_entry = 0;
  };

  // Entries come in order.
  TermId add(std::string_view text, Rank entry) {
    if (terms_.size() * 2 >= slots_.size()) grow();
    const auto hash = static_cast<uint32_t>(hash_bytes(text));
    Slot& slot = slot_of(hash, text);
    if (slot.term == kFree) {
      slot = {hash, static_cast<TermId>(terms_.size())};
      terms_.push_back({std::string(text)});
    }
    Term& term = terms_[slot.term];
    if (term.gaps.empty() || term.last_entry != entry) {
      append_varint(term.gaps, entry - std::exchange(term.last_entry, entry));
    }
    return slot.term;
  }

  const std::vector<Term>& terms() const { return terms_; }

 private:
  static constexpr TermId kFree = ~TermId{0};

  struct Slot {
    uint32_t hash = 0;
    TermId term = kFree;
  };

  Slot& slot_of(uint32_t hash, std::string_view text) {
    for (size_t index = hash;; ++index) {
      Slot& slot = slots_[index & (slots_.size() - 1)];
      if (slot.term == kFree || (slot.hash == hash && terms_[slot.term].text == text)) return slot;
    }
  }

  void grow() {
    if (terms_.size() >= kMaxTerms / 2) {
      throw Error(ErrorCode::kLimitExceeded, "the entries have too many different words");
    }
    for (const Slot& old : std::exchange(slots_, std::vector<Slot>(slots_.size() * 2))) {
      if (old.term != kFree) slot_of(old.hash, {}) = old;
    }
  }

  std::vector<Term> terms_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

class SegmentWriter {
 public:
  explicit SegmentWriter(std::vector<Entry> entries) : entries_(std::move(entries)) {
    std::ranges::sort(entries_, {}, [](const Entry& entry) {
      return std::tuple(-entry.weight, entry.text.size(), entry.id);
    });
    for (Rank entry = 0; entry < entries_.size(); ++entry) collect(entry);
  }

  std::string write() {
    file_.put_raw(kIndexSignature);
    file_.put(IndexHeader{});
    const size_t body_offset = file_.size();
    write_terms();
    write_records();
    write_column([](const Entry& entry) { return entry.id; });
    // Adding zero makes a negative zero positive.
    write_column([](const Entry& entry) { return std::bit_cast<uint64_t>(entry.weight + 0.0); });

    std::string bytes = file_.take();
    const uint64_t checksum = hash_bytes(std::string_view(bytes).substr(body_offset)) + word_width_;
    const IndexHeader header{kIndexFormatVersion, word_width_, bytes.size(), checksum};
    std::memcpy(bytes.data() + kIndexSignature.size(), &header, sizeof header);
    return bytes;
  }

 private:
  struct Record {
    uint32_t words;
    uint32_t spelling_size;
  };

  void collect(Rank entry) {
    keyed_.read_entry(entries_[entry].text);
    initials_.clear();
    for (const KeyedWord& word : keyed_.words()) {
      const std::string_view key = keyed_.key(word);
      words_.push_back(collector_.add(key, entry) << kWordMarkBits | word.marks);
      if ((word.marks & kCompound) == 0 && !is_dense_script(key)) {
        initials_.push_back(first_letter(key));
      }
    }
    std::string term;
    for (size_t first = 0; first + 1 < initials_.size(); ++first) {
      term = kInitialsMark;
      const size_t end = std::min(first + kInitialsInTerm, initials_.size());
      for (size_t index = first; index < end; ++index) term.append(initials_[index]);
      collector_.add(term, entry);
    }
    const size_t before = spellings_.size();
    append_spelling(spellings_, entries_[entry].text, keyed_);
    records_.push_back({static_cast<uint32_t>(keyed_.words().size()),
                        static_cast<uint32_t>(spellings_.size() - before)});
  }

  void write_terms() {
    const std::vector<TermCollector::Term>& terms = collector_.terms();
    std::vector<TermId> order(terms.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](TermId term) { return std::string_view(terms[term].text); });
    sorted_ids_.resize(terms.size());
    std::vector<std::string_view> texts;
    PackedRows::Writer postings;
    size_t word_count = 0;
    for (const TermId term : order) {
      sorted_ids_[term] = static_cast<TermId>(texts.size());
      texts.emplace_back(terms[term].text);
      word_count += texts.back().front() != kInitialsMark ? 1 : 0;
      postings.bytes().append(terms[term].gaps);
      postings.end_row();
    }
    word_width_ = (std::bit_width(word_count) + kWordMarkBits + 7) / 8;
    TermTrie::write(file_, texts);
    postings.write(file_);
    collector_ = {};
  }

  void write_records() {
    PackedRows::Writer rows;
    const uint32_t* word = words_.data();
    std::string_view spellings = spellings_;
    for (const Record& record : records_) {
      append_varint(rows.bytes(), record.words);
      for (const uint32_t* end = word + record.words; word != end; ++word) {
        const uint32_t marks = *word & ((1U << kWordMarkBits) - 1);
        const uint32_t bits = sorted_ids_[*word >> kWordMarkBits] << kWordMarkBits | marks;
        rows.bytes().append(reinterpret_cast<const char*>(&bits), word_width_);
      }
      rows.bytes().append(spellings.substr(0, record.spelling_size));
      spellings.remove_prefix(record.spelling_size);
      rows.end_row();
    }
    words_ = std::vector<uint32_t>();
    rows.write(file_);
  }

  void write_column(uint64_t (*number_of)(const Entry&)) {
    std::vector<uint64_t> numbers(entries_.size());
    std::ranges::transform(entries_, numbers.begin(), number_of);
    PackedArray::write(file_, numbers);
  }

  std::vector<Entry> entries_;
  KeyedText keyed_;
  std::vector<std::string_view> initials_;
  TermCollector collector_;
  std::vector<uint32_t> words_;  // Of all entries, with the collector's numbers.
  std::string spellings_;
  std::vector<Record> records_;
  std::vector<TermId> sorted_ids_;  // By the collector's number.
  uint32_t word_width_ = 0;
  ByteWriter file_;
};

}  // namespace

std::string write_segment(std::vector<Entry> entries) {
  return SegmentWriter(std::move(entries)).write();
}

}  // namespace emend::matching
