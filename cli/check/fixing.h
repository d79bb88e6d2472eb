#pragma once

// --fix and --diff.

#include "cli/check/check_run.h"

namespace emend::cli {

// Rewrites the files, or prints the mended text of standard input, and lists the changes on
// standard error. Returns the number of findings that are left.
size_t fix_files(CheckRun& run, BatchOptions options, FixSafety least);

// Prints what fix_files() would change. Returns the number of changes.
size_t print_fixes(CheckRun& run, BatchOptions options, FixSafety least, bool in_colour);

// Why nothing in this text can be changed; empty if something can.
std::string obstacle_to_rewriting(const CheckedText& text);

}  // namespace emend::cli
