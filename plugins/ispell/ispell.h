#pragma once

// The command line and the pipe protocol of ispell, as Emacs and other programs use them.

#include <span>
#include <string>

namespace emend::ispell {

// Whether the arguments of `emend` are meant for ispell.
bool is_invocation(std::span<const std::string> arguments);

// Works on standard input and output. Throws for wrong arguments or a missing dictionary.
void run(std::span<const std::string> arguments);

}  // namespace emend::ispell
