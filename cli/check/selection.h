#pragma once

// Which files a run reads, and with what settings.

#include <optional>
#include <string>
#include <vector>

#include "cli/check/changes.h"
#include "cli/options.h"
#include "cli/shared_options.h"
#include "project/batch/batch.h"
#include "project/config/configuration.h"

namespace emend::cli {

struct Selection {
  std::vector<BatchFile> files;     // By path.
  std::vector<std::string> errors;  // Paths that could not be listed.
  size_t ignored_files = 0;         // Named by the user, but ignored by emend.toml or --exclude.
  std::optional<Changes> changes;
  bool names_nothing = false;  // Then piped input or the working folder stands in.
};

class SelectionOptions {
 public:
  SelectionOptions() = default;
  explicit SelectionOptions(const std::string& path) : paths_{path} {}

  void declare(Options& options);

  bool reads_index() const { return staged_; }
  ConfigurationOptions configuration_options(const DictionaryOptions& dictionaries) const;
  // `left_out` are files that the run itself reads or writes.
  Selection select(Configuration& configuration, std::vector<std::string> left_out,
                   unsigned threads) const;

 private:
  std::vector<std::string> named_paths() const;
  bool asks_git() const { return staged_ || !since_.empty(); }

  std::vector<std::string> paths_;
  std::vector<std::string> path_lists_;
  std::vector<std::string> excluded_;
  std::string type_;
  std::string encoding_;
  std::string config_file_;
  std::string since_;
  bool staged_ = false;
  bool no_config_ = false;
  bool no_ignore_ = false;
  bool hidden_ = false;
  bool follow_links_ = false;
};

}  // namespace emend::cli
