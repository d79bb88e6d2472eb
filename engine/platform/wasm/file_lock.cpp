#include "platform/file_lock.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <ctime>

#include "platform/error.h"
#include "platform/file_stamp.h"
#include "platform/system_file.h"
#include "platform/wasm/host.h"

// Node has no flock. The lock is a folder beside the file, which only one process can make.

namespace emend {
namespace {

constexpr int kPauseMilliseconds = 10;
// A lock as old as this was left by a process that was killed.
constexpr int64_t kAbandonedAfterSeconds = 20;

}  // namespace

struct FileLock::State {
  std::filesystem::path folder;
  bool is_held = false;
};

FileLock::FileLock(const std::filesystem::path& path)
    : state_(new State{path.string() + ".emend-lock"}) {
  const SystemFile made(path, OpenMode::kUpdateOrCreate);
}

FileLock::FileLock(FileLock&&) noexcept = default;

FileLock::~FileLock() {
  if (state_ && state_->is_held) rmdir(state_->folder.c_str());
}

void FileLock::take() {
  while (!try_take()) emend_host_sleep(kPauseMilliseconds);
}

bool FileLock::try_take() {
  const std::filesystem::path& folder = state_->folder;
  state_->is_held = mkdir(folder.c_str(), 0777) == 0;
  if (state_->is_held) return true;
  if (errno != EEXIST) throw_system_error(folder, "lock");
  const int64_t made = FileStamp::of(folder).modified_seconds;
  const bool is_abandoned =
      made != 0 && std::abs(std::time(nullptr) - made) > kAbandonedAfterSeconds;
  if (is_abandoned && rmdir(folder.c_str()) != 0 && errno != ENOENT) {
    throw_system_error(folder, "lock");
  }
  return false;
}

}  // namespace emend
