#include "document/block_reader.h"

#include <algorithm>
#include <cstring>

#include "unicode/code_points.h"

namespace emend {

BlockReader::BlockReader(ByteSource source, EncodingHints hints, std::string_view start)
    : source_(std::move(source)), hints_(hints) {
  make_room(start.size());
  filled_ = start.copy(buffer_.get(), start.size());
}

void BlockReader::make_room(size_t room) {
  const std::string_view kept = ahead();
  if (room > capacity_) {
    auto larger = std::make_unique_for_overwrite<char[]>(room);
    std::ranges::copy(kept, larger.get());
    buffer_ = std::move(larger);
    capacity_ = room;
  } else if (taken_ > 0) {
    std::memmove(buffer_.get(), kept.data(), kept.size());
  }
  taken_ = 0;
  filled_ = kept.size();
}

void BlockReader::read_some(size_t room) {
  make_room(room);
  const size_t count = source_.read_some(buffer_.get() + filled_, room - filled_);
  filled_ += count;
  has_ended_ = count == 0;
}

bool BlockReader::fill(size_t size) {
  while (ahead().size() < size && !has_ended_) read_some(size);
  return ahead().size() >= size;
}

std::string_view BlockReader::take(size_t size) {
  const std::string_view block = ahead().substr(0, size);
  taken_ += block.size();
  offset_ += block.size();
  return block;
}

const Encoding& BlockReader::judge_encoding(size_t size) {
  if (!is_settled_) {
    const std::string_view block = ahead().substr(0, size);
    const bool is_plain = is_ascii(block);
    if (offset_ == 0 || !is_plain) encoding_ = detect_encoding(block, hints_);
    is_settled_ = !is_plain || !encoding_.is_utf8() || !hints_.name.empty();
  }
  if (offset_ > 0) encoding_.mark_size = 0;
  return encoding_;
}

}  // namespace emend
