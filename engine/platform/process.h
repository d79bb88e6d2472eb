#pragma once

// This process, and the programs that it runs.

#include <cstddef>
#include <functional>
#include <string>
#include <thread>
#include <vector>

namespace emend {

// The first thing that main() does. Returns the arguments after the program's name, in UTF-8.
// Afterwards the standard streams pass bytes unchanged, no file can take the place of a closed one,
// and a write past a size limit fails like any other.
std::vector<std::string> start_command(int count, char** arguments);

// From now on a write to a closed pipe fails, and does not end the process.
void survive_closed_pipes();

int own_process_id();
// False if that cannot be told.
bool has_process_ended(int id);

// The cores that this process may run on.
unsigned count_cores();
// How many threads fit under a limit on the address space; at least 1.
unsigned count_threads_that_fit();

// Runs `work` on a new thread. Where there are no threads, as in WebAssembly, it does the work
// before it returns, and the result is not joinable.
std::thread start_thread(std::function<void()> work);

struct ProgramCall {
  std::vector<std::string> words;      // The program, which is looked up on the PATH, comes first.
  std::vector<std::string> variables;  // Each is NAME=VALUE, and overrides the environment.
  size_t max_output_size;
};

struct ProgramOutcome {
  bool succeeded = false;
  bool printed_too_much = false;  // It was stopped for that.
  std::string output;
  std::string errors;
};

// Runs it without a shell and with no input, and waits for it. Throws if it cannot be started.
ProgramOutcome run_to_end(const ProgramCall& call);

}  // namespace emend
