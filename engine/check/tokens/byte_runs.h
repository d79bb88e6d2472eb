#pragma once

// Finding and hashing the stretches of bytes that may be words, without decoding them.

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "support/bytes.h"

namespace emend {

// Bytes beyond ASCII count as letters in both.
enum class RunRule {
  kWords,  // Letters, digits, underscores and apostrophes: no token crosses the end of such a run.
  kParts,  // Letters alone, cut before a capital that follows a small letter.
};

struct BlockRuns {
  static constexpr size_t kBlockSize = 2048;
  // Runs are written several at a time, some of them past the count.
  static constexpr size_t kCapacity = kBlockSize + 16;

  std::array<uint16_t, kCapacity> begins;
  std::array<uint16_t, kCapacity> ends;
};

// `block` has at most kBlockSize bytes. Returns the number of runs.
size_t find_block_runs(std::string_view block, RunRule rule, BlockRuns& runs);

// Calls `visit(base, runs, count)` for each block of the text. No run is cut by a block's end,
// unless it is longer than a block.
template <typename Visit>
void for_each_block_of_runs(std::string_view text, RunRule rule, const Visit& visit) {
  BlockRuns runs;
  for (size_t base = 0; base < text.size();) {
    const std::string_view block = text.substr(base, BlockRuns::kBlockSize);
    size_t count = find_block_runs(block, rule, runs);
    size_t used = block.size();
    if (base + used < text.size() && count > 0 && runs.ends[count - 1] == used &&
        runs.begins[count - 1] > 0) {
      used = runs.begins[--count];
    }
    visit(base, runs, count);
    base += used;
  }
}

// Calls `visit(begin, end)` for each run.
template <typename Visit>
void for_each_byte_run(std::string_view text, RunRule rule, const Visit& visit) {
  for_each_block_of_runs(text, rule, [&](size_t base, const BlockRuns& runs, size_t count) {
    for (size_t index = 0; index < count; ++index) {
      visit(base + runs.begins[index], base + runs.ends[index]);
    }
  });
}

inline constexpr uint64_t kFoldAsciiCase = 0x2020202020202020;

inline constexpr size_t kHashStep = 16;

// Mixes the first `size` of 16 bytes into `seed`.
[[gnu::always_inline]] inline uint64_t absorb_bytes(const char* bytes, size_t size, uint64_t seed,
                                                    uint64_t set_bits) {
  static constexpr std::array<uint8_t, 2 * kHashStep> kMasks = {
      255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255};
  __extension__ using Wide = unsigned __int128;
  const uint8_t* mask = kMasks.data() + kHashStep - size;
  const uint64_t low =
      (load_unaligned<uint64_t>(bytes) | set_bits) & load_unaligned<uint64_t>(mask);
  const uint64_t high =
      (load_unaligned<uint64_t>(bytes + 8) | set_bits) & load_unaligned<uint64_t>(mask + 8);
  const Wide product = Wide{low ^ 0xA0761D6478BD642F} * (high ^ 0xE7037ED1A0B428DB ^ seed);
  return static_cast<uint64_t>(product) ^ static_cast<uint64_t>(product >> 64);
}

[[gnu::noinline]] inline uint64_t hash_any_bytes(std::string_view bytes, uint64_t seed,
                                                 uint64_t set_bits) {
  for (; bytes.size() > kHashStep; bytes.remove_prefix(kHashStep)) {
    seed = absorb_bytes(bytes.data(), kHashStep, seed, set_bits);
  }
  char padded[kHashStep] = {};
  bytes.copy(padded, kHashStep);
  return absorb_bytes(padded, bytes.size(), seed, set_bits);
}

// A hash wide enough to stand for the run itself. `set_bits` is put over every eight bytes. The
// seed must be 0 or look random, or it could cancel a difference between two runs. The bytes after
// the run are loaded, where `text` has them, but do not count.
[[gnu::always_inline]] inline uint64_t hash_byte_run(std::string_view text, size_t begin,
                                                     size_t end, uint64_t seed,
                                                     uint64_t set_bits = 0) {
  if (end - begin <= kHashStep && begin + kHashStep <= text.size()) [[likely]] {
    return absorb_bytes(text.data() + begin, end - begin, seed, set_bits);
  }
  return hash_any_bytes({text.data() + begin, end - begin}, seed, set_bits);
}

}  // namespace emend
