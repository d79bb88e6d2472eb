#pragma once

#include <algorithm>
#include <cstdint>

#include "platform/page_buffer.h"

namespace emend {

// Remembers a number from 1 to 3 for each 64-bit hash, until two newer hashes come to its bucket.
class HashCache {
 public:
  static constexpr unsigned kAbsent = 0;

  void prefetch(uint64_t hash) const { __builtin_prefetch(bucket_of(hash)); }

  unsigned find(uint64_t hash) const {
    const uint64_t* bucket = bucket_of(hash);
    const uint64_t key = hash & ~kValueMask;
    const uint64_t difference = std::min(bucket[0] ^ key, bucket[1] ^ key);
    return difference <= kValueMask ? difference : kAbsent;
  }

  bool holds(uint64_t hash, unsigned value) const {
    const uint64_t entry = (hash & ~kValueMask) | value;
    return (int{bucket_of(hash)[0] == entry} | int{bucket_of(hash)[1] == entry}) !=
           0;  // No branch.
  }

  void store(uint64_t hash, unsigned value) {
    uint64_t* bucket = bucket_of(hash);
    if ((bucket[0] ^ hash) > kValueMask) bucket[1] = bucket[0];
    bucket[0] = (hash & ~kValueMask) | value;
  }

 private:
  static constexpr unsigned kBucketBits = 16;
  static constexpr size_t kBytes = 2 * sizeof(uint64_t) << kBucketBits;
  static constexpr uint64_t kValueMask = 3;

  uint64_t* bucket_of(uint64_t hash) const {
    return static_cast<uint64_t*>(pages_.data()) + 2 * (hash >> (64 - kBucketBits));
  }

  ZeroedPages pages_{kBytes};  // A short text pays only for the pages that it touches.
};

}  // namespace emend
