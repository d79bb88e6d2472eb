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

}  // namespace emend
