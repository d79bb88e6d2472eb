#pragma once

#include <sys/mman.h>

#include <cstdint>
#include <new>

namespace emend {

// Remembers a number from 1 to 3 for each 64-bit hash, until another hash takes its slot.
class HashCache {
 public:
  static constexpr unsigned kAbsent = 0;

  // Mapped, so that a short text pays only for the pages that it touches.
  HashCache()
      : slots_(static_cast<uint64_t*>(
            mmap(nullptr, kBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
    if (slots_ == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
  }
  HashCache(const HashCache&) = delete;
  HashCache& operator=(const HashCache&) = delete;
  ~HashCache() { munmap(slots_, kBytes); }

  unsigned find(uint64_t hash) const {
    const uint64_t difference = slots_[hash >> (64 - kSlotBits)] ^ (hash & ~kValueMask);
    return difference <= kValueMask ? difference : kAbsent;
  }
  void store(uint64_t hash, unsigned value) {
    slots_[hash >> (64 - kSlotBits)] = (hash & ~kValueMask) | value;
  }

 private:
  static constexpr unsigned kSlotBits = 16;
  static constexpr size_t kBytes = sizeof(uint64_t) << kSlotBits;
  static constexpr uint64_t kValueMask = 3;

  uint64_t* slots_;
};

}  // namespace emend
