#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace emend::document {

// What may be unpacked from one document, pictures apart. A long novel takes about 10 MB.
inline constexpr size_t kMaxUnpackedBytes = size_t{256} << 20;

[[noreturn]] void throw_unpacked_too_large();

// A ZIP archive in memory, read with libzip. Its errors do not name the file.
class Archive {
 public:
  // `bytes` must outlive this.
  explicit Archive(std::string_view bytes);

  std::vector<std::string> names() const;
  // Nothing if there is no such member.
  std::optional<std::string> read(const std::string& name);

 private:
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  size_t unpacked_ = 0;
  std::unique_lock<std::mutex> turn_;  // Held once much has been unpacked.
};

}  // namespace emend::document
