#include "project/walk/folder_walk.h"

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <filesystem>
#include <iterator>
#include <memory>
#include <mutex>
#include <set>
#include <system_error>
#include <tuple>
#include <utility>

#include "document/bytes.h"
#include "platform/folder.h"
#include "project/walk/ignore_stack.h"
#include "support/parallel.h"

namespace emend {
namespace {

using namespace document;

// Both paths end in `/`, unless `shown` is empty for the working folder.
struct PendingFolder {
  std::string shown;
  std::string absolute;
  IgnoreStack ignored;
  bool is_ignored = false;  // It is entered only for its tracked files.
};

struct WalkHarvest {
  WalkResult result;
  std::vector<PendingFolder> folders;
  std::vector<PendingFolder> links;  // Their paths have no final `/`.
};

template <typename Item>
void move_to_end(std::vector<Item>& from, std::vector<Item>& to) {
  to.insert(to.end(), std::make_move_iterator(from.begin()), std::make_move_iterator(from.end()));
}

template <typename Item>
void remove_repeated_paths(std::vector<Item>& sorted) {
  const auto same = [](const Item& left, const Item& right) { return left.path == right.path; };
  sorted.erase(std::unique(sorted.begin(), sorted.end(), same), sorted.end());
}

std::vector<FolderEntry> entries_of(const PendingFolder& folder,
                                    std::vector<WalkProblem>& problems) {
  const std::string path = folder.shown.empty() ? "." : folder.shown;
  std::error_code failure;
  std::vector<FolderEntry> entries = list_folder(path, failure);
  if (failure) problems.push_back({path, failure.message()});
  return entries;
}

class FolderWalk {
 public:
  explicit FolderWalk(const WalkOptions& options) : options_(options) {}

  void add_named(const std::string& path) {
    std::error_code failure;
    const bool is_folder = path != "-" && std::filesystem::is_directory(path, failure);
    if (failure) {
      found_.result.problems.push_back({path, failure.message()});
    } else if (!is_folder) {
      found_.result.files.push_back({path, true});
    } else if (const std::string absolute = resolve(path); !absolute.empty()) {
      const std::string shown = path.ends_with('/') ? path : path + '/';
      covered_.insert(absolute);
      found_.folders.push_back(
          {path == "." ? "" : shown, absolute,
           options_.use_gitignore ? IgnoreStack::above(absolute, stacks_above_) : IgnoreStack()});
    }
  }

  WalkResult finish() && {
    do {
      drain();
    } while (follow_links());
    WalkResult& result = found_.result;
    std::ranges::sort(result.files, [](const WalkedFile& left, const WalkedFile& right) {
      return std::tie(left.path, right.named) < std::tie(right.path, left.named);
    });
    remove_repeated_paths(result.files);
    std::ranges::sort(result.problems, {}, &WalkProblem::path);
    remove_repeated_paths(result.problems);
    return std::move(result);
  }

 private:
  // The real path with a final `/`, or nothing after noting the problem.
  std::string resolve(const std::string& path) {
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(path, error);
    if (error) {
      found_.result.problems.push_back({path, error.message()});
      return {};
    }
    return (real / "").generic_string();
  }

  void drain() {
    if (found_.folders.empty()) return;
    const unsigned threads = std::clamp(options_.threads, 1U, kMaxThreads);
    parallel_for(threads, threads, [this](size_t, unsigned) { work(); });
    if (failure_) std::rethrow_exception(failure_);
  }

  void work() {
    std::unique_lock lock(mutex_);
    while (true) {
      changed_.wait(lock, [this] { return !found_.folders.empty() || busy_ == 0; });
      if (found_.folders.empty() || failure_) return;
      const PendingFolder folder = std::move(found_.folders.back());
      found_.folders.pop_back();
      ++busy_;
      lock.unlock();
      WalkHarvest harvest;
      std::exception_ptr failure;
      try {
        visit(folder, harvest);
      } catch (...) {
        failure = std::current_exception();
      }
      lock.lock();
      failure_ = failure_ ? failure_ : failure;
      move_to_end(harvest.result.files, found_.result.files);
      move_to_end(harvest.result.problems, found_.result.problems);
      move_to_end(harvest.folders, found_.folders);
      move_to_end(harvest.links, found_.links);
      found_.result.has_ignored |= harvest.result.has_ignored;
      --busy_;
      changed_.notify_all();
    }
  }

