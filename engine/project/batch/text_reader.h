#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "document/reading.h"
#include "project/batch/checked_text.h"

namespace emend {

// Hands out a batch's files in order, and long plain texts in blocks that end between words.
class TextReader {
 public:
  static constexpr size_t kBlockSize = 256 << 10;
  // A pipe can be read only once, so a preview keeps what it reads, and reads no more than this.
  static constexpr size_t kPipePreviewSize = 16 << 20;

  enum class Pass { kPreview, kFinal };

  TextReader(const std::vector<BatchFile>& files, bool needs_whole_files)
      : files_(files), needs_whole_files_(needs_whole_files) {}

  // Goes back to the first file. A preview may come before the one final pass.
  void start(Pass pass);
  // Null at the end. For one thread at a time.
  std::unique_ptr<CheckedText> next();
  bool has_more() const { return stream_ || next_file_ < files_.size(); }
  // Does the slow part, on any thread: reads, decodes or unpacks.
  static void load(CheckedText& text);
  // About the memory that `text` will take, or takes.
  static size_t weigh(const CheckedText& text);
  // Takes back a text of the preview. While there is room, the final pass hands it out as it is.
  // For one thread at a time, which need not be that of next().
  void keep(std::unique_ptr<CheckedText> text);

  // Whether every file is plain text. Call it before a pass.
  bool has_only_plain_text();

 private:
  struct Pipe {
    std::optional<File> rest;  // Empty after its end.
    std::string previewed;
  };
  // A long plain text that is being handed out.
  struct Stream {
    ByteSource source;
    std::string unsent;
    const Format* format;
    BlockEncoding encoding;
  };

  // Until the final pass, a pipe seems to end after `preview_size` bytes.
  ByteSource open(CheckedText& text, std::optional<size_t> preview_size);
  void begin_file(CheckedText& text);
  void cut_block(CheckedText& text);

  const std::vector<BatchFile>& files_;
  bool needs_whole_files_;
  Pass pass_ = Pass::kFinal;
  size_t next_file_ = 0;
  std::map<const BatchFile*, Pipe> pipes_;
  std::optional<Stream> stream_;
  std::map<const BatchFile*, std::unique_ptr<CheckedText>> kept_;
  size_t kept_size_ = 0;
};

}  // namespace emend
