#pragma once

#include <bit>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "support/bytes.h"
#include "support/hash.h"

namespace emend::ranking {

constexpr uint64_t extend_hash(uint64_t hash, uint64_t value) { return mix_bits(hash + value + 1); }

template <typename Text>
constexpr uint64_t hash_text(const Text& text, uint64_t hash = 0) {
  for (const auto unit : text) hash = extend_hash(hash, unit);
  return hash;
}

// A stored map from hashes to numbers. It keeps a fingerprint of each key, as wide as `Number`, in
// place of the key, so it finds an absent key about once in 2^width look-ups.
template <typename Number>
class HashIndex {
 public:
  HashIndex() = default;
  explicit HashIndex(ByteReader& reader) : slots_(reader.get_array<Slot>()) {
    reader.require(std::has_single_bit(slots_.size()), "a hash table has the wrong size");
  }

  static void write(const std::vector<std::pair<uint64_t, Number>>& entries, ByteWriter& writer) {
    std::vector<Slot> slots(std::bit_ceil(entries.size() * 3 / 2 + 1));
    for (const auto& [hash, value] : entries) {
      size_t index = hash & (slots.size() - 1);
      while (slots[index].fingerprint != 0) index = (index + 1) & (slots.size() - 1);
      slots[index] = {fingerprint_of(hash), value};
    }
    writer.put_array(slots);
  }

  std::optional<Number> find(uint64_t hash) const {
    const Number fingerprint = fingerprint_of(hash);
    for (size_t step = 0; step < slots_.size(); ++step) {
      const Slot& slot = slots_[(hash + step) & (slots_.size() - 1)];
      if (slot.fingerprint == fingerprint) return slot.value;
      if (slot.fingerprint == 0) break;
    }
    return std::nullopt;
  }

 private:
  struct Slot {
    Number fingerprint = 0;
    Number value = 0;
  };

  static Number fingerprint_of(uint64_t hash) {
    return static_cast<Number>(hash >> (64 - std::numeric_limits<Number>::digits)) | 1;
  }

  std::span<const Slot> slots_;
};

}  // namespace emend::ranking
