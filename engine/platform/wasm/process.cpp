#include "platform/process.h"

#include <algorithm>
#include <cerrno>

#include "platform/error.h"
#include "platform/wasm/host.h"

namespace emend {
namespace {

std::string each_terminated(const std::vector<std::string>& strings) {
  std::string joined;
  for (const std::string& text : strings) joined.append(text).push_back('\0');
  return joined;
}

}  // namespace

// Node has done all that this promises.
std::vector<std::string> start_command(int count, char** arguments) {
  return {arguments + std::min(count, 1), arguments + count};
}

void survive_closed_pipes() {}

int own_process_id() { return emend_host_process_id(); }

bool has_process_ended(int id) { return emend_host_has_process_ended(id); }

unsigned count_cores() { return 1; }

unsigned count_threads_that_fit() { return 1; }

std::thread start_thread(std::function<void()> work) {
  work();
  return {};
}

ProgramOutcome run_to_end(const ProgramCall& call) {
  const std::string words = each_terminated(call.words);
  const std::string variables = each_terminated(call.variables);
  HostRun run{};
  emend_host_run(words.data(), words.size(), variables.data(), variables.size(),
                 call.max_output_size, &run);
  if (run.error == ENOBUFS) return {.printed_too_much = true};
  if (run.error != 0) {
    throw_system_error(call.words.at(0), "start", {run.error, std::generic_category()});
  }
  ProgramOutcome outcome{run.succeeded != 0, false, std::string(run.output_size, '\0'),
                         std::string(run.errors_size, '\0')};
  emend_host_take_run(outcome.output.data(), outcome.errors.data());
  return outcome;
}

}  // namespace emend
