#pragma once

#include "cli/check/check_run.h"
#include "project/config/configuration.h"

namespace emend::cli {

// Asks about each finding and writes the answers. Returns the number of findings that are left.
size_t review_findings(CheckRun& run, BatchOptions options, Configuration& configuration,
                       bool in_colour);

}  // namespace emend::cli
