#pragma once

// The commands in the YAML of build services and containers, which a fix must leave alone.

#include <cstdint>
#include <string_view>

#include "document/scanner.h"

namespace emend::document {

class YamlCommands {
 public:
  // `margin` is that of the text before.
  YamlCommands(std::string_view text, Prose& prose, uint32_t margin)
      : text_(text), prose_(prose), margin_(margin) {}

  // Pins the commands on the lines that start before `end` and have not been seen yet.
  void pin_lines_before(size_t end);

  // The least indentation of a line that continues the open command, or 0 if there is none.
  uint32_t margin() const { return margin_; }

 private:
  std::string_view text_;
  Prose& prose_;
  uint32_t margin_;
  size_t next_line_ = 0;
};

}  // namespace emend::document
