#pragma once

// The pieces that an .emx file is made of. Whatever the bytes hold, no access leaves them.

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "support/bytes.h"

namespace emend::matching {

// Numbers in as few bits as their range needs, read in place.
class PackedArray {
 public:
  explicit PackedArray(ByteReader& reader);
  static void write(ByteWriter& writer, std::span<const uint64_t> numbers);

  uint32_t size() const { return header_.count; }

  // `index` is below size().
  uint64_t operator[](uint32_t index) const {
    const uint64_t bit = uint64_t{index} * header_.width;
    const uint64_t bits = load_unaligned<uint64_t>(bits_ + bit / 8) >> (bit % 8);
    return header_.least + ((bits & mask_) << header_.shift);
  }

 private:
  struct Header {
    uint64_t least;
    uint32_t count;
    uint16_t width;
    uint16_t shift;  // The low bits in which no two numbers differ.
  };

  Header header_;
  uint64_t mask_ = 0;
  const char* bits_ = nullptr;
};

// Strings of bytes, one after another.
class PackedRows {
 public:
  explicit PackedRows(ByteReader& reader);

  class Writer {
   public:
    // What is appended to it belongs to the row that ends next.
    std::string& bytes() { return bytes_; }
    void end_row() { starts_.push_back(bytes_.size()); }
    void write(ByteWriter& writer) const;

   private:
    std::string bytes_;
    std::vector<uint64_t> starts_{0};
  };

  uint32_t size() const { return starts_.size() - 1; }
  // Rows [first, last) together. Both are at most size().
  std::string_view rows(uint32_t first, uint32_t last) const {
    const uint64_t end = std::min<uint64_t>(starts_[last], bytes_.size());
    const uint64_t begin = std::min(starts_[first], end);
    return {bytes_.data() + begin, static_cast<size_t>(end - begin)};
  }
  std::string_view operator[](uint32_t row) const { return rows(row, row + 1); }

 private:
  PackedArray starts_;
  std::string_view bytes_;
};

// Seven bits to a byte, the lowest first.
inline void append_varint(std::string& bytes, uint32_t number) {
  for (; number >= 0x80; number >>= 7) bytes.push_back(static_cast<char>(number | 0x80));
  bytes.push_back(static_cast<char>(number));
}

inline uint32_t take_varint(std::string_view& bytes) {
  uint32_t number = 0;
  for (unsigned shift = 0; shift < 32 && !bytes.empty(); shift += 7) {
    const auto byte = static_cast<uint8_t>(bytes.front());
    bytes.remove_prefix(1);
    number |= static_cast<uint32_t>(byte & 0x7F) << shift;
    if (byte < 0x80) break;
  }
  return number;
}

}  // namespace emend::matching
