#pragma once

#include <unicode/ucnv.h>

#include <string>

#include "support/error.h"

namespace emend {

inline icu::LocalUConverterPointer open_converter(const std::string& name) {
  UErrorCode status = U_ZERO_ERROR;
  icu::LocalUConverterPointer converter(ucnv_open(name.c_str(), &status));
  if (U_FAILURE(status)) {
    throw Error(ErrorCode::kInvalidArgument,
                "unknown encoding '" + name + "'; try UTF-8, UTF-16LE, windows-1252 or KOI8-R");
  }
  return converter;
}

}  // namespace emend
