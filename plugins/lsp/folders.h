#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "plugins/lsp/settings.h"

namespace emend::lsp {

struct Folder {
  std::string uri;
  std::filesystem::path path;
  SettingSources settings;
};

// The workspace's folders.
class Folders {
 public:
  // The first has no path, and holds the files that no other does.
  std::vector<Folder>& all() { return folders_; }
  void add(const std::string& uri);
  void remove(const std::string& uri);
  // The innermost that holds `file`. A file without a path belongs to the first that was added.
  const Folder& holding(const std::filesystem::path& file) const;

 private:
  std::vector<Folder> folders_{1};
};

}  // namespace emend::lsp
