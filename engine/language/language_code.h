#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace emend {

// The code under which the counts and the detector know the language of `tag`: "de" for "de-AT".
// Croatian, Bosnian and Serbian in Latin letters share their counts, and are all "hr".
std::string language_code(std::string_view tag);

// The locale that a path seems to name, as in "fr.json", "docs/de/" or "README.pt-BR.md"; the one
// nearest to the end if there are several. It is only evidence: "it/" may hold integration tests.
std::string locale_in_path(const std::filesystem::path& path);

}  // namespace emend
