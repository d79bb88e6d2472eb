#pragma once

// What --fix and --diff print.

#include "project/run/fix_run.h"

namespace emend::cli {

// Rewrites the files, or prints the mended text of standard input, and lists the changes on
// standard error. Returns the number of findings that are left.
size_t make_fixes(CheckRun& run, const BatchOptions& options, FixSafety least);

// Prints what make_fixes() would change. Returns the number of changes.
size_t print_fixes(CheckRun& run, const BatchOptions& options, FixSafety least, bool in_colour);

}  // namespace emend::cli
