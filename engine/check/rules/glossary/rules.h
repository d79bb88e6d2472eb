#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "support/observer.h"

namespace emend {

// One line of a glossary, as the user gave it.
struct GlossaryRule {
  std::string text;
  // Set, if only to none, for a forbidden phrase.
  std::optional<std::vector<std::string>> replacements;
  std::string origin;  // "PATH:LINE", for errors.
};

// Each line is a term, or "forbidden -> replacement, another". docs/configuration.md has the other
// ways to write them. A line that may mean something else than it is read as gets a warning.
void read_glossary_file(const std::filesystem::path& path, const Observer& observer,
                        std::vector<GlossaryRule>& rules);

}  // namespace emend
