#include "catalog/hunspell_folders.h"

#include <algorithm>

#include "dictionary/hunspell/import.h"
#include "support/locations.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr std::string_view kSystemFolders[] = {"/usr/local/share/hunspell", "/usr/share/hunspell",
                                               "/usr/share/myspell", "/usr/share/myspell/dicts",
                                               "/Library/Spelling"};

// Of a language's packages, the one to name when no region is asked for comes first.
constexpr std::string_view kHunspellPackages =
    "af an ar be bg bn bo br bs ca cs da de-de de-at de-ch dz el en-us en-au en-ca en-gb en-za es "
    "eu fr gd gl gu gug he hi hr hu id is it kk kmr ko lo lt lv ml mn ne nl no oc pl pt-pt pt-br "
    "ro ru si sk sl sr sv sw te th tr uk uz vi";
constexpr std::string_view kMyspellPackages = "eo et fa fo ga gv hy sq tl";

}  // namespace

std::vector<std::filesystem::path> hunspell_folders() {
  std::vector<std::filesystem::path> folders = folders_in_variable("DICPATH");
  const std::vector<std::filesystem::path> data_homes = folders_in_variable("XDG_DATA_HOME");
  for (const std::filesystem::path& data : data_homes) folders.push_back(data / "hunspell");
  for (const std::filesystem::path& home : folders_in_variable("HOME")) {
    if (data_homes.empty()) folders.push_back(home / ".local/share/hunspell");
    folders.push_back(home / "Library/Spelling");
  }
  for (const std::filesystem::path& data : folders_in_variable("XDG_DATA_DIRS")) {
    folders.push_back(data / "hunspell");
  }
  folders.insert(folders.end(), std::begin(kSystemFolders), std::end(kSystemFolders));
  return folders;
}

bool is_hunspell_dictionary(const std::filesystem::path& path) {
  std::error_code failure;
  return to_ascii_lower(path.extension().string()) == ".dic" && is_regular_file(path, failure) &&
         exists(hunspell::affix_path_of(path), failure);
}

std::string hunspell_package(std::string_view tag) {
  std::string name = to_ascii_lower(tag);
  std::ranges::replace(name, '_', '-');
  const std::string language = name.substr(0, name.find('-'));
  const std::vector<std::string_view> packages = split(kHunspellPackages, ' ');
  if (std::ranges::count(packages, name) > 0) return "hunspell-" + name;
  for (std::string_view package : packages) {
    if (package.substr(0, package.find('-')) == language) return "hunspell-" + std::string(package);
  }
  if (language == "nb" || language == "nn") return "hunspell-no";
  return std::ranges::count(split(kMyspellPackages, ' '), language) > 0 ? "myspell-" + language
                                                                        : "";
}

std::string how_to_install(const std::string& tag) {
  const std::string package = hunspell_package(tag);
  return package.empty() ? "install a Hunspell dictionary named " + tag
                         : "install the package " + package;
}

}  // namespace emend
