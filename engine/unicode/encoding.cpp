#include "unicode/encoding.h"

#include <unicode/unistr.h>

#include <numeric>

#include "unicode/code_points.h"
#include "unicode/converter.h"

namespace emend {
namespace {

constexpr size_t kCheckpointSpacing = 64;

}  // namespace

DecodedText::DecodedText(std::string_view bytes, Encoding encoding)
    : encoding_(std::move(encoding)) {
  bytes.remove_prefix(std::min(encoding_.mark_size, bytes.size()));
  if (encoding_.is_utf8()) {
    utf8_ = bytes;
  } else {
    convert(bytes);
  }
}

void DecodedText::convert(std::string_view bytes) {
  const icu::LocalUConverterPointer converter = open_converter(encoding_.name);
  const char* const end = bytes.data() + bytes.size();
  converted_.reserve(bytes.size());
  stored_widths_.reserve(bytes.size());
  for (const char* next = bytes.data(); next < end;) {
    const char* const start = next;
    UErrorCode status = U_ZERO_ERROR;
    const UChar32 code_point = ucnv_getNextUChar(converter.getAlias(), &next, end, &status);
    // ISO 2022 may end with an escape sequence, which is no letter.
    if (status == U_INDEX_OUTOFBOUNDS_ERROR && next == end && !stored_widths_.empty()) {
      stored_widths_.back() += static_cast<uint8_t>(next - start);
      break;
    }
    if (U_FAILURE(status) && next == start) ++next;
    stored_widths_.push_back(static_cast<uint8_t>(next - start));
    append_code_point(converted_, U_SUCCESS(status) ? code_point : kReplacementCharacter);
    while (stored_widths_.size() < converted_.size()) stored_widths_.push_back(0);
  }
  size_t stored = 0;
  for (size_t offset = 0; offset <= stored_widths_.size(); ++offset) {
    if (offset % kCheckpointSpacing == 0) checkpoints_.push_back(stored);
    if (offset < stored_widths_.size()) stored += stored_widths_[offset];
  }
}

size_t DecodedText::stored_offset(size_t offset) const {
  if (encoding_.is_utf8()) return encoding_.mark_size + offset;
  const size_t block = offset / kCheckpointSpacing;
  const uint8_t* widths = stored_widths_.data();
  return std::accumulate(widths + block * kCheckpointSpacing, widths + offset,
                         encoding_.mark_size + checkpoints_[block]);
}

std::string encode_text(std::string_view text, const Encoding& encoding) {
  if (encoding.is_utf8()) return std::string(text);
  const icu::LocalUConverterPointer converter = open_converter(encoding.name);
  UErrorCode status = U_ZERO_ERROR;
  ucnv_setFromUCallBack(converter.getAlias(), UCNV_FROM_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
  const auto units = icu::UnicodeString::fromUTF8({text.data(), static_cast<int32_t>(text.size())});
  std::string bytes(
      UCNV_GET_MAX_BYTES_FOR_STRING(units.length(), ucnv_getMaxCharSize(converter.getAlias())), 0);
  const int32_t size =
      units.extract(bytes.data(), static_cast<int32_t>(bytes.size()), converter.getAlias(), status);
  if (U_FAILURE(status)) {
    throw Error(ErrorCode::kUnsupported,
                "'" + std::string(text) + "' cannot be written in " + encoding.name);
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace emend
