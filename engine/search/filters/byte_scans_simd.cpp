#include <algorithm>
#include <bit>
#include <cstring>

#include "search/filters/byte_scans.h"
#include "support/strings.h"

// clang-format off
#include "support/simd.h"
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/filters/byte_scans_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include "search/filters/word_bits-inl.h"
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace emend::HWY_NAMESPACE {

size_t find_probes(std::string_view text, size_t from, const Probes& probes) {
  if (text.size() < probes.piece_size) return text.size();
  const size_t starts = text.size() - probes.piece_size + 1;
  const auto* bytes = reinterpret_cast<const uint8_t*>(text.data());
  const auto [first, second, third] = probes.places;
  const auto first_byte = hn::Set(Bytes(), probes.bytes[0]);
  const auto second_byte = hn::Set(Bytes(), probes.bytes[1]);
  const auto third_byte = hn::Set(Bytes(), probes.bytes[2]);
  for (; from + kWordBytes <= starts; from += kWordBytes) {
    uint64_t hits = 0;
#pragma GCC unroll 4
    for (size_t part = 0; part < kWordBytes; part += hn::Lanes(Bytes())) {
      const uint8_t* at = bytes + from + part;
      const auto both =
          hn::And(hn::Eq(load(at + first), first_byte), hn::Eq(load(at + second), second_byte));
      hits |= bits_of(hn::And(both, hn::Eq(load(at + third), third_byte))) << part;
    }
    if (hits != 0) return from + std::countr_zero(hits);
  }
  for (; from < starts; ++from) {
    const uint8_t* at = bytes + from;
    if (at[first] == probes.bytes[0] && at[second] == probes.bytes[1] &&
        at[third] == probes.bytes[2])
      return from;
  }
  return text.size();
}

// A letter of four bytes is unusual at its first, so only the shorter ones need to be followed.
constexpr size_t kLookBehind = 2;

HWY_INLINE uint64_t invalid_bytes(const uint8_t* word) {
  uint64_t invalid = 0;
#pragma GCC unroll 4
  for (size_t part = 0; part < kWordBytes; part += hn::Lanes(Bytes())) {
    const uint8_t* at = word + part;
    const auto must_continue =
        hn::Or(is_between(load(at - 1), 0xC0, 0xFF), is_between(load(at - 2), 0xE0, 0xFF));
    invalid |= bits_of(hn::Or(hn::Xor(must_continue, is_between(load(at), 0x80, 0xBF)),
                              is_between(load(at), 0xC0, 0xC1)))
               << part;
  }
  return invalid;
}

HWY_INLINE uint64_t unstable_bytes(const uint8_t* word) {
  uint64_t unstable = 0;
#pragma GCC unroll 4
  for (size_t part = 0; part < kWordBytes; part += hn::Lanes(Bytes())) {
    const uint8_t* at = word + part;
    const auto byte = load(at);
    const auto is_plain = hn::Or(hn::Or(is_between(byte, 0xCE, 0xD5), is_between(byte, 0xE4, 0xE9)),
                                 is_byte(at, 0xE2));
    // Of what those first bytes begin, U+0387, U+0483 to U+0487, U+2000, U+2001 and some from
    // U+2040 on can change.
    const auto is_mark =
        hn::And(hn::Or(is_byte(at - 1, 0xCE), is_byte(at - 1, 0xD2)), is_between(byte, 0x83, 0x87));
    const auto is_symbol = hn::Or(hn::And(is_byte(at - 1, 0xE2), is_between(byte, 0x81, 0xBF)),
                                  hn::And(is_byte(at - 2, 0xE2), is_between(byte, 0x80, 0x81)));
    unstable |= bits_of(hn::Or(hn::Or(is_mark, is_symbol),
                               hn::AndNot(is_plain, is_between(byte, 0xCC, 0xFF))))
                << part;
  }
  return unstable;
}

// The greatest byte in each lane, over the word and the bytes just before it.
HWY_INLINE hn::Vec<Bytes> greatest_bytes(const uint8_t* word) {
  auto greatest = load(word - kLookBehind);
  for (size_t back = hn::Lanes(Bytes()); back < kLookBehind; ++back)
    greatest = hn::Max(greatest, load(word - back));
#pragma GCC unroll 4
  for (size_t part = 0; part < kWordBytes; part += hn::Lanes(Bytes()))
    greatest = hn::Max(greatest, load(word + part));
  return greatest;
}

// Greek and the combining marks lie between Latin and Cyrillic.
HWY_INLINE bool has_marks_or_greek(const uint8_t* word) {
  auto any = is_between(load(word - 1), 0xCC, 0xCE);
#pragma GCC unroll 4
  for (size_t part = 0; part < kWordBytes; part += hn::Lanes(Bytes()))
    any = hn::Or(any, is_between(load(word + part), 0xCC, 0xCE));
  return !hn::AllFalse(Bytes(), any);
}

HWY_INLINE uint64_t unusual_bytes(const uint8_t* word, bool minds_invalid_bytes) {
  const auto greatest = greatest_bytes(word);
  if (hn::AllFalse(Bytes(), is_between(greatest, 0x80, 0xFF))) return 0;
  const bool is_usual =
      hn::AllFalse(Bytes(), is_between(greatest, 0xD2, 0xFF)) && !has_marks_or_greek(word);
  return (is_usual ? 0 : unstable_bytes(word)) | (minds_invalid_bytes ? invalid_bytes(word) : 0);
}

size_t find_unusual_byte(std::string_view text, size_t from, bool minds_invalid_bytes) {
  const auto* bytes = reinterpret_cast<const uint8_t*>(text.data());
  for (; from < text.size(); from += kWordBytes) {
    for (; from >= kLookBehind && from + kWordBytes < text.size(); from += kWordBytes) {
      if (const uint64_t unusual = unusual_bytes(bytes + from, minds_invalid_bytes))
        return from + std::countr_zero(unusual);
    }
    uint8_t padded[kLookBehind + kWordBytes] = {};
    const size_t behind = std::min(from, kLookBehind);
    std::memcpy(padded + kLookBehind - behind, bytes + from - behind,
                behind + std::min(kWordBytes, text.size() - from));
    if (const uint64_t unusual = unusual_bytes(padded + kLookBehind, minds_invalid_bytes))
      return std::min(text.size(), from + std::countr_zero(unusual));
  }
  return text.size();
}

void copy_in_ascii_lower_case(std::string_view text, char* copy) {
  size_t place = 0;
  for (; place + hn::Lanes(Bytes()) <= text.size(); place += hn::Lanes(Bytes())) {
    const auto bytes = load(reinterpret_cast<const uint8_t*>(text.data()) + place);
    const auto case_bits =
        hn::IfThenElseZero(is_between(bytes, 'A', 'Z'), hn::Set(Bytes(), 'a' - 'A'));
    hn::StoreU(hn::Or(bytes, case_bits), Bytes(), reinterpret_cast<uint8_t*>(copy) + place);
  }
  for (; place < text.size(); ++place) copy[place] = to_ascii_lower(text[place]);
}

size_t count_line_feeds(std::string_view text) {
  const auto* bytes = reinterpret_cast<const uint8_t*>(text.data());
  size_t count = 0;
  size_t place = 0;
  for (; place + hn::Lanes(Bytes()) <= text.size(); place += hn::Lanes(Bytes())) {
    count += hn::CountTrue(Bytes(), is_byte(bytes + place, '\n'));
  }
  return count + std::count(text.begin() + place, text.end(), '\n');
}

}  // namespace emend::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace emend {

size_t find_probes(std::string_view text, size_t from, const Probes& probes) {
  static const auto kKernel = EMEND_SIMD_SELECT(find_probes);
  return kKernel(text, from, probes);
}

size_t find_unusual_byte(std::string_view text, size_t from, bool minds_invalid_bytes) {
  static const auto kKernel = EMEND_SIMD_SELECT(find_unusual_byte);
  return kKernel(text, from, minds_invalid_bytes);
}

void copy_in_ascii_lower_case(std::string_view text, char* copy) {
  static const auto kKernel = EMEND_SIMD_SELECT(copy_in_ascii_lower_case);
  kKernel(text, copy);
}

size_t count_line_feeds(std::string_view text) {
  static const auto kKernel = EMEND_SIMD_SELECT(count_line_feeds);
  return kKernel(text);
}

}  // namespace emend
#endif
