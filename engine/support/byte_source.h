#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "support/file.h"

namespace emend {

// Bytes in memory, or a file, or bytes that were read ahead and then the rest of their file. The
// bytes must outlive this. Nothing is read after the end, where a terminal would wait for more.
class ByteSource {
 public:
  explicit ByteSource(File file) : file_(std::move(file)) {}
  explicit ByteSource(std::string_view bytes, std::optional<File> rest = std::nullopt)
      : bytes_(bytes), file_(std::move(rest)) {}

  // Before any is read. Nothing if it cannot be told.
  std::optional<size_t> size() const;

  // As those of File.
  size_t read_some(char* buffer, size_t capacity);
  bool fill(std::string& bytes, size_t size);
  // `name` is for the refusal.
  void read_rest(std::string& bytes, const SizeLimit& limit, const std::string& name);

 private:
  std::string_view take(size_t most);

  std::string_view bytes_;
  std::optional<File> file_;
};

}  // namespace emend
