#pragma once

#include <filesystem>

#include "dictionary/dictionary.h"

namespace emend {

// While a file is unchanged and in use, all who open it share one copy in memory, as the documents
// of an editor must.
SharedDictionary open_compiled(const std::filesystem::path& path,
                               const Dictionary::CountsOpener& open_counts = {});

}  // namespace emend
