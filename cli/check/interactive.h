#pragma once

#include "project/config/configuration.h"
#include "project/run/fix_run.h"

namespace emend::cli {

// Asks about each finding and writes the answers. Returns the number of findings that are left.
size_t review_findings(CheckRun& run, BatchOptions options, Configuration& configuration,
                       bool in_colour);

}  // namespace emend::cli
