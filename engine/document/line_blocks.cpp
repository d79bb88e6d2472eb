#include "document/line_blocks.h"

#include <algorithm>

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
  if (blocks_.ahead().size() == room_) {
    if (room_ > kSearchedLineLimit.bytes) kSearchedLineLimit.refuse(path_);
    room_ = std::clamp(2 * room_, kLineBlockBytes, kSearchedLineLimit.bytes + 1);
  }
  blocks_.read_some(room_);
}

void LineBlocks::settle_encoding() {
  // Whole lines only: a read may have stopped inside a letter, which would make UTF-8 look broken.
  const std::string_view ahead = blocks_.ahead();
  const bool takes_all = blocks_.has_ended() || blocks_.is_encoding_settled();
  line_feed_ =
      encode_text("\n", blocks_.judge_encoding(takes_all ? ahead.size() : ahead.rfind('\n') + 1));
}

bool LineBlocks::unpack() {
  const Format& format = detect_format(path_, blocks_.ahead());
  is_binary_ = !is_packaged(format);
  if (is_binary_) return false;
  while (!blocks_.has_ended()) read_more();
  text_ = packaged_.emplace(unpack_document(format, blocks_.take(room_), path_)).source();
  return true;
}

// 0 if no line ends after the first `searched` bytes.
size_t LineBlocks::size_of_whole_lines(size_t searched) const {
  const std::string_view ahead = blocks_.ahead();
  const size_t unit = line_feed_.size();
  for (size_t end = ahead.size() - ahead.size() % unit; end > searched; end -= unit) {
    if (ahead[end - unit] == line_feed_.front() && ahead.substr(end - unit, unit) == line_feed_) {
      return end;
    }
  }
  return 0;
}

bool LineBlocks::next() {
  stored_before_ = blocks_.offset();
  size_t size = 0;
  while (size == 0 && !blocks_.has_ended() && !is_binary_) {
    const size_t searched = blocks_.ahead().size();
    read_more();
    const std::string_view ahead = blocks_.ahead();
    if (stored_before_ == 0 && searched < kSniffedBytes && emend::is_binary(ahead)) return unpack();
    // Every encoding that is detected has this byte in its line feed.
    if (!blocks_.has_ended() && !blocks_.is_encoding_settled() &&
        ahead.find('\n', searched) == std::string_view::npos) {
      continue;
    }
    settle_encoding();
    size = blocks_.has_ended() ? ahead.size() : size_of_whole_lines(searched);
  }
  if (size == 0) return false;
  text_ = decoded_.emplace(blocks_.take(size), encoding()).text();
  // Those who read the blocks know only line feeds.
  if (stored_before_ == 0 && blocks_.has_ended() && line_end_of(text_) == "\r") {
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
