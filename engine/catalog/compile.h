#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "dictionary/dictionary_file.h"
#include "suggest/train/models.h"
#include "support/observer.h"

namespace emend {

// Among the files of frequencies, stands for the counts that were built with Emend.
inline constexpr std::string_view kBuiltInCounts = "built-in";

struct CompileRequest {
  std::vector<std::filesystem::path> inputs;  // Word lists, or one Hunspell .dic.
  std::vector<std::filesystem::path> frequencies;
  std::vector<std::filesystem::path> corpus;
  std::filesystem::path edits;    // Learned edit costs; may be empty.
  std::filesystem::path profile;  // May be empty.
  std::vector<WordCount> words;   // Besides those of the word lists. A count of 0 is unknown.
  std::string language;
  std::string encoding;  // Of the word lists; detected if empty.
};

DictionaryImage compile_dictionary(const CompileRequest& request, const Observer& observer);

// Also writes it, atomically. Refuses to write over one of the request's own files.
DictionaryImage compile_to_file(const CompileRequest& request, const std::filesystem::path& output,
                                const Observer& observer);

}  // namespace emend
