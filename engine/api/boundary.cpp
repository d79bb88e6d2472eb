#include "api/boundary.h"

#include <filesystem>
#include <iterator>
#include <new>

#include "support/version.h"

namespace emend::api {
namespace {

thread_local std::string last_error_text;

emend_status to_status(ErrorCode code) {
  switch (code) {
    case ErrorCode::kInvalidArgument:
      return EMEND_ERROR_INVALID_ARGUMENT;
    case ErrorCode::kNotFound:
      return EMEND_ERROR_NOT_FOUND;
    case ErrorCode::kInputOutput:
      return EMEND_ERROR_INPUT_OUTPUT;
    case ErrorCode::kBadInput:
      return EMEND_ERROR_BAD_INPUT;
    case ErrorCode::kNewerFormat:
      return EMEND_ERROR_NEWER_FORMAT;
    case ErrorCode::kLimitExceeded:
      return EMEND_ERROR_LIMIT_EXCEEDED;
    case ErrorCode::kUnsupported:
      return EMEND_ERROR_UNSUPPORTED;
    case ErrorCode::kCancelled:
      return EMEND_ERROR_CANCELLED;
  }
  return EMEND_ERROR_INTERNAL;
}

emend_status fail_with(emend_status status, const char* message) noexcept {
  try {
    last_error_text = message;
  } catch (const std::bad_alloc&) {
    last_error_text.clear();
  }
  return status;
}

}  // namespace

emend_status status_of_current_exception() noexcept {
  try {
    throw;
  } catch (const Error& error) {
    return fail_with(to_status(error.code()), error.what());
  } catch (const std::bad_alloc&) {
    return fail_with(EMEND_ERROR_OUT_OF_MEMORY, "out of memory");
  } catch (const std::filesystem::filesystem_error& error) {
    return fail_with(EMEND_ERROR_INPUT_OUTPUT, error.what());
  } catch (const std::exception& error) {
    return fail_with(EMEND_ERROR_INTERNAL, error.what());
  } catch (...) {
    return fail_with(EMEND_ERROR_INTERNAL, "an exception of unknown type");
  }
}

void throw_null_argument(const char* name) {
  throw Error(ErrorCode::kInvalidArgument, std::string(name) + " must not be NULL");
}

std::string_view text_argument(const char* text, size_t size, const char* name) {
  if (size == 0) return "";
  if (size == EMEND_NUL_TERMINATED) return name_argument(text, name);
  return {&required(text, name), size};
}

std::string_view name_argument(const char* text, const char* name) { return &required(text, name); }

Metric metric_argument(emend_metric metric) {
  if (static_cast<unsigned>(metric) <= EMEND_METRIC_DAMERAU) return static_cast<Metric>(metric);
  throw Error(ErrorCode::kInvalidArgument, "unknown metric");
}

}  // namespace emend::api

uint32_t emend_version_number() { return EMEND_VERSION_NUMBER; }

const char* emend_version() { return emend::version_text(); }

const char* emend_status_message(emend_status status) {
  constexpr const char* kMessages[] = {
      "success",   "invalid argument", "not found",      "input or output failed",
      "bad input", "newer format",     "limit exceeded", "not supported",
      "cancelled", "out of memory",    "internal error"};
  const auto index = static_cast<size_t>(status);
  return index < std::size(kMessages) ? kMessages[index] : "unknown status";
}

const char* emend_last_error() { return emend::api::last_error_text.c_str(); }
