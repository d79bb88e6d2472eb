#pragma once

// What every function of the C ABI does at its edge: check arguments, and let no exception out.

#include <memory>
#include <string>
#include <string_view>

#include "distance/metric.h"
#include "emend/emend.h"
#include "support/error.h"

namespace emend::api {

// Call it in a catch block. Keeps the message for emend_last_error().
emend_status status_of_current_exception() noexcept;

template <typename Work>
emend_status guarded(const Work& work) noexcept {
  try {
    work();
    return EMEND_OK;
  } catch (...) {
    return status_of_current_exception();
  }
}

[[noreturn]] void throw_null_argument(const char* name);

template <typename T>
T& required(T* pointer, const char* name) {
  if (pointer == nullptr) throw_null_argument(name);
  return *pointer;
}

// Stores the handle that `make` returns in a unique_ptr, or NULL if it throws.
template <typename Handle, typename Make>
emend_status produce(Handle** output, const Make& make) noexcept {
  return guarded([&] {
    required(output, "the output handle") = nullptr;
    *output = make().release();
  });
}

std::string_view text_argument(const char* text, size_t size, const char* name);
// A NUL-terminated argument that must be there.
std::string_view name_argument(const char* text, const char* name);

Metric metric_argument(emend_metric metric);

}  // namespace emend::api
