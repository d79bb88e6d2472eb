#pragma once

#include <string>

namespace emend::ispell {

// The answer to -D, as Hunspell gives it: a path for each language, then the default's affix file.
//
// Emacs reads from those files which characters belong to words, and would otherwise cut "café" at
// its accent. Emend's dictionaries have none, so this leaves a short stand-in for each in the
// user's cache.
std::string list_dictionaries();

}  // namespace emend::ispell
