#pragma once

// The text of one paragraph of reStructuredText.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "document/scanner.h"

namespace emend::document {

// The names in the latest signatures. Authors emphasise them, as in "*fdst* is closed". Only a few
// are kept, so that an edit to a signature changes the reading of only the text near it.
class ParameterNames {
 public:
  ParameterNames() = default;
  explicit ParameterNames(std::string_view notes);

  void add(std::string_view name);
  bool contains(std::string_view name) const;
  // For ReaderState::notes.
  std::string notes() const;

 private:
  static constexpr size_t kCapacity = 96;

  std::vector<uint32_t> hashes_;  // The latest last.
};

void read_rst_inline(std::string_view text, Prose& prose, const ParameterNames& parameters);

// Whether a role such as `func` or `py:class` can have this byte in its name.
constexpr bool is_role_name_byte(char byte) {
  return is_ascii_alphanumeric(byte) || byte == '-' || byte == '_' || byte == ':' || byte == '+';
}

}  // namespace emend::document
