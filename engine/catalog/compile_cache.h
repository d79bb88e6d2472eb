#pragma once

#include <filesystem>

#include "dictionary/dictionary.h"
#include "support/observer.h"

namespace emend {

// Opens the compiled form of a Hunspell .dic from the user's cache. An entry that is missing,
// damaged or older than its source is compiled first. Where the cache cannot be written, the result
// lives in memory, with a warning. The built-in counts of its language are weighed at the first
// suggestion, and cached beside it.
SharedDictionary open_through_cache(const std::filesystem::path& source, const Observer& observer);

}  // namespace emend
