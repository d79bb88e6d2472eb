#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace emend {

enum class EntryType { kFile, kFolder, kLink, kOther };

struct FolderEntry {
  std::string name;
  EntryType type;
};

// The entries in no order, without "." and "..". After a failure it returns those that were read.
// This is several times quicker than std::filesystem, which parses each path.
std::vector<FolderEntry> list_folder(const std::string& path, std::error_code& failure);

// Makes the folder and those above it. Its error names the first that could not be made.
void make_folders(const std::filesystem::path& folder);

// Makes a new folder, for this user alone, among the system's temporary files.
std::filesystem::path make_temporary_folder();

// Throws the error in errno for a `path` that could not be made. A folder that exists and takes no
// new entries, such as /proc, is reported as that, though the system calls it missing.
[[noreturn]] void throw_not_created(const std::filesystem::path& path,
                                    const std::filesystem::path& shown_as, std::string_view action);

}  // namespace emend
