#include "platform/page_buffer.h"

#include <cstdlib>
#include <new>

namespace emend {
namespace {

constexpr size_t kPageSize = 4096;

}  // namespace

PageBuffer::PageBuffer(size_t size) : mapped_size_((size / kPageSize + 1) * kPageSize) {
  mapping_ = std::aligned_alloc(kPageSize, mapped_size_);
  if (mapping_ == nullptr) throw std::bad_alloc();
  data_ = static_cast<char*>(mapping_);
}

PageBuffer::~PageBuffer() { std::free(mapping_); }

ZeroedPages::ZeroedPages(size_t size) : data_(std::calloc(size, 1)), size_(size) {
  if (data_ == nullptr && size_ > 0) throw std::bad_alloc();
}

ZeroedPages::~ZeroedPages() { std::free(data_); }

}  // namespace emend
