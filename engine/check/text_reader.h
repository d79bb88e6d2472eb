#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "check/checked_text.h"

namespace emend {

// Of a document that must be read whole. Plain text may have any size.
inline constexpr size_t kMaxDocumentSize = size_t{256} << 20;

// Hands out a batch's files in order, and long plain texts in blocks that end between words.
class TextReader {
 public:
  static constexpr size_t kBlockSize = 256 << 10;
  // A pipe can be read only once, so a preview keeps what it reads, and reads no more than this.
  static constexpr size_t kPipePreviewSize = 16 << 20;

  enum class Pass { kPreview, kFinal };

  TextReader(const std::vector<BatchFile>& files, bool needs_whole_files)
      : files_(files), needs_whole_files_(needs_whole_files) {}

  // Goes back to the first file. Any number of previews may come before the one final pass.
  void start(Pass pass);
  // Null at the end. For one thread at a time.
  std::unique_ptr<CheckedText> next();
  // Does the slow part, on any thread: reads, decodes or unpacks. A failure goes into `text.error`.
  static void load(CheckedText& text);
  // About the memory that `text` will take.
  static size_t weigh(const CheckedText& text);

  // Whether every file is plain text. Call it before a pass.
  bool has_only_plain_text();

 private:
  struct Pipe {
    File file;
    std::string previewed;
    bool has_ended = false;  // A terminal would wait for more after its end.
  };
  // A long plain text that is being handed out.
  struct Stream {
    std::optional<File> file;  // Empty once nothing more is to be read.
    std::string unsent;
    size_t sent = 0;  // Of `unsent`.
    const Format* format;
    std::optional<Encoding> encoding;  // Open for as long as all is ASCII.
  };

  // A regular file goes into `text`, and anything else into the pipes.
  const File& open_file(CheckedText& text);
  void begin_file(CheckedText& text);
  void cut_block(CheckedText& text);

  const std::vector<BatchFile>& files_;
  bool needs_whole_files_;
  Pass pass_ = Pass::kFinal;
  size_t next_file_ = 0;
  std::map<const BatchFile*, Pipe> pipes_;
  std::optional<Stream> stream_;
};

}  // namespace emend
