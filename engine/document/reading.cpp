#include "document/reading.h"

#include "support/error.h"

namespace emend {

Prose unpack_document(const Format& format, std::string_view bytes,
                      const std::filesystem::path& path) {
  try {
    return extract_prose(format, bytes);
  } catch (const Error& error) {
    throw Error(error.code(), path.string() + ": " + error.what());
  }
}

}  // namespace emend
