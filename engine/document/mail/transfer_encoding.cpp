#include "document/mail/transfer_encoding.h"

#include <charconv>
#include <optional>

#include "support/error.h"
#include "unicode/code_points.h"
#include "unicode/encoding.h"

namespace emend::document {
namespace {

constexpr size_t kHighBytes = 128;

// The byte of an escape such as =C3 at `at`.
std::optional<unsigned> quoted_byte_at(std::string_view text, size_t at) {
  const std::string_view digits = slice(text, at + 1, at + 3);
  unsigned byte = 0;
  const char* const end = digits.data() + digits.size();
  if (byte_at(text, at) != '=' || digits.size() != 2 ||
      std::from_chars(digits.data(), end, byte, 16).ptr != end)
    return std::nullopt;
  return byte;
}

}  // namespace

TransferDecoder::TransferDecoder(TransferEncoding encoding, std::string_view charset)
    : encoding_(encoding) {
  if (encoding == TransferEncoding::kNone || charset.empty() ||
      starts_with_folded(charset, "utf") || equals_folded(charset, "us-ascii"))
    return;
  std::string bytes(kHighBytes, '\0');
  for (size_t index = 0; index < kHighBytes; ++index)
    bytes[index] = static_cast<char>(kHighBytes + index);
  try {
    high_half_ = to_utf32(DecodedText(bytes, {std::string(charset)}).text());
  } catch (const Error&) {
    return;  // The words in ASCII can still be checked.
  }
  if (high_half_.size() != kHighBytes) high_half_.clear();
}

void TransferDecoder::append_byte(unsigned byte, std::string& text) const {
  if (byte >= kHighBytes && !high_half_.empty())
    return append_code_point(text, high_half_[byte - kHighBytes]);
  text.push_back(static_cast<char>(byte));
}

Prose TransferDecoder::decode(std::string_view source, std::string_view part) const {
  Prose decoded(source);
  if (encoding_ == TransferEncoding::kNone) decoded.add(part);
  if (encoding_ == TransferEncoding::kQuotedPrintable) decode_quoted_printable(part, decoded);
  if (encoding_ == TransferEncoding::kBase64) decode_base64(part, decoded);
  return decoded;
}

void TransferDecoder::decode_quoted_printable(std::string_view part, Prose& decoded) const {
  static constexpr ByteSet kEquals("=");
  Scanner scanner(part, decoded);
  scanner.read_marks(kEquals, [&](size_t at) {
    if (const size_t end = skip_blanks(part, at + 1); is_line_end(byte_at(part, end))) {
      return scanner.hide(at, after_line_end(part, end));
    }
    const std::optional<unsigned> byte = quoted_byte_at(part, at);
    if (!byte) return at + 1;
    std::string text;
    append_byte(*byte, text);
    return scanner.replace(at, at + 3, text);
  });
}

void TransferDecoder::decode_base64(std::string_view part, Prose& decoded) const {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  constexpr size_t kGroup = 4;
  Scanner scanner(part, decoded);
  for (size_t at = 0; at < part.size();) {
    if (is_ascii_space(part[at])) {
      at = scanner.hide(at, skip_spaces(part, at));
      continue;
    }
    const size_t end = skip_while(slice(part, 0, at + kGroup), at,
                                  [](char byte) { return !is_ascii_space(byte); });
    std::string text;
    unsigned bits = 0;
    unsigned count = 0;
    for (const char digit : slice(part, at, end)) {
      const size_t value = kDigits.find(digit);
      if (value == kNowhere) break;
      bits = bits << 6U | static_cast<unsigned>(value);
      if ((count += 6) >= 8) append_byte(bits >> (count -= 8) & 0xFFU, text);
    }
    at = scanner.replace(at, end, text);
  }
}

}  // namespace emend::document
