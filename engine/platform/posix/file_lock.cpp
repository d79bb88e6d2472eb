#include "platform/file_lock.h"

#include <sys/file.h>
#include <sys/stat.h>

#include <cerrno>
#include <optional>

#include "platform/error.h"
#include "platform/system_file.h"

namespace emend {

struct FileLock::State {
  std::filesystem::path path;
  std::optional<SystemFile> file;

  void open() { file.emplace(path, OpenMode::kUpdateOrCreate); }

  bool take(int flags) {
    while (true) {
      while (flock(file->descriptor(), LOCK_EX | flags) != 0) {
        if (errno == EWOULDBLOCK) return false;
        if (errno != EINTR) throw_system_error(path, "lock");
      }
      struct stat locked {};
      struct stat named {};
      if (fstat(file->descriptor(), &locked) != 0) throw_system_error(path, "lock");
      if (stat(path.c_str(), &named) == 0 && named.st_ino == locked.st_ino) return true;
      // The last holder replaced the file, and a lock on the one that it left protects nothing.
      open();
    }
  }
};

FileLock::FileLock(const std::filesystem::path& path) : state_(new State{path}) { state_->open(); }

FileLock::FileLock(FileLock&&) noexcept = default;

FileLock::~FileLock() = default;

void FileLock::take() { state_->take(0); }

bool FileLock::try_take() { return state_->take(LOCK_NB); }

}  // namespace emend
