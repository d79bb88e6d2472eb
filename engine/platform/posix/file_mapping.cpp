#include "platform/file_mapping.h"

#include <sys/mman.h>

#include "platform/error.h"

namespace emend {

FileMapping::FileMapping(const SystemFile& file, size_t size)
    : start_(mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.descriptor(), 0)), size_(size) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  if (start_ == MAP_FAILED) throw_system_error(file.path(), "map");
}

FileMapping::~FileMapping() { munmap(start_, size_); }

}  // namespace emend
