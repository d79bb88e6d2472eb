#pragma once

#include <span>
#include <string>
#include <vector>

namespace emend::ispell {

// Of several, the later one here wins.
enum class Mode { kNone, kPipe, kList, kVersion, kListDictionaries };

struct Arguments {
  Mode mode = Mode::kNone;
  std::string languages;      // With commas between.
  std::string personal_file;  // Where words are saved, if not in the user's own list.
  std::vector<std::string> word_files;
  std::string format = "txt";
  std::string encoding;  // Of the pipe; empty for UTF-8.
  std::vector<std::string> files;
  std::string fault;  // The first thing wrong with them.
};

Arguments parse_arguments(std::span<const std::string> words);

}  // namespace emend::ispell
