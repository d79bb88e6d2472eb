#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/classify/word_uses.h"
#include "check/exemptions.h"
#include "check/finding.h"
#include "check/fix/plan.h"
#include "check/languages/detection.h"
#include "check/settings.h"
#include "document/format.h"
#include "support/byte_source.h"
#include "unicode/encoding.h"

namespace emend {

class Baseline;
struct ChangedFile;

struct BatchFile {
  std::filesystem::path path;  // "-" is standard input.
  SharedSettings settings;
  const Format* format = nullptr;       // Detected if null.
  std::string encoding;                 // Detected if empty.
  std::optional<std::string> contents;  // Checked in place of what the file holds.
  bool is_given = false;                // The user gave this very path, and not a folder above it.
  bool is_name = false;                 // The contents are the name of this file or folder.
  bool may_fork = true;                 // Otherwise a PDF is skipped.
  std::optional<WantedKinds> only;      // In place of the kinds that the batch asks for.
  // Either may be null. They say which findings are not new, which a run then drops.
  std::shared_ptr<const Baseline> baseline;
  std::shared_ptr<const ChangedFile> change;
};

// Where a finding is, for a reader and in the stored file. In a packaged document, all four refer
// to its text as source() has it.
struct Position {
  size_t line = 1;    // 0 in a name, which the other three then refer to.
  size_t column = 1;  // In code points.
  size_t offset = 0;  // In bytes of the file as stored.
  size_t length = 0;
};

// A checked file, or one block of a long plain text. It owns what its views show.
class CheckedText {
 public:
  CheckedText() = default;
  CheckedText(const CheckedText&) = delete;
  CheckedText& operator=(const CheckedText&) = delete;

  const BatchFile* file = nullptr;
  const Format* format = nullptr;
  std::string error;                  // Why the file could not be read, if so.
  std::vector<std::string> warnings;  // Such as a doubtful encoding.
  bool is_skipped = false;            // A binary file.
  bool is_first_block = true;
  bool is_last_block = true;
  std::vector<Finding> findings;
  std::vector<Position> positions;  // One for each finding, if they were asked for.
  Position extent;                  // With them: where the text ends, counted from its own start.
  // These two are set for a block.
  std::optional<Exemptions> exemptions;
  FileLanguages languages;               // Of the whole text, if this is a block of it.
  std::shared_ptr<const WordUses> uses;  // Of its whole file.

  bool has_text() const { return error.empty() && !is_skipped; }
  // Sets the error, and gives back the memory that the text took.
  void fail(std::string message);
  void warn(const std::string& cause) { warnings.push_back(file->path.string() + ": " + cause); }

  // These need has_text().
  std::string_view stored_bytes() const { return bytes_; }
  // The text that the findings' ranges refer to.
  std::string_view source() const { return decoded().text(); }
  const DecodedText& decoded() const { return *decoded_; }
  // Null unless the document is packaged.
  const Place* place_of(size_t offset) const { return prose_ ? prose_->place_of(offset) : nullptr; }
  // Extracted when first asked for.
  const Prose& prose();

 private:
  friend class TextReader;

  std::optional<ByteSource> unread_;  // Holds what follows the bytes.
  std::string bytes_;
  size_t expected_size_ = 0;
  std::unique_ptr<DecodedText> decoded_;
  std::optional<Encoding> encoding_;  // Known beforehand for a block.
  std::string recommented_;  // What the prose of a commit message is read from, if not the source.
  std::unique_ptr<Prose> prose_;
};

// `text` must have text.
inline FixTarget fix_target_of(const CheckedText& text) {
  return {*text.format, text.source(), text.file->path.string()};
}

}  // namespace emend
