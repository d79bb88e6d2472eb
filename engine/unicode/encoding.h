#pragma once

// From stored bytes to UTF-8, and from places in that text back to the bytes.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

struct Encoding {
  std::string name = "UTF-8";  // As ICU knows it, with the byte order spelt out: "UTF-16LE".
  size_t mark_size = 0;        // The bytes of the byte-order mark, if the file has one.
  bool is_doubtful = false;    // A guess that the user should be told about.

  bool is_utf8() const { return name == "UTF-8"; }
};

struct EncodingHints {
  std::string_view name;      // The user's choice, which overrules detection.
  std::string_view language;  // Makes the code pages of that language more likely.
};

// `bytes` may be only the start of a file. Throws if `hints.name` is no known encoding.
Encoding detect_encoding(std::string_view bytes, const EncodingHints& hints = {});

// Text in UTF-8, without a byte-order mark. UTF-8 input is not copied, so `bytes` must outlive
// this, and its invalid bytes stay. In other encodings they become U+FFFD.
class DecodedText {
 public:
  DecodedText(std::string_view bytes, Encoding encoding);

  std::string_view text() const { return encoding_.is_utf8() ? utf8_ : converted_; }
  const Encoding& encoding() const { return encoding_; }
  // Where the code point at `offset` of the text, or the text's end, lies in the bytes.
  size_t stored_offset(size_t offset) const;

 private:
  void convert(std::string_view bytes);

  Encoding encoding_;
  std::string_view utf8_;
  std::string converted_;
  std::vector<uint8_t> stored_widths_;  // For each byte of text: stored bytes that begin with it.
  std::vector<size_t> checkpoints_;     // The sum of those before each block.
};

// Writes no byte-order mark. Throws if the encoding lacks one of the characters.
std::string encode_text(std::string_view text, const Encoding& encoding);

}  // namespace emend
