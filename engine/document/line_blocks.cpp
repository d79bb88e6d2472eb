#include "document/line_blocks.h"

#include <algorithm>
#include <cstring>

#include "document/format.h"
#include "support/error.h"
#include "support/lines.h"
#include "unicode/binary.h"

namespace emend {
namespace {

// Large enough to make system calls rare, small enough to stay in the cache while it is searched.
constexpr size_t kLineBlockBytes = 96 << 10;

}  // namespace

void LineBlocks::read_more() {
  if (filled_ == capacity_) {
    if (capacity_ > kSearchedLineLimit.bytes) kSearchedLineLimit.refuse(path_);
    capacity_ = std::clamp(2 * capacity_, kLineBlockBytes, kSearchedLineLimit.bytes + 1);
    auto larger = std::make_unique_for_overwrite<char[]>(capacity_);
    std::copy_n(buffer_.get(), filled_, larger.get());
    buffer_ = std::move(larger);
  }
  const size_t count = source_.read_some(buffer_.get() + filled_, capacity_ - filled_);
  filled_ += count;
  has_ended_ = count == 0;
}

void LineBlocks::settle_encoding() {
  // Whole lines only: a read may have stopped inside a letter, which would make UTF-8 look broken.
  const bool takes_all = has_ended_ || encoding_.is_settled();
  const std::string_view lines =
      takes_all ? buffered() : buffered().substr(0, buffered().rfind('\n') + 1);
  line_feed_ = encode_text("\n", encoding_.take(lines, stored_before_ == 0));
}

bool LineBlocks::unpack() {
  const Format& format = detect_format(path_, buffered());
  is_binary_ = !is_packaged(format);
  while (!is_binary_ && !has_ended_) read_more();
  has_ended_ = true;
  const std::string_view bytes = buffered();
  filled_ = 0;
  if (is_binary_) return false;
  text_ = packaged_.emplace(unpack_document(format, bytes, path_)).source();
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
  for (block_size_ = 0; block_size_ == 0 && !has_ended_;) {
    const size_t searched = filled_;
    read_more();
    if (stored_before_ == 0 && searched < kSniffedBytes && emend::is_binary(buffered()))
      return unpack();
    // Every encoding that is detected has this byte in its line feed.
    if (!has_ended_ && !encoding_.is_settled() &&
        buffered().find('\n', searched) == std::string_view::npos)
      continue;
    settle_encoding();
    block_size_ = has_ended_ ? filled_ : size_of_whole_lines(searched);
  }
  if (block_size_ == 0) return false;
  text_ = decoded_.emplace(buffered().substr(0, block_size_), encoding()).text();
  // Those who read the blocks know only line feeds.
  if (stored_before_ == 0 && has_ended_ && line_end_of(text_) == "\r") {
    std::ranges::replace(with_line_feeds_.assign(text_), '\r', '\n');
    text_ = with_line_feeds_;
  }
  return true;
}

void for_each_line_of_list(const File& file, std::string_view items, const Observer& observer,
                           const std::function<void(std::string_view line, size_t number)>& visit) {
  const std::string name = file.path();
  std::string bytes;
  file.read_rest(bytes);
  LineBlocks blocks(ByteSource(bytes), name, {});
  for (size_t number = 1; blocks.next();) {
    for (std::string_view text = blocks.text(); !text.empty();) visit(take_line(text), number++);
  }
  if (blocks.is_binary()) {
    throw Error(ErrorCode::kBadInput, name + ": is binary, not a list of " + std::string(items));
  }
  if (blocks.encoding().is_doubtful) {
    observer.warn(name + ": read as " + blocks.encoding().name +
                  ", which is a guess; save it as UTF-8");
  }
}

}  // namespace emend
