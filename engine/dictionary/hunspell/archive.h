#pragma once

// Stores plain values, strings, vectors, and structs that list their members in `fields`.

#include <string>
#include <string_view>
#include <type_traits>

#include "support/bytes.h"

namespace emend::hunspell {

template <typename T>
concept Unpadded = std::has_unique_object_representations_v<T>;

template <typename T>
concept Sequence = requires {
  typename T::value_type;
};

class ArchiveWriter {
 public:
  template <typename... Values>
  void operator()(const Values&... values) {
    (put(values), ...);
  }
  std::string take() { return writer_.take(); }

 private:
  template <typename T>
  void put(const T& value) {
    if constexpr (Unpadded<T>) {
      writer_.put(value);
    } else if constexpr (!Sequence<T>) {
      T::fields(value, *this);
    } else if constexpr (Unpadded<typename T::value_type>) {
      writer_.put_array(value);
    } else {
      writer_.put<uint64_t>(value.size());
      for (const auto& item : value) put(item);
    }
  }

  ByteWriter writer_;
};

class ArchiveReader {
 public:
  ArchiveReader(std::string_view bytes, std::string_view source) : reader_(bytes, source) {}

  template <typename... Values>
  void operator()(Values&... values) {
    (get(values), ...);
  }

 private:
  void get(bool& value) { value = reader_.get<uint8_t>() != 0; }

  template <typename T>
  void get(T& value) {
    if constexpr (Unpadded<T>) {
      value = reader_.get<T>();
    } else if constexpr (!Sequence<T>) {
      T::fields(value, *this);
    } else if constexpr (Unpadded<typename T::value_type>) {
      const auto items = reader_.get_array<typename T::value_type>();
      value.assign(items.data(), items.data() + items.size());
    } else {
      value.clear();
      for (auto left = reader_.get<uint64_t>(); left > 0; --left) get(value.emplace_back());
    }
  }

  ByteReader reader_;
};

template <typename T>
std::string to_archive(const T& value) {
  ArchiveWriter writer;
  writer(value);
  return writer.take();
}

// Throws unless the result's `is_sound` holds, so that its indexes need no further checks.
template <typename T>
T from_archive(std::string_view bytes, std::string_view source) {
  T value;
  ArchiveReader(bytes, source)(value);
  if (!value.is_sound()) throw_damaged(source, "its affix tables do not hold together");
  return value;
}

}  // namespace emend::hunspell
