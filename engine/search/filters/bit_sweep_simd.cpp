#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "distance/alphabet.h"
#include "search/filters/bit_sweep.h"
#include "unicode/code_points.h"

// clang-format off
#include "support/simd.h"
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/filters/bit_sweep_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include "search/filters/word_bits-inl.h"
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace emend::HWY_NAMESPACE {

using Stream = BitSweep::Stream;
using Words = hn::CappedTag<uint64_t, 8>;
using WordVector = hn::Vec<Words>;

constexpr size_t kBatchWords = BitSweep::kBatchWords;
constexpr size_t kBatchBytes = kBatchWords * kWordBytes;
constexpr size_t kLookAhead = 3;

// A 1 in a stream is a place between letters, and stands on the first byte of the letter after it.
struct TextStreams {
  Stream feeds;
  Stream continuations;
  Stream places;
  Stream letters;  // The places before a letter of a line, which its CR and LF are not.
  Stream nothing{};
  bool is_ascii;
};

HWY_INLINE void store_bits(Stream& stream, size_t byte, hn::Mask<Bytes> mask) {
  if constexpr (hn::MaxLanes(Bytes()) >= 8) {
    hn::StoreMaskBits(Bytes(), mask, reinterpret_cast<uint8_t*>(stream.words) + byte / 8);
  } else {
    uint64_t& word = stream.words[byte / kWordBytes];
    word = (byte % kWordBytes == 0 ? 0 : word) | bits_of(mask) << byte % kWordBytes;
  }
}

HWY_INLINE WordVector load(const Stream& stream, size_t word) {
  return hn::Load(Words(), stream.words + word);
}

void mark_text(const uint8_t* batch, TextStreams& text) {
  auto high_bits = hn::Zero(Bytes());
  auto returns = hn::FirstN(Bytes(), 0);
#pragma GCC unroll 4
  for (size_t byte = 0; byte < kBatchBytes; byte += hn::Lanes(Bytes())) {
    high_bits = hn::Or(high_bits, load(batch + byte));
    returns = hn::Or(returns, is_byte(batch + byte, '\r'));
    store_bits(text.feeds, byte, is_byte(batch + byte, '\n'));
  }
  const bool is_ascii = text.is_ascii = hn::AllFalse(Bytes(), is_between(high_bits, 0x80, 0xFF));
  const bool has_returns = !hn::AllFalse(Bytes(), returns);
  for (size_t byte = 0; !is_ascii && byte < kBatchBytes; byte += hn::Lanes(Bytes())) {
    store_bits(text.continuations, byte, is_between(load(batch + byte), 0x80, 0xBF));
  }
  for (size_t byte = 0; has_returns && byte < kBatchBytes; byte += hn::Lanes(Bytes())) {
    store_bits(text.letters, byte,
               hn::And(is_byte(batch + byte, '\r'), is_byte(batch + byte + 1, '\n')));
  }
  const Stream& continuations = text.is_ascii ? text.nothing : text.continuations;
  const Stream& line_returns = has_returns ? text.letters : text.nothing;
  for (size_t word = 0; word < kBatchWords; word += hn::Lanes(Words())) {
    const auto places = hn::Not(load(continuations, word));
    hn::Store(places, Words(), text.places.words + word);
    hn::Store(hn::AndNot(hn::Or(load(text.feeds, word), load(line_returns, word)), places), Words(),
              text.letters.words + word);
  }
}

template <size_t kSize>
void mark_letter(const uint8_t* batch, const std::string& letter, Stream& stream) {
  std::array<uint8_t, kSize> bytes{};
  std::memcpy(bytes.data(), letter.data(), kSize);
#pragma GCC unroll 8
  for (size_t byte = 0; byte < kBatchBytes; byte += hn::Lanes(Bytes())) {
    auto is_there = is_byte(batch + byte, bytes[0]);
#pragma GCC unroll 4
    for (size_t place = 1; place < kSize; ++place)
      is_there = hn::And(is_there, is_byte(batch + byte + place, bytes[place]));
    store_bits(stream, byte, is_there);
  }
}

// Moves each 1 of a stream past its letter, a vector at a time.
template <bool kAscii>
class Advance {
 public:
  HWY_INLINE Advance(const TextStreams& text, BitSweep::Carry& carry)
      : text_(text), saved_(carry), rotated_(hn::Load(Words(), carry.lanes)) {}
  HWY_INLINE void save() { hn::Store(rotated_, Words(), saved_.lanes); }

  HWY_INLINE WordVector operator()(WordVector places, size_t word) {
    if constexpr (kAscii) {
      return hn::Or(hn::Add(places, places), carry_in(hn::ShiftRight<63>(places)));
    } else {
      const auto continuations = load(text_.continuations, word);
      const auto sum = hn::Add(places, hn::Or(places, continuations));
      // No letter is 64 bytes long, so what leaves a word does not depend on what enters it.
      const auto carry_out = hn::ShiftRight<63>(hn::Or(places, hn::AndNot(sum, continuations)));
      return hn::AndNot(continuations, hn::Add(sum, carry_in(carry_out)));
    }
  }

 private:
  HWY_INLINE WordVector carry_in(WordVector carry_out) {
    const auto previous = rotated_;
    rotated_ = hn::TableLookupLanes(carry_out, rotation_);
    return hn::IfThenElse(first_lane_, previous, rotated_);
  }

  const TextStreams& text_;
  BitSweep::Carry& saved_;
  WordVector rotated_;  // The last carries, each moved up a lane: the first is for the next vector.
  hn::Mask<Words> first_lane_ = hn::FirstN(Words(), 1);
  decltype(hn::IndicesFromVec(Words(), WordVector())) rotation_ = hn::IndicesFromVec(
      Words(),
      hn::And(hn::Iota(Words(), hn::Lanes(Words()) - 1), hn::Set(Words(), hn::Lanes(Words()) - 1)));
};

// The cells that one depends on, named by how they lead to it.
struct Sources {
  const Stream& by_match;  // A letter earlier.
  const Stream& by_edit;   // A letter earlier and an edit cheaper: substituted or deleted.
  const Stream& by_insertion;
  const Stream& by_swap;
  const Stream& letter;
  const Stream& previous_letter;
};

template <bool kAscii>
void fill_exact_cell(const TextStreams& text, const Stream& before, const Stream& letter,
                     BitSweep::Carry* carries, Stream& cell) {
  Advance<kAscii> advance(text, carries[0]);
#pragma GCC unroll 8
  for (size_t word = 0; word < kBatchWords; word += hn::Lanes(Words())) {
    hn::Store(advance(hn::And(load(before, word), load(letter, word)), word), Words(),
              cell.words + word);
  }
  advance.save();
}

template <Metric kMetric, bool kAscii>
void fill_cell(const TextStreams& text, const Sources sources, BitSweep::Carry* carries,
               Stream& cell) {
  Advance<kAscii> advance(text, carries[0]);
  Advance<kAscii> advance_swap(text, carries[1]);
#pragma GCC unroll 8
  for (size_t word = 0; word < kBatchWords; word += hn::Lanes(Words())) {
    const auto letter = load(sources.letter, word);
    const auto cheaper = load(sources.by_edit, word);
    const auto edited =
        kMetric == Metric::kHamming ? cheaper : hn::Or(cheaper, load(sources.by_insertion, word));
    auto moving = hn::Or(hn::And(load(sources.by_match, word), letter),
                         hn::And(edited, load(text.letters, word)));
    if constexpr (kMetric == Metric::kOsa) {
      const auto half_swapped = advance_swap(hn::And(load(sources.by_swap, word), letter), word);
      moving = hn::Or(moving, hn::And(half_swapped, load(sources.previous_letter, word)));
    }
    const auto moved = advance(moving, word);
    hn::Store(kMetric == Metric::kHamming ? moved : hn::Or(moved, cheaper), Words(),
              cell.words + word);
  }
  advance.save();
  if constexpr (kMetric == Metric::kOsa) advance_swap.save();
}

// Returns the last cell: the places where matches end.
template <Metric kMetric, bool kAscii>
const Stream& fill_cells(const TextStreams& text, BitSweep::Tables& tables) {
  const size_t width = tables.edits + 1;
  Stream* rows[] = {tables.cells.data(), tables.cells.data() + width,
                    tables.cells.data() + 2 * width};  // The newest first.
  size_t length = 0;
  // Once the rest of the pattern may be deleted, the line is known to match; cheaper cells would
  // add nothing.
  const auto fewest_edits = [&](size_t letters) -> size_t {
    return kMetric == Metric::kHamming
               ? 0
               : tables.edits - std::min(tables.edits, tables.pattern.size() - letters);
  };
  // A prefix that may be deleted whole ends everywhere, so its cell is not filled either.
  const auto cell = [&](size_t back, size_t edits) -> const Stream& {
    if (back > length || edits < fewest_edits(length - back)) return text.nothing;
    return length - back <= (kMetric == Metric::kHamming ? 0 : edits) ? text.places
                                                                      : rows[back][edits];
  };
  const Stream* previous_letter = &text.nothing;
  for (const size_t index : tables.pattern) {
    const Stream& letter =
        tables.letters[index].empty() ? text.letters : tables.letter_streams[index];
    BitSweep::Carry* carries = &tables.carries[2 * width * length++];
    std::swap(rows[2], rows[1]);
    std::swap(rows[1], rows[0]);
    if (fewest_edits(length) == 0)
      fill_exact_cell<kAscii>(text, cell(1, 0), letter, carries, rows[0][0]);
    for (size_t edits = std::max<size_t>(1, fewest_edits(length));
         edits < (kMetric == Metric::kHamming ? width : std::min(width, length)); ++edits) {
      fill_cell<kMetric, kAscii>(text,
                                 {cell(1, edits), cell(1, edits - 1), cell(0, edits - 1),
                                  cell(2, edits - 1), letter, *previous_letter},
                                 carries + 2 * edits, rows[0][edits]);
    }
    previous_letter = &letter;
  }
  return rows[0][tables.edits];
}

const Stream& sweep_batch(const uint8_t* batch, TextStreams& text, BitSweep::Tables& tables) {
  constexpr std::array kMarkBySize = {mark_letter<1>, mark_letter<2>, mark_letter<3>,
                                      mark_letter<4>};
  constexpr std::array kFillByMetric = {
      std::array{fill_cells<Metric::kHamming, false>, fill_cells<Metric::kHamming, true>},
      std::array{fill_cells<Metric::kLevenshtein, false>, fill_cells<Metric::kLevenshtein, true>},
      std::array{fill_cells<Metric::kOsa, false>, fill_cells<Metric::kOsa, true>}};
  mark_text(batch, text);
  for (size_t index = 0; index < tables.letters.size(); ++index) {
    const std::string& letter = tables.letters[index];
    if (!letter.empty())
      kMarkBySize[letter.size() - 1](batch, letter, tables.letter_streams[index]);
  }
  return kFillByMetric[static_cast<size_t>(tables.metric)][text.is_ascii](text, tables);
}

void sweep(std::string_view text, BitSweep::Tables& tables, LineEnds& ends) {
  TextStreams streams;
  uint8_t padded[kBatchBytes + kLookAhead];
  bool line_has_match = false;
  for (size_t offset = 0; offset <= text.size(); offset += kBatchBytes) {
    const auto* batch = reinterpret_cast<const uint8_t*>(text.data()) + offset;
    if (offset + sizeof padded > text.size()) {
      std::fill(std::copy(batch, batch + (text.size() - offset), padded), std::end(padded), '\n');
      batch = padded;
    }
    const Stream& matches = sweep_batch(batch, streams, tables);
    for (size_t word = 0; word < kBatchWords; ++word) {
      // Another addition carries each match on to the end of its line.
      const uint64_t feeds = streams.feeds.words[word];
      const uint64_t inside = (matches.words[word] | uint64_t{line_has_match});
      uint64_t carried = 0;
      line_has_match = __builtin_add_overflow(inside & ~feeds, ~feeds, &carried);
      for (uint64_t hits = (carried | inside) & feeds; hits != 0; hits &= hits - 1) {
        ends.push_back(offset + word * kWordBytes + std::countr_zero(hits));
      }
    }
  }
}

}  // namespace emend::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace emend {

