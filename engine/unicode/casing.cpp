#include "unicode/casing.h"

#include <unicode/bytestream.h>
#include <unicode/casemap.h>
#include <unicode/stringoptions.h>
#include <unicode/uchar.h>

#include <algorithm>

#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

enum class CaseMapping { kToLower, kToUpper, kToTitle };

std::string map_case(CaseMapping mapping, const std::string& locale, std::string_view word) {
  std::string result;
  icu::StringByteSink<std::string> sink(&result);
  const icu::StringPiece source(word.data(), static_cast<int32_t>(word.size()));
  UErrorCode status = U_ZERO_ERROR;
  switch (mapping) {
    case CaseMapping::kToLower:
      icu::CaseMap::utf8ToLower(locale.c_str(), 0, source, sink, nullptr, status);
      break;
    case CaseMapping::kToUpper:
      icu::CaseMap::utf8ToUpper(locale.c_str(), 0, source, sink, nullptr, status);
      break;
    case CaseMapping::kToTitle:
      icu::CaseMap::utf8ToTitle(locale.c_str(), U_TITLECASE_WHOLE_STRING | U_TITLECASE_NO_LOWERCASE,
                                nullptr, source, sink, nullptr, status);
      break;
  }
  return U_SUCCESS(status) ? result : std::string(word);
}

}  // namespace

bool is_capital(char32_t c) {
  if (c < 0x80) return is_ascii_upper(c);
  return u_isUUppercase(static_cast<UChar32>(c)) || u_istitle(static_cast<UChar32>(c));
}

bool is_small_letter(char32_t c) {
  return c < 0x80 ? is_ascii_lower(c) : u_isULowercase(static_cast<UChar32>(c));
}

Casing::Casing(std::string_view language)
    : locale_(to_ascii_lower(language.substr(0, language.find_first_of("_-")))) {
  if (locale_.empty()) return;
  // "ij" shows both ways in which a language can depart from ASCII: a dotted İ, and a digraph.
  has_plain_ascii_ = map_case(CaseMapping::kToTitle, locale_, "ij") == "Ij";
}

std::string Casing::lower(std::string_view word) const {
  if (has_plain_ascii_ && is_ascii(word)) return to_ascii_lower(word);
  return map_case(CaseMapping::kToLower, locale_, word);
}

std::string Casing::upper(std::string_view word) const {
  if (!has_plain_ascii_ || !is_ascii(word)) return map_case(CaseMapping::kToUpper, locale_, word);
  std::string result(word);
  for (char& c : result) c = to_ascii_upper(c);
  return result;
}

std::string Casing::capitalize(std::string_view word) const {
  if (!has_plain_ascii_ || word.empty() || !is_ascii_letter(word.front())) {
    return map_case(CaseMapping::kToTitle, locale_, word);
  }
  std::string result(word);
  result.front() = to_ascii_upper(result.front());
  return result;
}

CaseShape Casing::shape(std::string_view word) const {
  size_t capitals = 0;
  size_t smalls = 0;
  bool starts_with_capital = false;
  for (size_t position = 0; position < word.size();) {
    const char32_t c = next_code_point(word, position);
    if (is_capital(c)) {
      starts_with_capital |= capitals + smalls == 0;
      ++capitals;
    } else if (is_small_letter(c)) {
      // A letter with no capital of its own, such as ß, may stand among capitals.
      const auto code = static_cast<UChar32>(c);
      smalls += c < 0x80 || capitals == 0 || u_toupper(code) != code;
    }
  }
  if (capitals == 0) return CaseShape::kLower;
  if (!starts_with_capital) return CaseShape::kMixed;
  if (capitals == 1) return CaseShape::kTitle;
  if (smalls == 0) return CaseShape::kUpper;
  return !has_plain_ascii_ && capitalize(lower(word)) == word ? CaseShape::kTitle
                                                              : CaseShape::kMixed;
}

std::string Casing::apply(CaseShape shape, std::string_view word) const {
  if (shape == CaseShape::kUpper) return upper(word);
  // A word such as iPhone keeps its small first letter.
  if (shape == CaseShape::kTitle &&
      this->shape(word.substr(0, word.find(' '))) != CaseShape::kMixed) {
    return capitalize(word);
  }
  return std::string(word);
}

}  // namespace emend
