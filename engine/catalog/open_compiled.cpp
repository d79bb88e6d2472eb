#include "catalog/open_compiled.h"

#include <mutex>
#include <vector>

#include "support/file_stamp.h"
#include "support/locations.h"

namespace emend {
namespace {

// Installers and the cache put a new file in the old one's place. Users may copy over theirs.
Residence residence_of(const std::filesystem::path& path) {
  const bool is_ours = is_installed_with_emend(path) ||
                       (path.has_parent_path() && path.parent_path() == cache_folder());
  return is_ours ? Residence::kMapped : Residence::kCopied;
}

}  // namespace

SharedDictionary open_compiled(const std::filesystem::path& path) {
  struct Opened {
    FileStamp stamp;
    std::weak_ptr<const Dictionary> dictionary;
  };
  static std::mutex mutex;
  static std::vector<Opened> in_use;

  const FileStamp stamp = FileStamp::of(path);
  if (!stamp.is_regular) return std::make_shared<Dictionary>(path);
  const std::lock_guard lock(mutex);
  std::erase_if(in_use, [](const Opened& opened) { return opened.dictionary.expired(); });
  for (const Opened& opened : in_use) {
    SharedDictionary dictionary = opened.stamp == stamp ? opened.dictionary.lock() : nullptr;
    if (dictionary && dictionary->file().name() == path.native()) return dictionary;
  }
  SharedDictionary dictionary = std::make_shared<Dictionary>(path, residence_of(path));
  in_use.push_back({stamp, dictionary});
  return dictionary;
}

}  // namespace emend
