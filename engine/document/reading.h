#pragma once

// From a file's bytes to text, the same for checking and for searching.

#include <filesystem>
#include <string>
#include <string_view>

#include "document/format.h"
#include "support/size_limit.h"
#include "unicode/encoding.h"

namespace emend {

// For what must be in memory at once. Plain text is read in blocks, and may have any size.
inline constexpr SizeLimit kDocumentLimit{
    256 << 20, "a document", "plain text may have any size, unless it is to be fixed or compared"};

// The encoding of a file that arrives in blocks. The first block that is not ASCII settles it.
class BlockEncoding {
 public:
  // What `hints` show must outlive this.
  explicit BlockEncoding(EncodingHints hints) : hints_(hints) {}

  // Blocks come in order, and the first may come again with more bytes.
  const Encoding& take(std::string_view block, bool is_first);

  const Encoding& encoding() const { return encoding_; }
  bool is_settled() const { return is_settled_; }

 private:
  EncodingHints hints_;
  Encoding encoding_;
  bool is_settled_ = false;
};

// extract_prose() for a packaged format, with errors that name the file.
Prose unpack_document(const Format& format, std::string_view bytes,
                      const std::filesystem::path& path);

}  // namespace emend
