#pragma once

#include <string_view>

#include "platform/system_file.h"

namespace emend {

// False where a mapping is only a copy of the whole file.
#ifdef __EMSCRIPTEN__
inline constexpr bool kIsMappingCheap = false;
#else
inline constexpr bool kIsMappingCheap = true;
#endif

// A regular file's first `size` bytes, which must be more than none. Reading them ends the process
// if the file has since been cut short.
class FileMapping {
 public:
  FileMapping(const SystemFile& file, size_t size);
  FileMapping(const FileMapping&) = delete;
  FileMapping& operator=(const FileMapping&) = delete;
  ~FileMapping();

  std::string_view bytes() const { return {static_cast<const char*>(start_), size_}; }

 private:
  void* start_;
  size_t size_;
};

}  // namespace emend
