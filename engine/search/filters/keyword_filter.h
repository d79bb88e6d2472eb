#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "search/filters/lines.h"

namespace emend {

// Finds the lines that hold any of many strings, with the Aho-Corasick DFA of their bytes. Each
// step waits for the load before it, so the text is cut into parts that are stepped through side by
// side.
class KeywordFilter {
 public:
  // Null if the table would pass kMaxSearchDfaBytes. No keyword is empty.
  static std::unique_ptr<KeywordFilter> make(std::span<const std::u32string_view> keywords);

  // Appends to `ends`, which must be empty. A keyword with a line feed in it may name a line
  // wrongly.
  void run(std::string_view text, LineEnds& ends);

 private:
  static constexpr size_t kParts = 8;
  static constexpr uint32_t kFound = uint32_t{1} << 31;

  struct Part {
    size_t place;
    size_t end;
    uint32_t state;
    LineEnds found;
  };

  void step_together(const uint8_t* bytes, size_t steps);
  static void pass_line_if_found(std::string_view text, Part& part);

  std::array<uint16_t, 256> columns_{};
  std::vector<uint32_t> table_;  // A state is the index of its row, or kFound.
  std::array<Part, kParts> parts_{};
};

}  // namespace emend
