#include "plugins/ispell/encodings.h"

#include <unicode/bytestream.h>
#include <unicode/casemap.h>
#include <unicode/ucnv.h>
#include <unicode/ucnv_cb.h>
#include <unicode/unistr.h>

#include <new>

namespace emend::ispell {
namespace {

void read_as_question_mark(const void*, UConverterToUnicodeArgs* arguments, const char*, int32_t,
                           UConverterCallbackReason reason, UErrorCode* status) {
  if (reason > UCNV_IRREGULAR) return;
  *status = U_ZERO_ERROR;
  ucnv_cbToUWriteUChars(arguments, u"?", 1, 0, status);
}

}  // namespace

bool is_known_encoding(const std::string& name) {
  UErrorCode status = U_ZERO_ERROR;
  return icu::LocalUConverterPointer(ucnv_open(name.c_str(), &status)).isValid();
}

std::string convert(std::string_view text, const std::string& from, const std::string& to) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer reader(ucnv_open(from.c_str(), &status));
  const icu::LocalUConverterPointer writer(ucnv_open(to.c_str(), &status));
  ucnv_setToUCallBack(reader.getAlias(), read_as_question_mark, nullptr, nullptr, nullptr, &status);
  ucnv_setSubstString(writer.getAlias(), u"?", 1, &status);
  const icu::UnicodeString units(text.data(), static_cast<int32_t>(text.size()), reader.getAlias(),
                                 status);
  if (U_FAILURE(status)) throw std::bad_alloc();
  std::string converted(
      UCNV_GET_MAX_BYTES_FOR_STRING(units.length(), ucnv_getMaxCharSize(writer.getAlias())), '\0');
  converted.resize(units.extract(converted.data(), static_cast<int32_t>(converted.size()),
                                 writer.getAlias(), status));
  return converted;
}

std::string to_lower_case(std::string_view word) {
  std::string lower;
  icu::StringByteSink<std::string> sink(&lower);
  UErrorCode status = U_ZERO_ERROR;
  icu::CaseMap::utf8ToLower("", 0, {word.data(), static_cast<int32_t>(word.size())}, sink, nullptr,
                            status);
  return lower;
}

}  // namespace emend::ispell
