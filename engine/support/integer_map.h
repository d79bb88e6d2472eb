#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "support/hash.h"

namespace emend {

// An open-addressing map for memo tables, several times faster than std::unordered_map. Keys are
// any number but the largest. Pointers to values last until the next insertion.
template <typename Value>
class IntegerMap {
 public:
  const Value* find(uint64_t key) const {
    const Slot& slot = slots_[index_of(key)];
    return slot.key == key ? &slot.value : nullptr;
  }

  Value& operator[](uint64_t key) {
    if (size_ * 2 >= slots_.size()) grow();
    Slot& slot = slots_[index_of(key)];
    size_ += slot.key != key;
    slot.key = key;
    return slot.value;
  }

  void prefetch(uint64_t key) const { __builtin_prefetch(&slots_[home_of(key)]); }

  size_t size() const { return size_; }

  // In no useful order. The stride keeps a copy into a smaller map from filling it end to end.
  template <typename Visit>
  void for_each(const Visit& visit) const {
    constexpr size_t kOddStride = 0x9E3779B1;
    for (size_t step = 0; step < slots_.size(); ++step) {
      const Slot& slot = slots_[step * kOddStride & (slots_.size() - 1)];
      if (slot.key != kFree) visit(slot.key, slot.value);
    }
  }

 private:
  static constexpr uint64_t kFree = ~uint64_t{0};

  struct Slot {
    uint64_t key = kFree;
    Value value{};
  };

  size_t home_of(uint64_t key) const { return mix_bits(mix_bits(key)) & (slots_.size() - 1); }

  size_t index_of(uint64_t key) const {
    const size_t mask = slots_.size() - 1;
    size_t index = home_of(key);
    while (slots_[index].key != key && slots_[index].key != kFree) index = (index + 1) & mask;
    return index;
  }

  void grow() {
    std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.size() * 2));
    for (Slot& slot : old) {
      if (slot.key != kFree) slots_[index_of(slot.key)] = std::move(slot);
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  size_t size_ = 0;
};

}  // namespace emend
