#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "plugins/lsp/protocol.h"

namespace emend::lsp {

// What the user sets in the editor.
struct Settings {
  std::string languages;  // With commas between; empty leaves the choice to emend.toml.
  bool only_typos = false;
  bool completes = true;

  // Takes the keys that `values` has, at its top or under "emend". Null stands for the default.
  void read(const Json& values);
  bool operator==(const Settings&) const = default;
};

struct Folder {
  std::string uri;
  std::filesystem::path path;
  Settings settings;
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
