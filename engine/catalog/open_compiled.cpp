#include "catalog/open_compiled.h"

#include <mutex>
#include <vector>

#include "platform/file_stamp.h"
#include "support/locations.h"

namespace emend {
namespace {

// Installers and the cache put a new file in the old one's place. Users may copy over theirs.
Residence residence_of(const std::filesystem::path& path) {
  const bool is_ours = is_installed_with_emend(path) ||
                       (path.has_parent_path() && path.parent_path() == cache_folder());
  return is_ours ? Residence::kMapped : Residence::kCopied;
}

class OpenDictionaries {
 public:
  // The dictionary that is open for this file, else `opened`, which is remembered unless it is
  // null.
  SharedDictionary share(const std::filesystem::path& path, const FileStamp& stamp,
                         SharedDictionary opened) {
    const std::lock_guard lock(mutex_);
    std::erase_if(entries_, [](const Entry& entry) { return entry.dictionary.expired(); });
    for (const Entry& entry : entries_) {
      SharedDictionary dictionary = entry.stamp == stamp ? entry.dictionary.lock() : nullptr;
      if (dictionary && dictionary->file().name() == path.native()) return dictionary;
    }
    if (opened) entries_.push_back({stamp, opened});
    return opened;
  }

 private:
  struct Entry {
    FileStamp stamp;
    std::weak_ptr<const Dictionary> dictionary;
  };

  std::mutex mutex_;
  std::vector<Entry> entries_;
};

}  // namespace

SharedDictionary open_compiled(const std::filesystem::path& path,
                               const Dictionary::CountsOpener& open_counts) {
  static OpenDictionaries in_use;
  const FileStamp stamp = FileStamp::of(path);
  if (!stamp.is_regular) return std::make_shared<Dictionary>(path);
  if (SharedDictionary known = in_use.share(path, stamp, nullptr)) return known;
  // Outside the lock, so that one slow disk does not hold up every other dictionary.
  return in_use.share(path, stamp,
                      std::make_shared<Dictionary>(path, residence_of(path), open_counts));
}

}  // namespace emend
