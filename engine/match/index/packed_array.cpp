#include "match/index/packed_array.h"

#include <bit>
#include <cstring>

namespace emend::matching {
namespace {

// A wider number might not lie within one load of eight bytes, unless it fills them.
constexpr unsigned kWidestPacked = 56;
constexpr unsigned kFullWidth = 64;

uint64_t packed_size(uint64_t count, unsigned width) {
  return count * width / 8 + sizeof(uint64_t);
}

}  // namespace

PackedArray::PackedArray(ByteReader& reader) : header_(reader.get<Header>()) {
  const std::string_view bits = reader.get_string();
  reader.require(header_.width <= kFullWidth && header_.shift < kFullWidth &&
                     bits.size() == packed_size(header_.count, header_.width),
                 "an array has the wrong size");
  mask_ = header_.width == kFullWidth ? ~uint64_t{0} : (uint64_t{1} << header_.width) - 1;
  bits_ = bits.data();
}

void PackedArray::write(ByteWriter& writer, std::span<const uint64_t> numbers) {
  Header header{numbers.empty() ? 0 : std::ranges::min(numbers),
                static_cast<uint32_t>(numbers.size()), 0, 0};
  uint64_t used = 0;
  for (const uint64_t number : numbers) used |= number - header.least;
  header.shift = used == 0 ? 0 : std::countr_zero(used);
  header.width = std::bit_width(used >> header.shift);
  if (header.width > kWidestPacked) header.width = kFullWidth;

  std::string bits(packed_size(header.count, header.width), '\0');
  uint64_t bit = 0;
  for (const uint64_t number : numbers) {
    char* const place = bits.data() + bit / 8;
    const uint64_t merged =
        load_unaligned<uint64_t>(place) | (number - header.least) >> header.shift << (bit % 8);
    std::memcpy(place, &merged, sizeof merged);
    bit += header.width;
  }
  writer.put(header);
  writer.put_string(bits);
}

PackedRows::PackedRows(ByteReader& reader) : starts_(reader), bytes_(reader.get_string()) {
  // No row is empty, so a small file cannot claim billions of them.
  reader.require(starts_.size() > 0 && size() <= bytes_.size(), "a table has the wrong size");
}

void PackedRows::Writer::write(ByteWriter& writer) const {
  PackedArray::write(writer, starts_);
  writer.put_string(bytes_);
}

}  // namespace emend::matching
