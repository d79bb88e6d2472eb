#pragma once

// Checking many files on several threads, with results in order and the same for any number.

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "check/finding.h"
#include "check/settings.h"
#include "document/format.h"
#include "unicode/encoding.h"

namespace emend {

struct BatchFile {
  std::filesystem::path path;  // "-" is standard input.
  SharedSettings settings;
  const Format* format = nullptr;  // Detected if null.
  std::string encoding;            // Detected if empty.
};

// Where a finding is, for a reader and in the stored file.
struct Position {
  size_t line;    // From 1.
  size_t column;  // From 1, in code points.
  size_t offset;  // In bytes of the file as stored.
  size_t length;
};

// A checked file, or one block of a long plain text. It owns what its views show.
class CheckedText {
 public:
  const BatchFile* file = nullptr;
  const Format* format = nullptr;
  std::string error;                  // Why the file could not be read, if so.
  std::vector<std::string> warnings;  // Such as a doubtful encoding.
  bool is_skipped = false;            // A binary file.
  bool is_last_block = true;
  std::vector<Finding> findings;
  std::vector<Position> positions;  // One for each finding, if they were asked for.

  std::string_view stored_bytes() const;
  const DecodedText& decoded() const;  // The text that the findings' ranges refer to.
};

struct BatchOptions {
  CheckDepth depth;
  unsigned threads = 1;
  bool needs_positions = true;
  bool needs_whole_files = false;  // No blocks, as a fix needs. Memory then grows with a file.
};

// Calls `report` for each file or block, in order and on one thread at a time.
void check_batch(const std::vector<BatchFile>& files, const BatchOptions& options,
                 const std::function<void(CheckedText&)>& report);

}  // namespace emend
