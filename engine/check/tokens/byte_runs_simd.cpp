// clang-format off
#include "support/simd.h"
#include "check/tokens/byte_runs.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "check/tokens/byte_runs_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace emend::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// One bit for each of 64 bytes.
struct ByteClasses {
  uint64_t members = 0;
  uint64_t capitals = 0;
};

template <RunRule kRule>
HWY_INLINE ByteClasses classify_bytes(const char* bytes) {
  const hn::CappedTag<int8_t, 64> lanes;
  const auto all = [&](int value) HWY_ATTR { return hn::Set(lanes, static_cast<int8_t>(value)); };
  const auto between = [&](auto values, int first, int last) HWY_ATTR {
    return hn::And(hn::Gt(values, all(first - 1)), hn::Lt(values, all(last + 1)));
  };
  const auto to_bits = [&](auto mask) HWY_ATTR {
    uint64_t bits = 0;
    hn::StoreMaskBits(lanes, mask, reinterpret_cast<uint8_t*>(&bits));
    return bits;
  };
  ByteClasses classes;
  for (size_t at = 0; at < 64; at += hn::Lanes(lanes)) {
    const auto values = hn::LoadU(lanes, reinterpret_cast<const int8_t*>(bytes + at));
    auto members = hn::Or(between(hn::Or(values, all(0x20)), 'a', 'z'), hn::Lt(values, all(0)));
    if constexpr (kRule == RunRule::kWords) {
      members = hn::Or(hn::Or(members, between(values, '0', '9')),
                       hn::Or(hn::Eq(values, all('_')), hn::Eq(values, all('\''))));
    } else {
      classes.capitals |= to_bits(between(values, 'A', 'Z')) << at;
    }
    classes.members |= to_bits(members) << at;
  }
  return classes;
}

// Writes in batches whatever the count, since a branch for each bit would be mispredicted.
HWY_INLINE uint16_t* write_positions(uint64_t bits, size_t base, uint16_t* output) {
  constexpr uint64_t kGuard = uint64_t{1} << 63;
  constexpr size_t kBatch = 12;
  uint16_t* const end = output + hwy::PopCount(bits);
  for (; output < end; output += kBatch) {
#pragma GCC unroll 12
    for (size_t index = 0; index < kBatch; ++index, bits &= bits - 1) {
      output[index] = base + hwy::Num0BitsBelowLS1Bit_Nonzero64(bits | kGuard);
    }
  }
  return end;
}

template <RunRule kRule>
size_t find_runs_by_rule(std::string_view block, BlockRuns& runs) {
  uint16_t* begins = runs.begins.data();
  uint16_t* ends = runs.ends.data();
  ByteClasses last;
  // The zeros after the block end its last run.
  for (size_t base = 0; base <= block.size(); base += 64) {
    ByteClasses here;
    if (base + 64 <= block.size()) {
      here = classify_bytes<kRule>(block.data() + base);
    } else {
      char padded[64] = {};
      block.copy(padded, sizeof padded, base);
      here = classify_bytes<kRule>(padded);
    }
    const uint64_t after_member = here.members << 1 | last.members >> 63;
    const uint64_t after_capital = here.capitals << 1 | last.capitals >> 63;
    const uint64_t humps = here.capitals & after_member & ~after_capital;
    begins = write_positions((here.members & ~after_member) | humps, base, begins);
    ends = write_positions((~here.members & after_member) | humps, base, ends);
    last = here;
  }
  return begins - runs.begins.data();
}

size_t find_runs(std::string_view block, RunRule rule, BlockRuns& runs) {
  return rule == RunRule::kWords ? find_runs_by_rule<RunRule::kWords>(block, runs)
                                 : find_runs_by_rule<RunRule::kParts>(block, runs);
}

}  // namespace emend::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace emend {

size_t find_block_runs(std::string_view block, RunRule rule, BlockRuns& runs) {
  static const auto kernel = EMEND_SIMD_SELECT(find_runs);
  return kernel(block, rule, runs);
}

}  // namespace emend
#endif
