#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "document/block_reader.h"
#include "document/prose.h"
#include "document/reading.h"
#include "support/observer.h"

namespace emend {

inline constexpr SizeLimit kSearchedLineLimit{kDocumentLimit.bytes, "a line or a document"};

// A file as blocks of whole lines in UTF-8, read as they are needed. Memory grows only with the
// longest line. A packaged document, such as a DOCX or a PDF, is one block: its text.
class LineBlocks {
 public:
  // `encoding_name` must outlive this, and is empty to detect the encoding.
  LineBlocks(ByteSource source, std::filesystem::path path, std::string_view encoding_name)
      : blocks_(std::move(source), {.name = encoding_name}), path_(std::move(path)) {}

  // False at the end, which a binary file is at from the start. Errors name the file.
  bool next();

  std::string_view text() const { return text_; }
  // Where a place in text() lies in the file as stored, or in the text of a packaged document.
  size_t stored_offset(size_t offset) const {
    return decoded_ ? stored_before_ + decoded_->stored_offset(offset) : offset;
  }
  // Null unless the document is packaged.
  const Place* place_of(size_t offset) const {
    return packaged_ ? packaged_->place_of(offset) : nullptr;
  }

  bool is_binary() const { return is_binary_; }
  const Encoding& encoding() const { return blocks_.encoding(); }

 private:
  void read_more();
  void settle_encoding();
  bool unpack();
  size_t size_of_whole_lines(size_t searched) const;

  BlockReader blocks_;
  std::filesystem::path path_;
  size_t room_ = 0;  // It doubles while a line does not fit.
  size_t stored_before_ = 0;
  std::string line_feed_ = "\n";  // As stored.
  bool is_binary_ = false;
  std::optional<DecodedText> decoded_;
  std::optional<Prose> packaged_;
  std::string with_line_feeds_;
  std::string_view text_;
};

// Visits each line of a list that a user wrote, with its number from 1. `items` says what it lists.
void for_each_line_of_list(const File& file, std::string_view items, const Observer& observer,
                           const std::function<void(std::string_view line, size_t number)>& visit);

}  // namespace emend
