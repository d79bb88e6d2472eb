#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace emend::test {

struct Outcome {
  int status;  // 128 plus the signal, if one ended the program.
  std::string output;
  std::string errors;
};

struct Invocation {
  std::string input;
  std::filesystem::path folder;          // The working folder; the test's own if empty.
  std::vector<std::string> environment;  // Each NAME=VALUE.
};

std::filesystem::path emend_program();

Outcome run_program(const std::vector<std::string>& command, const Invocation& invocation = {});
Outcome run_emend(std::vector<std::string> arguments, const Invocation& invocation = {});

}  // namespace emend::test
