// Binary and encoding detection, and the way back from decoded text to its bytes.

#include <cstdint>
#include <cstdlib>

#include "unicode/binary.h"
#include "unicode/encoding.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  if (emend::is_binary(bytes)) return 0;
  const emend::DecodedText decoded(bytes, emend::detect_encoding(bytes));
  if (decoded.stored_offset(decoded.text().size()) > size) std::abort();
  return 0;
}
