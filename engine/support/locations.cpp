#include "support/locations.h"

#include <dlfcn.h>
#include <link.h>

#include <algorithm>
#include <cstdlib>

#include "support/strings.h"

namespace emend {
namespace {

std::filesystem::path user_folder(const char* variable, const char* below_home) {
  const std::filesystem::path chosen = environment_value(variable);
  if (!chosen.empty()) return chosen / "emend";
  const std::filesystem::path home = environment_value("HOME");
  return home.empty() ? home : home / below_home / "emend";
}

// The program or shared library that holds this code.
std::filesystem::path own_binary() {
  static const char anchor = 0;
  Dl_info info{};
  link_map* module = nullptr;
  const bool in_library =
      dladdr1(&anchor, &info, reinterpret_cast<void**>(&module), RTLD_DL_LINKMAP) != 0 &&
      module->l_name[0] != '\0';
  std::error_code failure;
  return std::filesystem::canonical(in_library ? module->l_name : "/proc/self/exe", failure);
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

std::string_view environment_value(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::vector<std::filesystem::path> data_folders() {
  std::vector<std::filesystem::path> folders = folders_in_variable("EMEND_DATA_PATH");
  folders.push_back(user_folder("XDG_DATA_HOME", ".local/share"));
  for (const auto& prefix : own_prefixes()) folders.push_back(prefix / "share/emend");
  // A statically linked program may lie anywhere.
  for (const auto& shared : folders_in_variable("XDG_DATA_DIRS"))
    folders.push_back(shared / "emend");
  folders.insert(folders.end(), {"/usr/local/share/emend", "/usr/share/emend"});
  std::erase_if(folders, [](const std::filesystem::path& folder) {
    std::error_code failure;
    return !is_directory(folder, failure);
  });
  return folders;
}

bool is_installed_with_emend(const std::filesystem::path& path) {
  return std::ranges::any_of(own_prefixes(), [&](const std::filesystem::path& prefix) {
    return path.native().starts_with((prefix / "share/emend/").native());
  });
}

std::filesystem::path cache_folder() { return user_folder("XDG_CACHE_HOME", ".cache"); }

std::filesystem::path config_folder() { return user_folder("XDG_CONFIG_HOME", ".config"); }

std::vector<std::filesystem::path> folders_in_variable(const char* name) {
  std::vector<std::filesystem::path> folders;
  for (const std::string_view folder : split(environment_value(name), ':')) {
    if (!folder.empty()) folders.emplace_back(folder);
  }
  return folders;
}

}  // namespace emend
