#pragma once

// Changing a file of personal words. Each change is atomic and made under a lock, so that programs
// which write at once lose nothing. The other lines keep their bytes.

#include <filesystem>
#include <string_view>

namespace emend {

// Makes the file and its folder as needed, and drops a line that forbids the word. Throws for a
// word that the file's syntax or encoding cannot hold.
void add_to_word_file(const std::filesystem::path& path, std::string_view word);

// Does nothing if the word or the file is absent.
void remove_from_word_file(const std::filesystem::path& path, std::string_view word);

}  // namespace emend
