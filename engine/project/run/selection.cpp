#include "project/run/selection.h"

#include <algorithm>
#include <atomic>
#include <map>
#include <set>

#include "project/baseline.h"
#include "project/config/config_file.h"
#include "project/git/changes.h"
#include "project/paths.h"
#include "project/walk/folder_walk.h"
#include "support/error.h"

namespace emend {
namespace {

// What --exclude rules out, and the files that the run itself uses.
class Exclusions {
 public:
  explicit Exclusions(const SelectionRequest& request) {
    for (const std::string& glob : request.excluded) add_path_glob(globs_, glob);
    for (const std::string& file : request.left_out) files_.push_back(absolute_.of(file));
    if (!request.baseline.empty()) files_.push_back(absolute_.of(request.baseline));
  }

  bool cover(const std::string& name, bool is_folder) const {
    if (globs_.empty() && files_.empty()) return false;
    const std::string path = absolute_.of(name);
    const std::string& base = absolute_.working_folder();
    return std::ranges::count(files_, path) > 0 ||
           globs_.ignores(path.starts_with(base) ? path.substr(base.size()) : name, is_folder);
  }

 private:
  AbsolutePaths absolute_;
  IgnoreRules globs_;
  std::vector<std::string> files_;
};

class Selector {
 public:
  Selector(const SelectionRequest& request, Configuration& configuration, const Observer& observer)
      : request_(request),
        configuration_(configuration),
        observer_(observer),
        exclusions_(request),
        format_(request.type.empty() ? nullptr : &require_format(request.type)) {}

  Selection select() && {
    // Wrong arguments should show even when there is nothing to check.
    if (!request_.encoding.empty()) detect_encoding({}, {.name = request_.encoding});
    if (!request_.baseline.empty()) open_baseline(request_.baseline);
    request_.asks_git() ? add_changed_files() : add_walked_files();
    if (!named_.empty()) {
      // A folder's name was added with its first file, and belongs before "folder.md".
      std::ranges::stable_sort(selection_.files, {},
                               [](const BatchFile& file) { return file.path.string(); });
    }
    if (selection_.files.empty()) {
      configuration_.settings_for("-");
      if (selection_.errors.empty()) observer_.warn("nothing to check: " + reason_for_nothing());
    }
    return std::move(selection_);
  }

 private:
  bool is_ignored(const std::string& path, bool is_folder) {
    if (exclusions_.cover(path, is_folder) ||
        (request_.no_ignore ? configuration_.is_own_file(path)
                            : configuration_.is_ignored(path, is_folder))) {
      has_excluded_ = true;
      return true;
    }
    return false;
  }

  bool is_left_hidden(const std::string& path) {
    if (request_.hidden || path[path.rfind('/') + 1] != '.') return false;
    if (configuration_.run_defaults_for(path).hidden.value_or(false)) return false;
    has_hidden_ = true;
    return true;
  }

  void add_walked_files() {
    const auto keep = [&](const std::string& path, bool is_folder) {
      return !is_left_hidden(path) && !is_ignored(path, is_folder);
    };
    WalkResult walked = walk_paths(request_.paths, {.threads = request_.threads,
                                                    .use_gitignore = !request_.no_ignore,
                                                    .include_tracked = true,
                                                    .include_hidden = true,
                                                    .follow_links = request_.follow_links,
                                                    .keep = keep});
    has_git_ignored_ = walked.has_ignored;
    for (const WalkProblem& problem : walked.problems) {
      selection_.errors.push_back(problem.path + ": " + problem.cause);
    }
    selection_.files.reserve(walked.files.size());
    for (const WalkedFile& found : walked.files) {
      // Hooks name every file of a commit, so ignoring must hold for named files too.
      if (found.named && found.path != "-" && is_ignored(found.path, false)) {
        ++selection_.ignored_files;
        continue;
      }
      if (found.path != "-" && checks_name_of(settings_of(found.path))) add_names(found.path);
      selection_.files.emplace_back(file_for(found.path)).is_given = found.named;
    }
  }

  void add_changed_files() {
    Changes changes(request_.since, observer_);
    std::map<std::string, std::shared_ptr<const ChangedFile>> changed;
    for (const std::string& path : request_.paths) {
      const std::vector<Changes::Entry> entries = changes.below(path);
      for (const Changes::Entry& entry : entries) changed.emplace(entry.path, entry.change);
      std::error_code failure;
      if (entries.empty() && !exists(std::filesystem::status(path, failure))) {
        selection_.errors.push_back(path + ": " + failure.message());
      }
    }
    for (const auto& [path, change] : changed) {
      if (!is_ignored(path, false)) {
        add_changed_file(path, change);
      } else if (std::ranges::count(request_.paths, path) > 0) {
        ++selection_.ignored_files;
      }
    }
  }

