#include "common/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/environment.h"

namespace emend::test {

std::filesystem::path emend_program() { return build_folder() / "bin/emend"; }

Outcome run_program(const std::vector<std::string>& command, const Invocation& invocation) {
  const ScratchFolder streams;
  const std::string paths[] = {streams.write("in", invocation.input), streams.write("out", ""),
                               streams.write("errors", "")};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) {
    posix_spawn_file_actions_addopen(&actions, stream, paths[stream].c_str(), O_RDWR, 0);
  }
  if (!invocation.folder.empty()) {
    posix_spawn_file_actions_addchdir_np(&actions, invocation.folder.c_str());
  }
  std::vector<std::string> words{"env"};
  words.insert(words.end(), invocation.environment.begin(), invocation.environment.end());
  words.insert(words.end(), command.begin(), command.end());
  std::vector<char*> arguments(words.size() + 1);
  for (size_t index = 0; index < words.size(); ++index) arguments[index] = words[index].data();

  pid_t child = 0;
  errno = posix_spawnp(&child, "env", &actions, nullptr, arguments.data(), environ);
  if (errno != 0) throw_system_error(command.front(), "start");
  posix_spawn_file_actions_destroy(&actions);
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), streams.read("out"),
          streams.read("errors")};
}

Outcome run_emend(std::vector<std::string> arguments, const Invocation& invocation) {
  arguments.insert(arguments.begin(), emend_program());
  return run_program(arguments, invocation);
}

}  // namespace emend::test
