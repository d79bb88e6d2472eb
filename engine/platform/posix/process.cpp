#include "platform/process.h"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <csignal>
#include <string_view>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __APPLE__
#include <crt_externs.h>
#define environ (*_NSGetEnviron())
#endif

#include "platform/error.h"
#include "platform/posix/pipe.h"

namespace emend {
namespace {

// A thread reserves 72 MiB, for its stack and its arena in malloc. This leaves most for the work.
constexpr rlim_t kAddressSpacePerThread = 512 << 20;

std::vector<char*> pointers_to(const std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
  return pointers;
}

std::vector<char*> environment_with(const std::vector<std::string>& overrides) {
  std::vector<char*> variables = pointers_to(overrides);
  for (char** variable = environ; *variable != nullptr; ++variable) {
    const std::string_view text = *variable;
    const auto replaces = [&](std::string_view own) {
      return text.starts_with(own.substr(0, own.find('=') + 1));
    };
    if (std::ranges::none_of(overrides, replaces)) variables.push_back(*variable);
  }
  variables.push_back(nullptr);
  return variables;
}

pid_t start_program(const ProgramCall& call, const Pipe& output, const Pipe& errors) {
  std::vector<char*> arguments = pointers_to(call.words);
  arguments.push_back(nullptr);
  const std::vector<char*> variables = environment_with(call.variables);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output.writing_end(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.writing_end(), STDERR_FILENO);
  pid_t child = 0;
  const int failure = posix_spawnp(&child, call.words.at(0).c_str(), &actions, nullptr,
                                   arguments.data(), variables.data());
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) throw_system_error(call.words[0], "start", {failure, std::generic_category()});
  return child;
}

// Both at once, or the program could wait for ever with one of them full.
ProgramOutcome drain_pipes(const ProgramCall& call, const Pipe& output, const Pipe& errors) {
  ProgramOutcome outcome;
  pollfd watched[] = {{output.reading_end(), POLLIN, 0}, {errors.reading_end(), POLLIN, 0}};
  while (!outcome.printed_too_much && (watched[0].fd >= 0 || watched[1].fd >= 0)) {
    if (poll(watched, std::size(watched), -1) < 0) {
      if (errno == EINTR) continue;
      throw_system_error(call.words[0], "read its output");
    }
    if (watched[0].revents != 0 && !output.append_some(outcome.output)) watched[0].fd = -1;
    if (watched[1].revents != 0 && !errors.append_some(outcome.errors)) watched[1].fd = -1;
    outcome.printed_too_much =
        std::max(outcome.output.size(), outcome.errors.size()) > call.max_output_size;
  }
  return outcome;
}

}  // namespace

std::vector<std::string> start_command(int count, char** arguments) {
  std::signal(SIGXFSZ, SIG_IGN);
#ifdef __GLIBC__
  // Or the memory of each block goes back to the system, and is cleared again for the next.
  mallopt(M_MMAP_THRESHOLD, 2 << 20);
  mallopt(M_TRIM_THRESHOLD, 8 << 20);
#endif
  // A closed stream's stand-in is opened the wrong way round, so that using it still fails.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
  return {arguments + std::min(count, 1), arguments + count};
}

void survive_closed_pipes() { std::signal(SIGPIPE, SIG_IGN); }

int own_process_id() { return getpid(); }

bool has_process_ended(int id) { return getpgid(id) < 0 && errno == ESRCH; }

unsigned count_cores() {
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

unsigned count_threads_that_fit() {
  rlimit space{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &space);
  return std::clamp<rlim_t>(space.rlim_cur / kAddressSpacePerThread, 1, UINT_MAX);
}

std::thread start_thread(std::function<void()> work) { return std::thread(std::move(work)); }

ProgramOutcome run_to_end(const ProgramCall& call) {
  Pipe output(call.words.at(0));
  Pipe errors(call.words[0]);
  const pid_t child = start_program(call, output, errors);
  output.close_writing_end();
  errors.close_writing_end();
  ProgramOutcome outcome = drain_pipes(call, output, errors);
  if (outcome.printed_too_much) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  outcome.succeeded = !outcome.printed_too_much && WIFEXITED(status) && WEXITSTATUS(status) == 0;
  return outcome;
}

}  // namespace emend
