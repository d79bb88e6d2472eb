#pragma once

#include <cstddef>

namespace emend {

// Memory that is about to be filled from end to end. It starts on a page, and where it can it takes
// huge pages, which makes reading a file into it nearly as quick as mapping the file.
class PageBuffer {
 public:
  explicit PageBuffer(size_t size);
  PageBuffer(const PageBuffer&) = delete;
  PageBuffer& operator=(const PageBuffer&) = delete;
  ~PageBuffer();

  char* data() const { return data_; }

 private:
  void* mapping_;
  size_t mapped_size_;
  char* data_;
};

// Memory that starts as zeros, and costs nothing until a page of it is touched.
class ZeroedPages {
 public:
  explicit ZeroedPages(size_t size);
  ZeroedPages(const ZeroedPages&) = delete;
  ZeroedPages& operator=(const ZeroedPages&) = delete;
  ~ZeroedPages();

  void* data() const { return data_; }

 private:
  void* data_;
  size_t size_;
};

}  // namespace emend
