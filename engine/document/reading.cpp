#include "document/reading.h"

#include "support/error.h"
#include "unicode/code_points.h"

namespace emend {

const Encoding& BlockEncoding::take(std::string_view block, bool is_first) {
  if (!is_settled_) {
    const bool is_plain = is_ascii(block);
    if (is_first || !is_plain) encoding_ = detect_encoding(block, hints_);
    is_settled_ = !is_plain || !encoding_.is_utf8() || !hints_.name.empty();
  }
  if (!is_first) encoding_.mark_size = 0;
  return encoding_;
}

Prose unpack_document(const Format& format, std::string_view bytes,
                      const std::filesystem::path& path) {
  try {
    return extract_prose(format, bytes);
  } catch (const Error& error) {
    throw Error(error.code(), path.string() + ": " + error.what());
  }
}

}  // namespace emend
