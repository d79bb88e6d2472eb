// From 64 bytes to 64 bits. Highway includes this once for each instruction set, hence the guard
// that toggles.
#if defined(EMEND_SEARCH_WORD_BITS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef EMEND_SEARCH_WORD_BITS_INL_H
#undef EMEND_SEARCH_WORD_BITS_INL_H
#else
#define EMEND_SEARCH_WORD_BITS_INL_H
#endif

#include <hwy/highway.h>

#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace emend::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr size_t kWordBytes = 64;
using Bytes = hn::CappedTag<uint8_t, kWordBytes>;

HWY_INLINE hn::Vec<Bytes> load(const uint8_t* at) { return hn::LoadU(Bytes(), at); }

HWY_INLINE hn::Mask<Bytes> is_byte(const uint8_t* at, uint8_t byte) {
  return hn::Eq(load(at), hn::Set(Bytes(), byte));
}

// For a range of at most 128. It is moved to the bottom of the signed bytes, since x86 compares
// only those.
HWY_INLINE hn::Mask<Bytes> is_between(hn::Vec<Bytes> bytes, uint8_t least, uint8_t most) {
  const hn::RebindToSigned<Bytes> signed_bytes;
  const auto moved = hn::BitCast(
      signed_bytes, hn::Add(bytes, hn::Set(Bytes(), static_cast<uint8_t>(0x80 - least))));
  return hn::RebindMask(
      Bytes(), hn::Lt(moved, hn::Set(signed_bytes, static_cast<int8_t>(most - least - 127))));
}

HWY_INLINE uint64_t bits_of(hn::Mask<Bytes> mask) {
  uint64_t bits = 0;
  hn::StoreMaskBits(Bytes(), mask, reinterpret_cast<uint8_t*>(&bits));
  return bits;
}

}  // namespace emend::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
