#pragma once

#include <string>
#include <string_view>

namespace emend::cli {

// Parameters of the terminal's "select graphic rendition" sequence.
inline constexpr std::string_view kBold = "1";
inline constexpr std::string_view kRed = "1;31";
inline constexpr std::string_view kGreen = "32";
inline constexpr std::string_view kYellow = "1;33";
inline constexpr std::string_view kBlue = "34";

inline std::string painted(std::string_view text, std::string_view colour, bool in_colour) {
  if (!in_colour) return std::string(text);
  return std::string("\x1B[").append(colour).append("m").append(text).append("\x1B[0m");
}

}  // namespace emend::cli
