#pragma once

#include <cstdlib>
#include <string>
#include <vector>

#include "common/environment.h"
#include "common/process.h"
#include "support/strings.h"

namespace emend::test {

// A scratch project, with a home folder of its own so that no personal setting is read.
struct CheckedProject {
  Invocation inside(const std::string& input = {}, const std::string& subfolder = {}) const {
    const std::string home_path = home.path();
    const char* search_path = std::getenv("PATH");
    return {input,
            folder.path() / subfolder,
            {"HOME=" + home_path, "XDG_CONFIG_HOME=" + home_path, "GIT_CONFIG_NOSYSTEM=1",
             "PATH=" + emend_program().parent_path().string() + ":" +
                 (search_path != nullptr ? search_path : "")}};
  }

  // `arguments` are parted by spaces.
  Outcome check(std::string_view arguments, const std::string& input = {}) const {
    std::vector<std::string> words{"check"};
    for (const std::string_view word : split(arguments, ' ')) words.emplace_back(word);
    return run_emend(words, inside(input));
  }

  // The flagged words, parted by spaces.
  std::string flagged(const std::string& arguments) const {
    const Outcome outcome = check("--format list " + arguments);
    BOOST_TEST(outcome.status == (outcome.output.empty() ? 0 : 1), outcome.errors);
    return join(split(outcome.output, '\n'), " ");
  }

  Outcome shell(const std::string& script) const {
    return run_program({"sh", "-ec", script}, inside());
  }

  ScratchFolder home;
  ScratchFolder folder;
};

}  // namespace emend::test
