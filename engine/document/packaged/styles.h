#pragma once

// The styles of a word processor's document, each of which may be based on another.

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "document/prose.h"

namespace emend::document {

// What is set for some text. What is not set comes from a style further up.
struct TextSettings {
  std::optional<std::string> language;
  std::optional<bool> is_unchecked;
  std::optional<BlockKind> block;

  void inherit(const TextSettings& outer);
};

// Longer names of styles and languages are cut to this, since each is looked at for every run.
inline constexpr size_t kLongestStyleName = 128;

class Styles {
 public:
  struct Definition {
    std::string parent;
    TextSettings settings;
  };

  // Replaces any style of that name.
  Definition& define(std::string_view name);
  // With all that it inherits, and what its name and theirs imply.
  TextSettings resolve(std::string_view name) const;

 private:
  std::map<std::string, Definition, std::less<>> definitions_;
};

}  // namespace emend::document
