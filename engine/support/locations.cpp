#include "support/locations.h"

#include <algorithm>

namespace emend {
namespace {

std::filesystem::path own_user_folder(UserFolder kind) {
  const std::filesystem::path folder = user_folder(kind);
  return folder.empty() ? folder : folder / "emend";
}

// Above bin or lib. Libraries may lie deeper, down to lib/<architecture>/enchant-2.
std::vector<std::filesystem::path> possible_prefixes(const std::filesystem::path& binary) {
  const std::filesystem::path above = binary.parent_path().parent_path();
  for (const std::filesystem::path& folder : {above, above.parent_path()}) {
    if (folder.filename() == "lib" || folder.filename() == "lib64") {
      return {above, folder.parent_path()};
    }
  }
  return {above};
}

// A function, since a statically linked program may call from a constructor that runs first.
const std::vector<std::filesystem::path>& own_prefixes() {
  static const std::vector<std::filesystem::path> prefixes = possible_prefixes(own_binary());
  return prefixes;
}

// Found at load time, because a library's name may be relative to a folder that the host leaves.
[[maybe_unused]] const auto& kPrefixesAtLoadTime = own_prefixes();

}  // namespace

std::vector<std::filesystem::path> data_folders() {
  std::vector<std::filesystem::path> folders = folders_in_variable("EMEND_DATA_PATH");
  folders.push_back(own_user_folder(UserFolder::kData));
  for (const auto& prefix : own_prefixes()) folders.push_back(prefix / "share/emend");
  // A statically linked program may lie anywhere.
  for (const auto& shared : system_data_folders()) folders.push_back(shared / "emend");
  std::erase_if(folders, [](const std::filesystem::path& folder) {
    std::error_code failure;
    return !is_directory(folder, failure);
  });
  return folders;
}

bool is_installed_with_emend(const std::filesystem::path& path) {
  return std::ranges::any_of(own_prefixes(), [&](const std::filesystem::path& prefix) {
    return path.generic_string().starts_with((prefix / "share/emend/").generic_string());
  });
}

std::filesystem::path cache_folder() { return own_user_folder(UserFolder::kCache); }

std::filesystem::path config_folder() { return own_user_folder(UserFolder::kSettings); }

}  // namespace emend
