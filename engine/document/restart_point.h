#pragma once

// A text that is being edited is read in pieces, so that an edit costs only the pieces near it.

#include <cstddef>
#include <cstdint>
#include <string>

namespace emend {

// How far past the end of its own line a restart point may depend on the text.
inline constexpr size_t kRestartReach = 1024;

// What a reader carries from one piece of a text to the next. Only that reader can interpret it.
struct ReaderState {
  bool is_within = false;  // False at the start of the text.
  uint32_t flags = 0;
  std::string variant;  // What a survey of the whole text found, such as a notebook's language.
  std::string language;
  std::string notes;
  bool operator==(const ReaderState&) const = default;
};

// The start of a line from which a text can be read on, given the state. No sentence crosses one.
struct RestartPoint {
  size_t offset = 0;
  ReaderState state;
};

}  // namespace emend
