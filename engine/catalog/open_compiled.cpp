#include "catalog/open_compiled.h"

#include <mutex>
#include <vector>

#include "support/file_stamp.h"

namespace emend {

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
  SharedDictionary dictionary = std::make_shared<Dictionary>(path);
  in_use.push_back({stamp, dictionary});
  return dictionary;
}

}  // namespace emend
