#include "document/isolation.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <optional>

#include "support/bytes.h"
#include "support/file.h"
#include "support/strings.h"

namespace emend::document {
namespace {

// Follows the child's result or message, and so shows that all of it has arrived.
struct ReplyEnd {
  size_t size;
  ErrorCode code;
  int has_failed;
};

void confine_child(std::chrono::seconds processor_time) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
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
  const std::string sizes = read_file("/proc/self/statm");
  const std::optional<rlim_t> pages = parse_number<rlim_t>(split(sizes, ' ').at(0));
  rlimit space{};
  if (!pages || getrlimit(RLIMIT_AS, &space) != 0) return;
  space.rlim_cur = std::min(space.rlim_cur, *pages * getpagesize() + kMaxIsolatedBytes);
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
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) throw_system_error("its reader", "start");
  const File from_child(ends[0], "its reader");
  std::optional<File> to_parent(std::in_place, ends[1], from_child.path());
  const pid_t child = fork();
  if (child < 0) throw_system_error(from_child.path(), "start");
  if (child == 0) be_child(work, processor_time, ends[1]);
  to_parent.reset();

  std::string reply;
  try {
    from_child.read_rest(reply);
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
  if (reply.size() < sizeof(ReplyEnd) || load_unaligned<ReplyEnd>(&reply[size]).size != size) {
    throw Error(ErrorCode::kLimitExceeded,
                "its reader stopped: it is damaged, or needs more memory than there is or than "
                "the limit of " +
                    std::to_string(kMaxIsolatedBytes >> 20) + " MiB");
  }
  const auto end = load_unaligned<ReplyEnd>(&reply[size]);
  reply.resize(size);
  if (end.has_failed) throw Error(end.code, reply);
  return reply;
}

}  // namespace emend::document
