#include "support/draft.h"

#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>

#include "support/error.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr std::string_view kDraftPrefix = ".emend-";
// The only way to give a name to a nameless file without privileges.
constexpr const char* kOwnDescriptors = "/proc/self/fd/";

std::string next_draft_name() {
  static std::atomic<unsigned> counter;
  return std::string(kDraftPrefix) + std::to_string(getpid()) + "-" + std::to_string(counter++) +
         ".tmp";
}

}  // namespace

Draft::Draft(const std::filesystem::path& target, const std::filesystem::path& shown_as)
    : folder_(target.has_parent_path() ? target.parent_path() : "."),
      file_(create(target, shown_as), shown_as) {}

Draft::~Draft() {
  if (!name_.empty()) unlink(name_.c_str());
}

// `make` is a system call that fails if its path exists.
template <typename Make>
int Draft::make_under_a_free_name(const Make& make) {
  while (true) {
    std::filesystem::path name = folder_ / next_draft_name();
    const int result = make(name.c_str());
    if (result >= 0) name_ = std::move(name);
    if (result >= 0 || errno != EEXIST) return result;
  }
}

int Draft::create(const std::filesystem::path& target, const std::filesystem::path& shown_as) {
  const mode_t mode = access(target.c_str(), F_OK) == 0 ? 0600 : 0666;
  int descriptor = access(kOwnDescriptors, F_OK) == 0
                       ? open(folder_.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode)
                       : -1;
  if (descriptor >= 0) return descriptor;
  descriptor = make_under_a_free_name(
      [&](const char* name) { return open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode); });
  if (descriptor < 0) throw_system_error(shown_as, "write in its folder");
  return descriptor;
}

bool Draft::move_to(const std::filesystem::path& path) {
  const std::string nameless = kOwnDescriptors + std::to_string(file_.descriptor());
  const auto link_as = [&](const char* name) {
    return linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
  };
  if (name_.empty() && make_under_a_free_name(link_as) < 0) return false;
  if (std::rename(name_.c_str(), path.c_str()) != 0) return false;
  name_.clear();
  return true;
}

void remove_abandoned_drafts(const std::filesystem::path& folder) {
  std::error_code failure;
  for (const auto& file : std::filesystem::directory_iterator(folder, failure)) {
    const std::string name = file.path().filename();
    if (!name.starts_with(kDraftPrefix)) continue;
    std::string_view rest = std::string_view(name).substr(kDraftPrefix.size());
    const auto writer = parse_number<pid_t>(take_until(rest, '-'));
    if (writer && getpgid(*writer) < 0 && errno == ESRCH) remove(file.path(), failure);
  }
}

}  // namespace emend
