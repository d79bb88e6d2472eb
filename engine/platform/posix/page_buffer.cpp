#include "platform/page_buffer.h"

#include <sys/mman.h>

#include <algorithm>
#include <cstdint>
#include <new>

namespace emend {
namespace {

constexpr size_t kHugePageSize = 2 << 20;
// Clearing a huge page takes about as long as setting up this much in small ones.
constexpr size_t kWorthAHugePage = 384 << 10;

void* map_zeros(size_t size) {
  void* start = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
  return start;
}

}  // namespace

PageBuffer::PageBuffer(size_t size) {
  const size_t huge_size = (size + kHugePageSize - kWorthAHugePage) / kHugePageSize * kHugePageSize;
  const size_t slack = huge_size > 0 ? kHugePageSize : 1;
  mapped_size_ = std::max(size, huge_size) + slack;
  mapping_ = map_zeros(mapped_size_);
  data_ = static_cast<char*>(mapping_) + -reinterpret_cast<uintptr_t>(mapping_) % slack;
#ifdef __linux__
  // Both are only hints. Older C libraries lack the name MADV_POPULATE_WRITE.
  constexpr int kPopulateForWriting = 23;
  if (huge_size > 0) madvise(data_, huge_size, MADV_HUGEPAGE);
  madvise(data_, size, kPopulateForWriting);
#endif
}

PageBuffer::~PageBuffer() { munmap(mapping_, mapped_size_); }

ZeroedPages::ZeroedPages(size_t size) : data_(map_zeros(size)), size_(size) {}

ZeroedPages::~ZeroedPages() { munmap(data_, size_); }

}  // namespace emend
