#pragma once

// The ways in which MIME writes text as ASCII.

#include <cstdint>
#include <string>
#include <string_view>

#include "document/scanner.h"

namespace emend::document {

enum class TransferEncoding : uint8_t { kNone, kQuotedPrintable, kBase64 };

class TransferDecoder {
 public:
  // `charset` is UTF-8 unless it names one that has a byte for each character.
  TransferDecoder(TransferEncoding encoding, std::string_view charset);

  // The text that `part`, a view of `source`, stands for. Each character maps back to its escape.
  Prose decode(std::string_view source, std::string_view part) const;

 private:
  void decode_quoted_printable(std::string_view part, Prose& decoded) const;
  void decode_base64(std::string_view part, Prose& decoded) const;
  void append_byte(unsigned byte, std::string& text) const;

  TransferEncoding encoding_;
  std::u32string high_half_;  // The characters of the bytes from 128 on; empty for UTF-8.
};

}  // namespace emend::document
