#include "platform/isolation.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <cstring>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "platform/error.h"
#include "platform/posix/descriptors.h"
#include "platform/posix/pipe.h"
#include "platform/system_file.h"

namespace emend {
namespace {

// Follows the child's result or message, and so shows that all of it has arrived.
struct ReplyEnd {
  size_t size;
  ErrorCode code;
  int has_failed;
};

void confine_child(std::chrono::seconds processor_time) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  // If it dies, that is the parent's to report.
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);

  if (rlimit time{}; getrlimit(RLIMIT_CPU, &time) == 0) {
    time.rlim_cur = std::min<rlim_t>(time.rlim_cur, processor_time.count());
    std::signal(SIGXCPU, SIG_DFL);
    setrlimit(RLIMIT_CPU, &time);
  }

  if (access("/proc/self/statm", R_OK) != 0) return;
  char sizes[64] = {};
  SystemFile("/proc/self/statm", OpenMode::kRead).read_some(sizes, sizeof sizes - 1);
  const rlim_t pages = std::strtoull(sizes, nullptr, 10);
  rlimit space{};
  if (pages == 0 || getrlimit(RLIMIT_AS, &space) != 0) return;
  space.rlim_cur = std::min<rlim_t>(space.rlim_cur, pages * getpagesize() + kMaxIsolatedBytes);
  setrlimit(RLIMIT_AS, &space);
}

[[noreturn]] void be_child(const std::function<std::string()>& work,
                           std::chrono::seconds processor_time, int output) {
  const auto reply = [&](std::string_view text, ErrorCode code, bool has_failed) {
    const ReplyEnd end{text.size(), code, has_failed};
    write_all(output, text);
    write_all(output, {reinterpret_cast<const char*>(&end), sizeof end});
  };
  try {
    confine_child(processor_time);
    reply(work(), {}, false);
  } catch (const Error& error) {
    reply(error.what(), error.code(), true);
  } catch (...) {
    _exit(EXIT_FAILURE);
  }
  _exit(EXIT_SUCCESS);
}

}  // namespace

std::string run_isolated(const std::function<std::string()>& work,
                         std::chrono::seconds processor_time) {
  Pipe pipe("its reader");
  const pid_t child = fork();
  if (child < 0) throw_system_error("its reader", "start");
  if (child == 0) be_child(work, processor_time, pipe.writing_end());
  pipe.close_writing_end();

  std::string reply;
  try {
    // The child's own limit on memory bounds this.
    while (pipe.append_some(reply)) {
    }
  } catch (...) {
    kill(child, SIGKILL);
    waitpid(child, nullptr, 0);
    throw;
  }
  int status = 0;
  waitpid(child, &status, 0);
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU) {
    throw Error(ErrorCode::kLimitExceeded,
                "its reader passed the limit of " + std::to_string(processor_time.count()) + " s");
  }
  const size_t size = reply.size() - sizeof(ReplyEnd);
  ReplyEnd end{};
  if (reply.size() >= sizeof end) std::memcpy(&end, &reply[size], sizeof end);
  if (reply.size() < sizeof end || end.size != size) {
    throw Error(ErrorCode::kLimitExceeded,
                "its reader stopped: it is damaged, or needs more memory than there is or than "
                "the limit of " +
                    std::to_string(kMaxIsolatedBytes >> 20) + " MiB");
  }
  reply.resize(size);
  if (end.has_failed) throw Error(end.code, reply);
  return reply;
}

}  // namespace emend
