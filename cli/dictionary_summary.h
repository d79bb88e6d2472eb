#pragma once

#include <string>

#include "cli/terminal.h"
#include "dictionary/dictionary.h"

namespace emend::cli {

// Says on standard error what has been written to `path`.
inline void print_dictionary_summary(const DictionaryImage& image, const std::string& path) {
  const DfaHeader header = Dfa(image.section(kWordsSection).value_or(""), path).header();
  if (header.words == 0) print_warning(path + ": holds no words");
  print_to_standard_error(printable(path) + ": " + counted(header.words, "word") + ", " +
                          counted(header.states, "state") + ", " +
                          counted(header.transitions, "transition") + "\n");
}

}  // namespace emend::cli
