#include "plugins/lsp/folders.h"

#include <algorithm>

namespace emend::lsp {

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