  void add_changed_file(const std::string& path, const std::shared_ptr<const ChangedFile>& change) {
    if (change->has_new_name && checks_name_of(settings_of(path))) add_names(path);
    if (!change->has_new_text()) return;
    BatchFile file = file_for(path);
    file.change = change;
    try {
      file.contents = change->read_staged_text();
      selection_.files.push_back(std::move(file));
    } catch (const Error& error) {
      selection_.errors.push_back(path + ": " + error.what());
    }
  }

  // Each file asks twice in a row.
  const FileSettings& settings_of(const std::string& path) {
    if (path != last_path_) last_settings_ = configuration_.settings_for(path);
    last_path_ = path;
    return last_settings_;
  }

  bool checks_name_of(const FileSettings& configured) const {
    return request_.file_names || configured.run.file_names.value_or(false);
  }

  BatchFile file_for(const std::string& path) {
    const FileSettings& configured = settings_of(path);
    BatchFile file{.path = path,
                   .settings = configured.settings,
                   .format = format_ != nullptr ? format_ : configured.format,
                   .encoding = request_.encoding.empty() ? configured.encoding : request_.encoding,
                   .may_fork = request_.may_fork};
    if (request_.heeds_configured_kinds) file.only = configured.run.only;
    if (!request_.baseline.empty()) {
      file.baseline = open_baseline(request_.baseline);
    } else if (request_.heeds_configured_baseline && !configured.run.baseline.empty()) {
      file.baseline = open_baseline(configured.run.baseline);
    }
    return file;
  }

  // The file's name, and those of its folders that have not been added yet. The folders above the
  // working one, and above a path that was given in full or lies outside it, are not the project's
  // to rename.
  void add_names(const std::string& file) {
    size_t outermost = 0;
    const std::string& base = absolute_.working_folder();
    if (const std::string full = absolute_.of(file); file == full || !full.starts_with(base)) {
      outermost = file.size();
      for (const std::string& path : request_.paths) {
        if (file.starts_with(path)) outermost = std::min(outermost, path.size());
      }
    } else {
      outermost = file.size() - std::min(file.size(), full.size() - base.size());
    }
    for (std::string path = file; !path.empty() && path.size() >= outermost;) {
      const size_t start = path.rfind('/') + 1;
      if (!named_.insert(path).second) break;
      BatchFile name = file_for(path);
      name.is_name = true;
      name.contents = path.substr(start);
      name.format = &require_format("txt");
      name.encoding = "UTF-8";
      selection_.files.push_back(std::move(name));
      path.resize(start > 0 ? start - 1 : 0);
    }
  }

  std::shared_ptr<const Baseline> open_baseline(const std::string& path) {
    std::shared_ptr<const Baseline>& known = baselines_[path];
    if (known) return known;
    std::error_code failure;
    if (!std::filesystem::exists(path, failure) && !failure) {
      throw Error(ErrorCode::kNotFound, path + ": no such baseline; --write-baseline makes one");
    }
    // Reading a pipe or a device that a project names might never end.
    if (path != request_.baseline && !std::filesystem::is_regular_file(path, failure)) {
      throw Error(ErrorCode::kBadInput, path + ": the baseline is not a regular file");
    }
    auto baseline = std::make_shared<Baseline>(path);
    baseline->read();
    return known = std::move(baseline);
  }

  std::string reason_for_nothing() const {
    std::vector<std::string> reasons;
    if (has_git_ignored_) reasons.emplace_back("ignored by git (--no-ignore checks those)");
    if (has_hidden_) reasons.emplace_back("hidden (--hidden checks those)");
    if (has_excluded_) reasons.emplace_back("left out by emend.toml or --exclude");
    const std::string files = request_.asks_git() ? "every changed file is " : "every file is ";
    if (!reasons.empty()) return files + join(reasons, " or ");
    if (request_.paths.empty()) return "no path was given";
    if (request_.staged) return "no new lines are staged";
    if (request_.asks_git()) return "no lines are new since " + request_.since;
    return "there are no regular files in " + join(request_.paths, ", ");
  }

  const SelectionRequest& request_;
  Configuration& configuration_;
  const Observer& observer_;
  const Exclusions exclusions_;
  const AbsolutePaths absolute_;
  const Format* format_;
  Selection selection_;
  std::string last_path_;
  FileSettings last_settings_;
  std::map<std::string, std::shared_ptr<const Baseline>> baselines_;
  std::set<std::string> named_;
  // The walk sets these two from several threads.
  std::atomic<bool> has_excluded_ = false;
  std::atomic<bool> has_hidden_ = false;
  bool has_git_ignored_ = false;
};

}  // namespace

Selection select_files(const SelectionRequest& request, Configuration& configuration,
                       const Observer& observer) {
  return Selector(request, configuration, observer).select();
}

}  // namespace emend