BitSweep::BitSweep(std::u32string_view pattern, Metric metric, size_t edits)
    : tables_{metric, edits} {
  const Alphabet alphabet(pattern);
  for (const char32_t letter : alphabet.letters())
    tables_.letters.push_back(letter == kAnyLetter ? "" : to_utf8({&letter, 1}));
  for (const char32_t letter : pattern) tables_.pattern.push_back(alphabet.number_of(letter) - 1);
  tables_.letter_streams.resize(tables_.letters.size());
  tables_.cells.resize(3 * (edits + 1));
}

void BitSweep::run(std::string_view text, LineEnds& ends) {
  static const auto kKernel = EMEND_SIMD_SELECT(sweep);
  tables_.carries.assign(2 * tables_.pattern.size() * (tables_.edits + 1), {});
  if (!text.empty()) kKernel(text, tables_, ends);
}

double BitSweep::cycles_per_byte() const {
  constexpr double kCyclesPerCell = 5.0 / 256;
  constexpr double kCyclesPerLetter = 12.0 / 256;
  constexpr size_t kOtherStreams = 3;
  const size_t rows =
      tables_.pattern.size() - (tables_.metric == Metric::kHamming ? 0 : tables_.edits);
  return kCyclesPerCell * rows * (tables_.edits + 1) +
         kCyclesPerLetter * (tables_.letters.size() + kOtherStreams);
}

}  // namespace emend
#endif
