#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <unordered_map>

#include "recipe.h"

namespace emend::recipes {

// Each word, with the smallest size of SCOWL that has it: 10 for the commonest, 95 for the rarest.
using SizedWords = std::unordered_map<std::string, int>;

SizedWords read_scowl(const std::filesystem::path& folder,
                      std::span<const ScowlSelection> selections);

// Adds the words of `path`, which white space parts. A line that starts with # is a comment.
void add_sized_words(const std::filesystem::path& path, int size, SizedWords& words);

}  // namespace emend::recipes
