#pragma once

// The system's own handling of text, for the plugins, which cannot reach engine/unicode.

#include <memory>
#include <string>
#include <string_view>

namespace emend {

class TextConverter {
 public:
  // Takes names such as "UTF-8" and "ISO-8859-2". Returns null if the system lacks either.
  static std::unique_ptr<TextConverter> open(const std::string& from, const std::string& to);
  virtual ~TextConverter() = default;

  // What cannot be converted becomes '?'.
  virtual std::string convert(std::string_view text) const = 0;
};

// For UTF-8, whatever the locale. Invalid text comes back as it is.
std::string to_system_lower_case(std::string_view text);

}  // namespace emend
