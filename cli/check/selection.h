#pragma once

// The options of `emend check` that choose files and settings.

#include <string>
#include <vector>

#include "cli/options.h"
#include "cli/shared_options.h"
#include "project/run/selection.h"

namespace emend::cli {

class SelectionOptions {
 public:
  void declare(Options& options);

  // Then piped input or the working folder stands in.
  bool names_nothing() const { return request_.paths.empty() && path_lists_.empty(); }
  ConfigurationOptions configuration_options(const DictionaryOptions& dictionaries) const;
  // Reads the lists of --files-from.
  SelectionRequest request() const;

 private:
  SelectionRequest request_;
  std::vector<std::string> path_lists_;
  std::string config_file_;
  bool no_config_ = false;
};

}  // namespace emend::cli
