#include "project/batch/checked_text.h"

namespace emend {

void CheckedText::fail(std::string message) {
  error = std::move(message);
  findings = std::vector<Finding>();
  positions = std::vector<Position>();
  exemptions.reset();
  decoded_.reset();
  prose_.reset();
  unread_.reset();
  std::string().swap(bytes_);
  expected_size_ = 0;
}

const Prose& CheckedText::prose() {
  if (!prose_) prose_ = std::make_unique<Prose>(extract_prose(*format, source()));
  return *prose_;
}

}  // namespace emend
