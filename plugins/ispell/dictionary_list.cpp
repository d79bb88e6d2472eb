#include "plugins/ispell/dictionary_list.h"

#include <unistd.h>

#include <cstdlib>
#include <emend/emend.hpp>
#include <filesystem>
#include <fstream>

namespace emend::ispell {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kStandIn = "# -*- coding: utf-8 -*-\nWORDCHARS '’\n";

fs::path stand_in_folder() {
  for (const auto& [variable, below] : {std::pair{"XDG_CACHE_HOME", ""}, {"HOME", ".cache"}}) {
    const char* base = std::getenv(variable);
    if (base == nullptr || *base == '\0') continue;
    fs::path folder = fs::absolute(base) / below / "emend/ispell";
    std::error_code failure;
    create_directories(folder, failure);
    if (access(folder.c_str(), W_OK) == 0) return folder;
  }
  std::string temporary = fs::temp_directory_path() / "emend-XXXXXX";
  if (mkdtemp(temporary.data()) != nullptr) return temporary;
  throw std::runtime_error("neither the cache nor " + temporary + " can be written");
}

// Another Emacs may be starting at the same moment, and must not find it half written.
void make_stand_in(const fs::path& path) {
  if (exists(path)) return;
  const fs::path draft = path.string() + "." + std::to_string(getpid());
  if (!(std::ofstream(draft) << kStandIn << std::flush)) {
    throw std::runtime_error(draft.string() + ": cannot write");
  }
  fs::rename(draft, path);
}

}  // namespace

std::string list_dictionaries() {
  const fs::path folder = stand_in_folder();
  std::string lines = "AVAILABLE DICTIONARIES (give -d the last part):\n";
  std::vector<std::string> tags = installed_languages();
  tags.emplace_back("default");
  for (const std::string& tag : tags) {
    make_stand_in(folder / (tag + ".aff"));
    lines += (folder / tag).string() + "\n";
  }
  return lines + "LOADED DICTIONARY:\n" + (folder / "default.aff").string() + "\n";
}

}  // namespace emend::ispell
