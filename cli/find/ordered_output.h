#pragma once

#include <condition_variable>
#include <map>
#include <mutex>
#include <string>

namespace emend::cli {

// Prints what threads write for numbered files in the order of those numbers. The earliest
// unfinished file is printed as it is written; later ones are held, and their writers wait once too
// much is.
class OrderedOutput {
 public:
  // `separator` stands between the outputs of two files. If it `flushes`, nothing lingers in the
  // buffer.
  OrderedOutput(std::string separator, bool flushes)
      : separator_(std::move(separator)), flushes_(flushes) {}

  // Takes `text` and leaves it empty. Every number from 0 up must get a last write.
  void write(size_t number, std::string& text, bool is_last);

  // Whether printing has thrown.
  bool has_failed() {
    const std::lock_guard lock(mutex_);
    return has_failed_;
  }

 private:
  struct Held {
    std::string text;
    bool is_complete = false;
  };

  void print_current(const std::string& text);

  std::string separator_;
  bool flushes_;
  std::mutex mutex_;
  std::condition_variable has_moved_on_;
  std::map<size_t, Held> held_;
  size_t held_bytes_ = 0;
  size_t current_ = 0;
  bool owes_separator_ = false;
  bool current_has_output_ = false;
  bool has_failed_ = false;
};

}  // namespace emend::cli
