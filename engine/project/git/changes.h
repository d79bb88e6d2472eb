#pragma once

// The files and lines that --since and --staged check.

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "project/git/git.h"
#include "support/observer.h"

namespace emend {

struct ChangedFile {
  bool is_whole = false;      // Untracked, or binary to git, as UTF-16 and DOCX are.
  bool has_new_name = false;  // Added or renamed.
  std::vector<size_t> lines;  // Ascending, from 1.
  // Set where the staged text is not that of the working tree.
  std::shared_ptr<const Git> repository;
  std::string staged_name;

  bool has_new_text() const { return is_whole || !lines.empty(); }
  bool touches(size_t first_line, size_t last_line) const;
  std::optional<std::string> read_staged_text() const;
};

class Changes {
 public:
  struct Entry {
    std::string path;  // It begins as the path that was asked about.
    std::shared_ptr<const ChangedFile> change;
  };

  // An empty `revision` means what is staged. `observer` must outlive this.
  Changes(std::string revision, const Observer& observer)
      : revision_(std::move(revision)), observer_(observer) {}

  // The changed files at or below `path`, which need not be in the working tree. Git is asked once
  // for each repository.
  std::vector<Entry> below(const std::string& path);

 private:
  struct Repository {
    std::shared_ptr<const Git> git;
    std::string top;      // It ends in a slash.
    std::string against;  // What `git diff` compares with.
  };

  void ask_repository_of(const std::filesystem::path& real);
  std::string starting_commit(const Repository& repository) const;
  void add_difference(const Repository& repository);
  void add_unstaged(const Repository& repository);
  void add_untracked(const Repository& repository);
  ChangedFile& entry_for(const std::string& real_path);

  std::string revision_;
  const Observer& observer_;
  std::map<std::filesystem::path, Repository> repositories_;
  std::map<std::string, std::shared_ptr<ChangedFile>> files_;  // By real path.
};

}  // namespace emend
