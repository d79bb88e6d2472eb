#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <unordered_map>

namespace emend::recipes {

using Probabilities = std::unordered_map<std::string, double>;

// The share of each word, in small letters, of the English sentences in the files below `folder`
// whose names end with `extension`. Code and markup between them are passed over.
Probabilities read_prose(const std::filesystem::path& folder, std::string_view extension);

}  // namespace emend::recipes
