#include "plugins/ispell/dictionary_list.h"

#include <emend/emend.hpp>
#include <filesystem>
#include <fstream>

#include "platform/environment.h"
#include "platform/folder.h"
#include "platform/process.h"
#include "platform/system_file.h"

namespace emend::ispell {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kStandIn = "# -*- coding: utf-8 -*-\nWORDCHARS '’\n";

fs::path stand_in_folder() {
  const fs::path home = home_folder();
  for (const fs::path& cache :
       {user_folder(UserFolder::kCache), home.empty() ? home : home / ".cache"}) {
    if (cache.empty()) continue;
    fs::path folder = fs::absolute(cache) / "emend/ispell";
    std::error_code failure;
    create_directories(folder, failure);
    if (is_writable(folder)) return folder;
  }
  return make_temporary_folder();
}

// Another Emacs may be starting at the same moment, and must not find it half written.
void make_stand_in(const fs::path& path) {
  if (exists(path)) return;
  const fs::path draft = path.string() + "." + std::to_string(own_process_id());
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
