#pragma once

// Changing a file of personal words. Each change is atomic and made under a lock, so that programs
// which write at once lose nothing. The other lines keep their bytes.

#include <filesystem>
#include <string_view>

namespace emend {

// Makes the file and its folder as needed, and drops a line that forbids the word. Throws for a
// word that the file's syntax or encoding cannot hold.
void add_to_word_file(const std::filesystem::path& path, std::string_view word);

// Adds a line that forbids the word, and drops one that accepts it. Throws as the above does.
void forbid_in_word_file(const std::filesystem::path& path, std::string_view word);

// These undo the two above, and do nothing if the line or the file is absent.
void remove_from_word_file(const std::filesystem::path& path, std::string_view word);
void stop_forbidding_in_word_file(const std::filesystem::path& path, std::string_view word);

}  // namespace emend
