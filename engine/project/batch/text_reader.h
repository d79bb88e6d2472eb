#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "document/block_reader.h"
#include "document/reading.h"
#include "project/batch/checked_text.h"

namespace emend {

// Hands out a batch's files in order, and long plain texts in blocks that end between words.
class TextReader {
 public:
  static constexpr size_t kBlockSize = 256 << 10;
  // A pipe can be read only once, so the word counts of this much of it stand for the whole.
  static constexpr size_t kPipePreviewSize = 16 << 20;

  struct Needs {
    bool whole_files = false;
    bool word_uses = false;  // A text that is cut into blocks is first read once to count them.
  };

  TextReader(const std::vector<BatchFile>& files, Needs needs) : files_(files), needs_(needs) {}

  // Null at the end. For one thread at a time.
  std::unique_ptr<CheckedText> next();
  bool has_more() const { return stream_ || next_file_ < files_.size(); }
  // Does the slow part, on any thread: reads, decodes or unpacks.
  static void load(CheckedText& text);
  // About the memory that `text` will take, or takes.
  static size_t weigh(const CheckedText& text);

 private:
  // A long plain text that is being handed out.
  struct Stream {
    BlockReader blocks;
    const Format* format = nullptr;
    std::shared_ptr<const WordUses> uses;
  };

  void begin_file(CheckedText& text);
  static WordUses count_uses(const BatchFile& file, Stream& stream, bool can_reopen);
  // Returns false if that was the last block.
  static bool cut_block(Stream& stream, CheckedText& text);

  const std::vector<BatchFile>& files_;
  Needs needs_;
  size_t next_file_ = 0;
  std::optional<Stream> stream_;
};

}  // namespace emend
