#include "support/page_buffer.h"

#include <sys/mman.h>

#include <algorithm>
#include <cstdint>
#include <new>

namespace emend {
namespace {

constexpr size_t kHugePageSize = 2 << 20;
// Clearing a huge page takes about as long as setting up this much in small ones.
constexpr size_t kWorthAHugePage = 384 << 10;

}  // namespace

PageBuffer::PageBuffer(size_t size) {
  const size_t huge_size = (size + kHugePageSize - kWorthAHugePage) / kHugePageSize * kHugePageSize;
  const size_t slack = huge_size > 0 ? kHugePageSize : 1;
  mapped_size_ = std::max(size, huge_size) + slack;
  mapping_ =
      mmap(nullptr, mapped_size_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapping_ == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
  data_ = static_cast<char*>(mapping_) + -reinterpret_cast<uintptr_t>(mapping_) % slack;
  // Both are only hints.
  if (huge_size > 0) madvise(data_, huge_size, MADV_HUGEPAGE);
#ifdef MADV_POPULATE_WRITE
  madvise(data_, size, MADV_POPULATE_WRITE);
#endif
}

PageBuffer::~PageBuffer() { munmap(mapping_, mapped_size_); }

}  // namespace emend
