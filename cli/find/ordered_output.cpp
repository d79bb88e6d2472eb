#include "cli/find/ordered_output.h"

#include <utility>

#include "cli/output.h"

namespace emend::cli {
namespace {

constexpr size_t kMaxHeldBytes = 32 << 20;

}  // namespace

void OrderedOutput::print_current(const std::string& text) {
  if (text.empty()) return;
  if (std::exchange(owes_separator_, false)) print(separator_);
  current_has_output_ = true;
  print(text);
}

void OrderedOutput::write(size_t number, std::string& text, bool is_last) {
  std::unique_lock lock(mutex_);
  has_moved_on_.wait(
      lock, [&] { return number == current_ || held_bytes_ < kMaxHeldBytes || has_failed_; });
  if (number != current_) {
    held_bytes_ += text.size();
    held_[number].text += text;
    held_[number].is_complete = is_last;
    return text.clear();
  }
  has_moved_on_.notify_all();
  // Until printing has succeeded, so that an exception leaves no thread waiting.
  has_failed_ = true;
  print_current(text);
  text.clear();
  for (bool is_complete = is_last; is_complete;) {
    owes_separator_ |= std::exchange(current_has_output_, false);
    const auto next = held_.extract(++current_);
    if (next.empty()) break;
    held_bytes_ -= next.mapped().text.size();
    print_current(next.mapped().text);
    is_complete = next.mapped().is_complete;
  }
  if (flushes_) flush_output();
  has_failed_ = false;
}

}  // namespace emend::cli
