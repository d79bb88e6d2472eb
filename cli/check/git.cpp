#include "cli/check/git.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "support/error.h"
#include "support/size_limit.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

constexpr SizeLimit kGitOutputLimit{512 << 20, "what git prints"};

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

// A partial clone would fetch what it lacks. The second is for versions that ignore the first.
std::vector<char*> environment_without_fetching() {
  static char no_lazy_fetch[] = "GIT_NO_LAZY_FETCH=1";
  static char no_protocol[] = "GIT_ALLOW_PROTOCOL=";
  std::vector<char*> variables{no_lazy_fetch, no_protocol};
  for (char** variable = environ; *variable != nullptr; ++variable) {
    const std::string_view text = *variable;
    if (text.starts_with("GIT_NO_LAZY_FETCH=") || text.starts_with(no_protocol)) continue;
    variables.push_back(*variable);
  }
  variables.push_back(nullptr);
  return variables;
}

pid_t start_git(std::vector<std::string> words, const Pipe& output, const Pipe& errors) {
  std::vector<char*> arguments(words.size() + 1);
  for (size_t index = 0; index < words.size(); ++index) arguments[index] = words[index].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output.writing_end(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.writing_end(), STDERR_FILENO);
  pid_t child = 0;
  const int failure = posix_spawnp(&child, "git", &actions, nullptr, arguments.data(),
                                   environment_without_fetching().data());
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
      if (count > 0 && text.size() + count > kGitOutputLimit.bytes) kGitOutputLimit.refuse("git");
      if (count > 0) text.append(buffer.data(), count);
      if (count == 0 || (count < 0 && errno != EINTR)) stream.fd = -1;
    }
  }
}

}  // namespace

Git::Git(std::filesystem::path folder)
    : folder_(std::move(folder)), command_{"git",   "-C",
                                           folder_, "--no-optional-locks",
                                           "-c",    "core.fsmonitor=",
                                           "-c",    "core.hooksPath=/dev/null"} {
  switch_off_own_filters();
}

// Those of the user's own configuration stay, such as that of Git LFS.
void Git::switch_off_own_filters() {
  const std::string settings = run({"config", "--list", "--name-only", "--show-scope", "-z"});
  for (std::string_view rest = settings; !rest.empty();) {
    const std::string_view scope = take_until(rest, '\0');
    const std::string key(take_until(rest, '\0'));
    if (!key.starts_with("filter.") || scope == "system" || scope == "global") continue;
    // Git would end the key there.
    if (contains(key, '=')) {
      throw Error(ErrorCode::kBadInput, folder_.string() + ": cannot switch off git's " + key);
    }
    const std::string filter = key.substr(0, key.rfind('.'));
    command_.insert(command_.end(), {"-c", key + "=", "-c", filter + ".required=false"});
  }
}

GitOutcome Git::attempt(const std::vector<std::string>& arguments) const {
  std::vector<std::string> words = command_;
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

std::string Git::run(const std::vector<std::string>& arguments) const {
  GitOutcome outcome = attempt(arguments);
  if (!outcome.succeeded) {
    throw Error(ErrorCode::kInputOutput,
                folder_.string() + ": git failed: " + std::string(trim(outcome.errors)));
  }
  return std::move(outcome.output);
}

}  // namespace emend::cli
