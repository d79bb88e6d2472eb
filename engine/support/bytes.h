#pragma once

// Reading and writing the little-endian data of stored formats.

#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "support/error.h"

namespace emend {

static_assert(std::endian::native == std::endian::little, "stored arrays are used in place");

template <typename T>
T load_unaligned(const void* source) {
  T value;
  std::memcpy(&value, source, sizeof value);
  return value;
}

// The lowest set bit is in the first of the eight `bytes` that equals `wanted`; 0 if none does. A
// borrow may mark later bytes wrongly.
constexpr uint64_t mark_equal_bytes(uint64_t bytes, uint8_t wanted) {
  constexpr uint64_t kOnes = 0x0101010101010101;
  const uint64_t difference = bytes ^ (kOnes * wanted);
  return (difference - kOnes) & ~difference & (kOnes << 7U);
}

// Values must have no padding, or the same input would not give the same bytes.
class ByteWriter {
 public:
  template <typename T>
  void put(const T& value) {
    static_assert(std::is_trivially_copyable_v<T>);
    bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
  }

  // A count, then the items aligned for use in place.
  template <typename Items>
  void put_array(const Items& items) {
    put<uint64_t>(std::size(items));
    align(alignof(typename Items::value_type));
    if (std::size(items) == 0) return;
    bytes_.append(reinterpret_cast<const char*>(std::data(items)),
                  std::size(items) * sizeof(typename Items::value_type));
  }

  void put_string(std::string_view text) { put_array(text); }
  void put_raw(std::string_view bytes) { bytes_.append(bytes); }
  void align(size_t multiple) { bytes_.append((multiple - size() % multiple) % multiple, '\0'); }
  size_t size() const { return bytes_.size(); }
  std::string take() { return std::move(bytes_); }

 private:
  std::string bytes_;
};

// Reads what ByteWriter wrote, in place. `bytes` must be aligned as its arrays need. `source` names
// the file in errors, and must outlive the reader.
class ByteReader {
 public:
  ByteReader(std::string_view bytes, std::string_view source) : bytes_(bytes), source_(source) {}

  template <typename T>
  T get() {
    return load_unaligned<T>(get_raw(sizeof(T)).data());
  }

  template <typename T>
  std::span<const T> get_array() {
    const auto count = get<uint64_t>();
    align(alignof(T));
    require(count <= bytes_.size() / sizeof(T), "an array is longer than its section");
    const char* items = get_raw(count * sizeof(T)).data();
    require(reinterpret_cast<uintptr_t>(items) % alignof(T) == 0, "an array is misaligned");
    return {reinterpret_cast<const T*>(items), count};
  }

  std::string_view get_string() { return get_raw(get<uint64_t>()); }

  std::string_view get_raw(size_t size) {
    require(size <= bytes_.size() - position_, "a section ends too early");
    position_ += size;
    return bytes_.substr(position_ - size, size);
  }

  void align(size_t multiple) { get_raw((multiple - position_ % multiple) % multiple); }
  bool at_end() const { return position_ == bytes_.size(); }

  // Reports the file as damaged unless `condition` holds.
  void require(bool condition, std::string_view fault) const {
    if (!condition) throw_damaged(source_, fault);
  }

 private:
  std::string_view bytes_;
  std::string_view source_;
  size_t position_ = 0;
};

}  // namespace emend
