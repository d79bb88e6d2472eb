#pragma once

// Which files a run reads, and with what settings.

#include <optional>
#include <string>
#include <vector>

#include "project/batch/checked_text.h"
#include "project/config/configuration.h"
#include "support/observer.h"

namespace emend {

// What the caller asks for. docs/checking.md describes the options of the same names.
struct SelectionRequest {
  std::vector<std::string> paths;     // Files, folders and "-".
  std::vector<std::string> excluded;  // Globs, relative to the working folder.
  std::vector<std::string> left_out;  // Files that the run itself reads or writes.
  std::string type;
  std::string encoding;
  std::string since;
  std::string baseline;  // It overrules that of emend.toml.
  bool staged = false;
  bool no_ignore = false;
  bool hidden = false;
  bool follow_links = false;
  bool file_names = false;
  bool heeds_configured_kinds = true;  // `only` in emend.toml.
  bool heeds_configured_baseline = true;
  bool may_fork = true;  // Otherwise PDF files are skipped, since a child process reads them.
  unsigned threads = 1;

  bool asks_git() const { return staged || !since.empty(); }
};

struct Selection {
  std::vector<BatchFile> files;     // By path.
  std::vector<std::string> errors;  // Paths that could not be listed.
  size_t ignored_files = 0;         // Named by the user, but ignored by emend.toml or --exclude.
};

// If there is nothing to check, a warning says why.
Selection select_files(const SelectionRequest& request, Configuration& configuration,
                       const Observer& observer);

}  // namespace emend
