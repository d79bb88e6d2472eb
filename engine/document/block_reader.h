#pragma once

#include <memory>
#include <string_view>

#include "support/byte_source.h"
#include "unicode/encoding.h"

namespace emend {

// Reads a text a block at a time, and works out its encoding on the way. The caller looks at the
// bytes ahead and says where each block ends. Views last until the next read.
class BlockReader {
 public:
  // `start` was read from the source already. What `hints` show must outlive this.
  BlockReader(ByteSource source, EncodingHints hints, std::string_view start = {});

  // What has been read and not yet taken.
  std::string_view ahead() const { return {buffer_.get() + taken_, filled_ - taken_}; }
  // Whether ahead() reaches to the end of the text.
  bool has_ended() const { return has_ended_; }
  // How many bytes have been taken.
  size_t offset() const { return offset_; }

  // Reads once, so it does not wait for more than a pipe has. `room` is the most that may then be
  // ahead, and must be more than is now.
  void read_some(size_t room);
  // Reads until `size` bytes are ahead. Returns false if the text ends first.
  bool fill(size_t size);
  std::string_view take(size_t size);

  // The encoding of the next block, judged by the first `size` bytes ahead. A text counts as UTF-8
  // until a block has more than ASCII, and that block settles it.
  const Encoding& judge_encoding(size_t size);
  const Encoding& encoding() const { return encoding_; }
  bool is_encoding_settled() const { return is_settled_; }

 private:
  void make_room(size_t room);

  ByteSource source_;
  bool has_ended_ = false;
  std::unique_ptr<char[]> buffer_;  // Not a string, which would be filled with zeros first.
  size_t capacity_ = 0;
  size_t filled_ = 0;
  size_t taken_ = 0;
  size_t offset_ = 0;

  EncodingHints hints_;
  Encoding encoding_;
  bool is_settled_ = false;
};

}  // namespace emend
