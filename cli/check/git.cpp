#include "cli/check/git.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "support/error.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

class Pipe {
 public:
  Pipe() {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) throw_system_error("git", "start");
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    close(ends_[0]);
    close_writing_end();
  }

  int reading_end() const { return ends_[0]; }
  int writing_end() const { return ends_[1]; }
  void close_writing_end() {
    if (ends_[1] >= 0) close(ends_[1]);
    ends_[1] = -1;
  }

 private:
  std::array<int, 2> ends_{};
};

pid_t start_git(std::vector<std::string> words, const Pipe& output, const Pipe& errors) {
  std::vector<char*> arguments(words.size() + 1);
  for (size_t index = 0; index < words.size(); ++index) arguments[index] = words[index].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output.writing_end(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.writing_end(), STDERR_FILENO);
  pid_t child = 0;
  const int failure = posix_spawnp(&child, "git", &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  errno = failure;
  if (failure != 0) throw_system_error("git", "start");
  return child;
}

// Both at once, or git could wait for ever with one of them full.
void drain_pipes(const Pipe& output, const Pipe& errors, GitOutcome& outcome) {
  std::array<pollfd, 2> watched{{{output.reading_end(), POLLIN}, {errors.reading_end(), POLLIN}}};
  std::array<char, 16 << 10> buffer;
  while (watched[0].fd >= 0 || watched[1].fd >= 0) {
    if (poll(watched.data(), watched.size(), -1) < 0) {
      if (errno == EINTR) continue;
      throw_system_error("git", "read its output");
    }
    for (pollfd& stream : watched) {
      if (stream.revents == 0) continue;
      const ssize_t count = read(stream.fd, buffer.data(), buffer.size());
      std::string& text = stream.fd == output.reading_end() ? outcome.output : outcome.errors;
      if (count > 0) text.append(buffer.data(), count);
      if (count == 0 || (count < 0 && errno != EINTR)) stream.fd = -1;
    }
  }
}

}  // namespace

GitOutcome try_git(const std::filesystem::path& folder, const std::vector<std::string>& arguments) {
  std::vector<std::string> words{"git", "-C", folder, "--no-optional-locks"};
  words.insert(words.end(), arguments.begin(), arguments.end());
  Pipe output;
  Pipe errors;
  const pid_t child = start_git(std::move(words), output, errors);
  output.close_writing_end();
  errors.close_writing_end();
  GitOutcome outcome{};
  drain_pipes(output, errors, outcome);
  int status = 0;
  waitpid(child, &status, 0);
  outcome.succeeded = WIFEXITED(status) && WEXITSTATUS(status) == 0;
  return outcome;
}

std::string run_git(const std::filesystem::path& folder,
                    const std::vector<std::string>& arguments) {
  GitOutcome outcome = try_git(folder, arguments);
  if (!outcome.succeeded) {
    throw Error(ErrorCode::kInputOutput,
                folder.string() + ": git failed: " + std::string(trim(outcome.errors)));
  }
  return std::move(outcome.output);
}

}  // namespace emend::cli
