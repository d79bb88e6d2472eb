#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "support/observer.h"

namespace emend::hunspell {

// An .aff or .dic file, line by line. Lines stay bytes, since flags need not be valid text.
class SourceFile {
 public:
  SourceFile(std::string bytes, std::string name, const Observer& observer);
  SourceFile(const SourceFile&) = delete;
  SourceFile& operator=(const SourceFile&) = delete;

  // `declared` is what SET says. A file that was plainly saved in another encoding is read in that.
  void set_encoding(const std::string& declared, std::string_view language);

  bool next_line(std::string_view& line);
  void rewind();
  double fraction_read() const;
  const std::string& name() const { return name_; }

  // Appends the letters of `bytes`; false if some are not valid.
  bool decode(std::string_view bytes, std::u32string& text) const;
  std::u32string decode(std::string_view bytes) const;

  // Names the file and the current line. Past a few warnings, it only says that there are more.
  void warn(const std::string& cause);
  void warn_at(size_t line, const std::string& cause);
  size_t line_number() const { return line_number_; }

 private:
  void use_code_page(const std::string& encoding);

  std::string bytes_;
  std::string name_;
  const Observer& observer_;
  std::string_view unread_;
  size_t line_number_ = 0;
  size_t warnings_ = 0;
  bool is_utf8_ = false;
  bool has_code_page_ = false;  // In a UTF-8 file, it serves the words that are not valid.
  std::array<char32_t, 256> code_page_{};
};

// ICU's name for an encoding as affix files spell it; empty if it is unknown.
std::string standard_encoding_name(std::string_view name);

// Replaces `fields` by the runs of `line` between spaces and tabs.
void split_fields(std::string_view line, std::vector<std::string_view>& fields);

// The number that `text` begins with, as Hunspell reads numbers; 0 if there is none.
uint32_t leading_number(std::string_view text);

}  // namespace emend::hunspell
