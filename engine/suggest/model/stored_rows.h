#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "support/bytes.h"

namespace emend::ranking {

// Rows of different lengths, stored end to end. A row that is absent, or that a damaged file places
// outside the items, is empty.
template <typename Item>
class StoredRows {
 public:
  class Builder {
   public:
    void add(const Item& item) { items_.push_back(item); }
    template <typename Items>
    void add_row(const Items& items) {
      items_.insert(items_.end(), std::begin(items), std::end(items));
      end_row();
    }
    void end_row() { starts_.push_back(static_cast<uint32_t>(items_.size())); }
    uint32_t row_count() const { return static_cast<uint32_t>(starts_.size() - 1); }
    void write(ByteWriter& writer) const {
      writer.put_array(starts_);
      writer.put_array(items_);
    }

   private:
    std::vector<uint32_t> starts_{0};
    std::vector<Item> items_;
  };

  StoredRows() = default;
  explicit StoredRows(ByteReader& reader)
      : starts_(reader.get_array<uint32_t>()), items_(reader.get_array<Item>()) {}

  std::span<const Item> operator[](size_t row) const {
    if (row + 1 >= starts_.size()) return {};
    const uint32_t start = starts_[row];
    const uint32_t end = starts_[row + 1];
    return start <= end && end <= items_.size() ? items_.subspan(start, end - start)
                                                : std::span<const Item>();
  }

  std::span<const Item> items() const { return items_; }
  // Counts through all rows.
  size_t index_of(const Item& item) const { return static_cast<size_t>(&item - items_.data()); }

 private:
  std::span<const uint32_t> starts_;
  std::span<const Item> items_;
};

}  // namespace emend::ranking
