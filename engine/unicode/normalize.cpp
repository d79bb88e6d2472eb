#include "unicode/normalize.h"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <limits>

#include "support/error.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

using NormalizerGetter = const icu::Normalizer2* (*)(UErrorCode&);

const icu::Normalizer2& load_normalizer(NormalizerGetter getter) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* normalizer = getter(status);
  if (U_FAILURE(status)) throw Error(ErrorCode::kUnsupported, "ICU has no normalisation data");
  return *normalizer;
}

struct CanonicalForms {
  const icu::Normalizer2& nfc = load_normalizer(icu::Normalizer2::getNFCInstance);
  const icu::Normalizer2& nfd = load_normalizer(icu::Normalizer2::getNFDInstance);
};

// ICU makes each once, and these two together, but TSan cannot see how it orders the threads.
const CanonicalForms& canonical_forms() {
  static const CanonicalForms forms;
  return forms;
}

const icu::Normalizer2& compatibility_form() {
  static const icu::Normalizer2& nfkc = load_normalizer(icu::Normalizer2::getNFKCInstance);
  return nfkc;
}

icu::StringPiece to_piece(std::string_view text) {
  if (text.size() > std::numeric_limits<int32_t>::max()) {
    throw Error(ErrorCode::kLimitExceeded, "cannot normalise more than 2 GB of text at once");
  }
  return {text.data(), static_cast<int32_t>(text.size())};
}

std::string normalize_with(const icu::Normalizer2& normalizer, std::string_view text) {
  std::string result;
  icu::StringByteSink<std::string> sink(&result);
  UErrorCode status = U_ZERO_ERROR;
  normalizer.normalizeUTF8(0, to_piece(text), sink, nullptr, status);
  return result;
}

// Everything below U+0300, whose first byte is 0xCC, is in NFC whatever follows it.
bool is_below_combining_marks(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](uint8_t byte) { return byte < 0xCC; });
}

bool is_latin_ligature(char32_t c) { return (c >= U'ﬀ' && c <= U'ﬆ') || c == U'Ĳ' || c == U'ĳ'; }

}  // namespace

bool is_nfc(std::string_view text) {
  if (is_below_combining_marks(text)) return true;
  UErrorCode status = U_ZERO_ERROR;
  return canonical_forms().nfc.isNormalizedUTF8(to_piece(text), status);
}

std::string to_nfc(std::string_view text) {
  if (is_below_combining_marks(text)) return std::string(text);
  return normalize_with(canonical_forms().nfc, text);
}

std::string to_nfd(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  return normalize_with(canonical_forms().nfd, text);
}

bool has_nfc_boundary_before(char32_t code_point) {
  return canonical_forms().nfc.hasBoundaryBefore(static_cast<UChar32>(code_point));
}

std::string to_plain_spelling(std::string_view word) {
  if (is_ascii(word)) return std::string(word);
  std::string plain;
  for (size_t position = 0; position < word.size();) {
    const size_t start = position;
    const char32_t c = next_code_point(word, position);
    const std::string_view bytes = word.substr(start, position - start);
    if (is_apostrophe(c)) {
      plain += '\'';
    } else if (is_hyphen(c)) {
      plain += '-';
    } else if (is_latin_ligature(c)) {
      plain += normalize_with(compatibility_form(), bytes);
    } else if (!u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_DEFAULT_IGNORABLE_CODE_POINT)) {
      plain += bytes;
    }
  }
  return to_nfc(plain);
}

std::string with_apostrophe(std::string_view word, char32_t apostrophe) {
  std::string result;
  for (size_t position = 0; position < word.size();) {
    const char32_t c = next_code_point(word, position);
    append_code_point(result, is_apostrophe(c) ? apostrophe : c);
  }
  return result;
}

}  // namespace emend
