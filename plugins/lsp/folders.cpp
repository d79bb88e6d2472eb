#include "plugins/lsp/folders.h"

#include <algorithm>

namespace emend::lsp {

void Settings::read(const Json& values) {
  const Json& own = values.contains("emend") ? member(values, "emend") : values;
  const auto is_reset = [&](const char* key) { return own.contains(key) && own[key].is_null(); };
  if (const Json& names = member(own, "language");
      names.is_string() || names.is_array() || is_reset("language")) {
    languages.clear();
    for (const Json& name : names) {
      if (name.is_string()) languages += (languages.empty() ? "" : ",") + name.get<std::string>();
    }
  }
  const auto read_flag = [&](const char* key, bool Settings::*flag) {
    if (const Json& value = member(own, key); value.is_boolean()) this->*flag = value;
    if (is_reset(key)) this->*flag = Settings().*flag;
  };
  read_flag("onlyTypos", &Settings::only_typos);
  read_flag("completion", &Settings::completes);
}

void Folders::add(const std::string& uri) {
  std::filesystem::path path = path_of_uri(uri);
  if (path.empty()) return;
  remove(uri);
  folders_.push_back({uri, path / "", folders_.front().settings});
}

void Folders::remove(const std::string& uri) {
  const std::filesystem::path path = path_of_uri(uri) / "";
  if (path.empty()) return;
  std::erase_if(folders_, [&](const Folder& folder) { return folder.path == path; });
}

const Folder& Folders::holding(const std::filesystem::path& file) const {
  if (file.empty()) return folders_[std::min<size_t>(1, folders_.size() - 1)];
  return *std::ranges::max_element(folders_, {}, [&](const Folder& folder) {
    return file.native().starts_with(folder.path.native()) ? folder.path.native().size() : 0;
  });
}

}  // namespace emend::lsp
