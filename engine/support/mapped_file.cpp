#include "support/mapped_file.h"

#include <sys/mman.h>

#include "support/error.h"
#include "support/file.h"

namespace emend {

MappedFile::MappedFile(const std::filesystem::path& path) {
  const File file = File::open_for_reading(path);
  const size_t size = file.size().value_or(0);
  if (size == 0) {
    file.read_rest(copy_);
    bytes_ = copy_;
    return;
  }
  mapping_ = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.descriptor(), 0);
  if (mapping_ == MAP_FAILED) throw_system_error(path, "map");  // NOLINT(performance-no-int-to-ptr)
  bytes_ = {static_cast<const char*>(mapping_), size};
}

MappedFile::~MappedFile() {
  if (mapping_ != nullptr) munmap(mapping_, bytes_.size());
}

}  // namespace emend