  bool is_passed_over(std::string_view name) const {
    return name.starts_with('.') && (!options_.include_hidden || is_listed(name, ".git .hg .svn"));
  }

  void visit(const PendingFolder& folder, WalkHarvest& harvest) const {
    const std::vector<FolderEntry> entries = entries_of(folder, harvest.result.problems);
    const auto has = [&](std::string_view name) {
      return std::ranges::find(entries, name, &FolderEntry::name) != entries.end();
    };
    const IgnoreStack ignored =
        options_.use_gitignore
            ? folder.ignored.enter(folder.absolute, has(".gitignore"), has(".git"))
            : IgnoreStack();
    const bool ignores_all = folder.is_ignored && !has(".git");
    std::string absolute;
    for (const FolderEntry& entry : entries) {
      if (is_passed_over(entry.name)) continue;
      std::string shown = folder.shown + entry.name;
      absolute.assign(folder.absolute).append(entry.name);
      const EntryType type = entry.type;
      const bool is_ignored = ignores_all || ignored.ignores(absolute, type == EntryType::kFolder);
      if (is_ignored && !(options_.include_tracked && ignored.is_tracked(absolute))) {
        harvest.result.has_ignored = true;
        continue;
      }
      if (type == EntryType::kLink && options_.follow_links) {
        harvest.links.push_back({std::move(shown), absolute, ignored});
      } else if (type == EntryType::kFolder && is_kept(shown, true)) {
        harvest.folders.push_back({shown + '/', absolute + '/', ignored, is_ignored});
      } else if (type == EntryType::kFile && is_kept(shown, false)) {
        harvest.result.files.push_back({shown == "-" ? "./-" : std::move(shown), false});
      }
    }
  }

  bool is_kept(const std::string& path, bool is_folder) const {
    return !options_.keep || options_.keep(path, is_folder);
  }

  // Whether a real path lies within, or holds, something already walked.
  bool overlaps_walked(const std::string& real) const {
    for (size_t slash = 0; slash != kNowhere; slash = real.find('/', slash + 1)) {
      if (covered_.contains(real.substr(0, slash + 1))) return true;
    }
    const auto next = covered_.lower_bound(real);
    return next != covered_.end() && next->starts_with(real);
  }

  // Links wait until all else is listed and are then taken in order, each only if it leads
  // somewhere new. So loops end, no file is listed twice, and the outcome does not depend on
  // timing.
  bool follow_links() {
    std::vector<PendingFolder> links = std::exchange(found_.links, {});
    std::ranges::sort(links, {}, &PendingFolder::shown);
    for (const PendingFolder& link : links) {
      const std::string real = resolve(link.shown);
      std::error_code failure;
      const std::filesystem::file_status target = std::filesystem::status(link.shown, failure);
      if (real.empty() || overlaps_walked(real) || failure ||
          !is_kept(link.shown, is_directory(target))) {
        continue;
      }
      covered_.insert(real);
      if (is_directory(target)) {
        found_.folders.push_back({link.shown + '/', link.absolute + '/', link.ignored});
      } else if (is_regular_file(target)) {
        found_.result.files.push_back({link.shown, false});
      }
    }
    return !found_.folders.empty();
  }

  static constexpr unsigned kMaxThreads = 16;  // More only contend for the kernel's locks.

  const WalkOptions& options_;
  std::set<std::string> covered_;
  std::map<std::string, IgnoreStack> stacks_above_;
  std::mutex mutex_;
  std::condition_variable changed_;
  WalkHarvest found_;
  std::exception_ptr failure_;
  unsigned busy_ = 0;
};

}  // namespace

WalkResult walk_paths(std::span<const std::string> paths, const WalkOptions& options) {
  FolderWalk walk(options);
  for (const std::string& path : paths) walk.add_named(path);
  return std::move(walk).finish();
}

std::vector<std::string> parse_path_list(std::string_view list) {
  const std::string_view separators =
      list.find('\0') != kNowhere ? std::string_view("\0", 1) : "\r\n";
  std::vector<std::string> paths;
  list = document::without_byte_order_mark(list);
  for (size_t at = 0; at < list.size();) {
    const size_t end = std::min(list.find_first_of(separators, at), list.size());
    if (!trim(list.substr(at, end - at)).empty()) paths.emplace_back(list.substr(at, end - at));
    at = end + 1;
  }
  return paths;
}

}  // namespace emend
