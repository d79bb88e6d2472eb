#include "document/line_blocks.h"

#include <algorithm>
#include <cstring>

#include "document/format.h"
#include "support/error.h"
#include "support/strings.h"
#include "unicode/binary.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// Large enough to make system calls rare, small enough to stay in the cache while it is searched.
constexpr size_t kLineBlockBytes = 96 << 10;
constexpr size_t kMaxLineBlockBytes = size_t{1} << 30;

}  // namespace

LineBlocks::LineBlocks(const File& file, std::string_view encoding_name)
    : file_(&file), path_(file.path()), encoding_name_(encoding_name) {}

LineBlocks::LineBlocks(std::string_view bytes, std::filesystem::path path,
                       std::string_view encoding_name)
    : unread_(bytes), path_(std::move(path)), encoding_name_(encoding_name) {}

void LineBlocks::read_more() {
  if (filled_ == capacity_) {
    if (capacity_ == kMaxLineBlockBytes) {
      throw Error(ErrorCode::kLimitExceeded, path_.string() +
                                                 ": a line or a document passes the limit of " +
                                                 std::to_string(kMaxLineBlockBytes >> 20) + " MB");
    }
    capacity_ = std::clamp(2 * capacity_, kLineBlockBytes, kMaxLineBlockBytes);
    auto larger = std::make_unique_for_overwrite<char[]>(capacity_);
    std::copy_n(buffer_.get(), filled_, larger.get());
    buffer_ = std::move(larger);
  }
  char* const room = buffer_.get() + filled_;
  const size_t count = file_ != nullptr ? file_->read_some(room, capacity_ - filled_)
                                        : unread_.copy(room, capacity_ - filled_);
  if (file_ == nullptr) unread_.remove_prefix(count);
  filled_ += count;
  has_ended_ = count == 0;
}

void LineBlocks::settle_encoding() {
  if (is_settled_) return;
  const bool is_start = stored_before_ == 0;
  // Whole lines only: a read may have stopped inside a letter, which would make UTF-8 look broken.
  const std::string_view lines =
      has_ended_ ? buffered() : buffered().substr(0, buffered().rfind('\n') + 1);
  const bool is_plain = is_ascii(lines);
  if (is_plain && !is_start) return;
  encoding_ = detect_encoding(lines, {.name = encoding_name_});
  if (!is_start) encoding_.mark_size = 0;
  is_settled_ = !is_plain || !encoding_.is_utf8() || !encoding_name_.empty();
  line_feed_ = encode_text("\n", encoding_);
}

bool LineBlocks::unpack() {
  const Format& format = detect_format(path_, buffered());
  is_binary_ = !is_packaged(format);
  while (!is_binary_ && !has_ended_) read_more();
  has_ended_ = true;
  const std::string_view bytes = buffered();
  filled_ = 0;
  if (is_binary_) return false;
  try {
    text_ = packaged_.emplace(extract_prose(format, bytes)).source();
  } catch (const Error& error) {
    throw Error(error.code(), path_.string() + ": " + error.what());
  }
  return true;
}

// 0 if no line ends after the first `searched` bytes.
size_t LineBlocks::size_of_whole_lines(size_t searched) const {
  const size_t unit = line_feed_.size();
  for (size_t end = filled_ - filled_ % unit; end > searched; end -= unit) {
    if (buffer_[end - unit] == line_feed_.front() &&
        buffered().substr(end - unit, unit) == line_feed_)
      return end;
  }
  return 0;
}

bool LineBlocks::next() {
  if (block_size_ > 0)
    std::memmove(buffer_.get(), buffer_.get() + block_size_, filled_ - block_size_);
  filled_ -= block_size_;
  stored_before_ += block_size_;
  if (stored_before_ > 0) encoding_.mark_size = 0;
  for (block_size_ = 0; block_size_ == 0 && !has_ended_;) {
    const size_t searched = filled_;
    read_more();
    if (stored_before_ == 0 && searched < kSniffedBytes && emend::is_binary(buffered()))
      return unpack();
    // Every encoding that is detected has this byte in its line feed.
    if (!has_ended_ && !is_settled_ && buffered().find('\n', searched) == std::string_view::npos)
      continue;
    settle_encoding();
    block_size_ = has_ended_ ? filled_ : size_of_whole_lines(searched);
  }
  if (block_size_ == 0) return false;
  text_ = decoded_.emplace(buffered().substr(0, block_size_), encoding_).text();
  // In a file without a line feed, as old Macs wrote them, carriage returns end the lines.
  if (stored_before_ == 0 && has_ended_ && !contains(text_, '\n') && contains(text_, '\r')) {
    std::ranges::replace(with_line_feeds_.assign(text_), '\r', '\n');
    text_ = with_line_feeds_;
  }
  return true;
}

}  // namespace emend
