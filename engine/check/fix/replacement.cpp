#include "check/fix/replacement.h"

#include "check/lines.h"
#include "support/error.h"
#include "unicode/code_points.h"

namespace emend {

Replacement to_stored_replacement(const Replacement& replacement, std::string_view stored_bytes,
                                  const DecodedText& decoded) {
  const Encoding& encoding = decoded.encoding();
  const ByteRange range{decoded.stored_offset(replacement.range.begin),
                        decoded.stored_offset(replacement.range.end)};
  // In an encoding with shift states, a word's bytes depend on what stands before it.
  if (encode_text(text_of(decoded.text(), replacement.range), encoding) !=
      text_of(stored_bytes, range)) {
    throw Error(ErrorCode::kUnsupported,
                "a part of a file in " + encoding.name + " cannot be rewritten");
  }
  // A letter in the wrong code page would be damage that nobody sees until later.
  if (encoding.is_doubtful && !is_ascii(replacement.text)) {
    throw Error(ErrorCode::kUnsupported, "the encoding is only a guess; name it with --encoding");
  }
  return {range, encode_text(replacement.text, encoding)};
}

std::string apply_replacements(std::string_view text, std::span<const Replacement> replacements) {
  std::string result;
  result.reserve(text.size() + replacements.size());
  size_t copied = 0;
  for (const Replacement& replacement : replacements) {
    result.append(text_of(text, {copied, replacement.range.begin})).append(replacement.text);
    copied = replacement.range.end;
  }
  return result.append(text.substr(copied));
}

}  // namespace emend
