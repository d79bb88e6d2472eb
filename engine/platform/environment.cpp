#include "platform/environment.h"

#include <algorithm>

namespace emend {
namespace {

struct UserFolderRule {
  const char* variable;
  const char* below_home;
  const char* windows_variable;
};

// In the order of UserFolder. Command-line tools on macOS mostly keep to the XDG folders too.
constexpr UserFolderRule kUserFolderRules[] = {{"XDG_DATA_HOME", ".local/share", "APPDATA"},
                                               {"XDG_CACHE_HOME", ".cache", "LOCALAPPDATA"},
                                               {"XDG_CONFIG_HOME", ".config", "APPDATA"}};

#ifdef _WIN32
constexpr bool kIsWindows = true;
#else
constexpr bool kIsWindows = false;
#endif

}  // namespace

std::vector<std::filesystem::path> folders_in_variable(const char* name) {
  std::vector<std::filesystem::path> folders;
  for (std::string_view rest = environment_value(name); !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(kIsWindows ? ';' : ':'));
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
    if (!folder.empty()) folders.emplace_back(folder);
  }
  return folders;
}

std::filesystem::path home_folder() {
  const std::string_view home = environment_value("HOME");
  return home.empty() && kIsWindows ? environment_value("USERPROFILE") : home;
}

std::filesystem::path user_folder(UserFolder kind) {
  const UserFolderRule& rule = kUserFolderRules[static_cast<size_t>(kind)];
  std::string_view chosen = environment_value(rule.variable);
  if (chosen.empty() && kIsWindows) chosen = environment_value(rule.windows_variable);
  if (!chosen.empty()) return chosen;
  const std::filesystem::path home = home_folder();
  return home.empty() ? home : home / rule.below_home;
}

std::vector<std::filesystem::path> system_data_folders() {
  std::vector<std::filesystem::path> folders = folders_in_variable("XDG_DATA_DIRS");
  if (!kIsWindows) folders.insert(folders.end(), {"/usr/local/share", "/usr/share"});
  return folders;
}

}  // namespace emend
