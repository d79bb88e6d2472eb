#include "platform/folder.h"

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <memory>

#include "platform/error.h"

namespace emend {
namespace {

EntryType type_of(const dirent& entry, const std::string& folder) {
  unsigned type = entry.d_type;
  // Some file systems leave the type out of their listings.
  if (struct stat status{};
      type == DT_UNKNOWN &&
      lstat((folder + "/" + static_cast<const char*>(entry.d_name)).c_str(), &status) == 0) {
    type = IFTODT(status.st_mode);
  }
  if (type == DT_REG) return EntryType::kFile;
  if (type == DT_DIR) return EntryType::kFolder;
  return type == DT_LNK ? EntryType::kLink : EntryType::kOther;
}

}  // namespace

std::vector<FolderEntry> list_folder(const std::string& path, std::error_code& failure) {
  std::vector<FolderEntry> entries;
  const std::unique_ptr<DIR, int (*)(DIR*)> stream(opendir(path.c_str()), closedir);
  while (stream) {
    errno = 0;
    // NOLINTNEXTLINE(concurrency-mt-unsafe): the stream is ours alone.
    const dirent* entry = readdir(stream.get());
    if (entry == nullptr) break;
    const std::string_view name = static_cast<const char*>(entry->d_name);
    if (name != "." && name != "..") entries.push_back({std::string(name), type_of(*entry, path)});
  }
  failure.assign(errno, std::generic_category());
  return entries;
}

std::filesystem::path make_temporary_folder() {
  std::string name = std::filesystem::temp_directory_path() / "emend-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw_not_created(name, name, "make the folder");
  return name;
}

}  // namespace emend
