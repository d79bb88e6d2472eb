#include "cli/check/changes.h"

#include <algorithm>
#include <set>

#include "cli/check/patch_names.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

// Spelt out, because the user's configuration could change each.
std::vector<std::string> diff_command(std::initializer_list<std::string> more) {
  std::vector<std::string> command{"diff",          "--no-color",     "--no-ext-diff",
                                   "--no-textconv", "--find-renames", "--ignore-submodules"};
  command.insert(command.end(), more);
  command.emplace_back("--");
  return command;
}

// Git names files by their real paths. Empty if there is no such file.
std::filesystem::path real_path(std::string_view path) {
  std::error_code failure;
  return std::filesystem::canonical(path, failure);
}

// The nearest folder at or above `path` that looks like the top of a repository, else its own.
std::filesystem::path likely_top(const std::filesystem::path& path) {
  std::error_code failure;
  std::filesystem::path own = is_directory(path, failure) ? path : path.parent_path();
  for (std::filesystem::path folder = own; folder.has_relative_path();
       folder = folder.parent_path()) {
    if (exists(folder / ".git", failure)) return folder;
  }
  return own;
}

std::string first_line(std::string_view text) { return std::string(take_until(text, '\n')); }

// Reads a hunk, whose `header` is like "@@ -3,2 +3,4 @@". Counting its lines keeps a line of text
// that looks like a header from being taken for one.
void read_hunk(std::string_view header, std::string_view& patch, std::vector<size_t>& added) {
  const auto read_span = [&] {
    std::string_view span = take_until(header, ' ').substr(1);
    const size_t first = parse_number<size_t>(take_until(span, ',')).value_or(0);
    return std::pair(first, parse_number<size_t>(span).value_or(1));
  };
  take_until(header, ' ');
  size_t old_left = read_span().second;
  auto [number, new_left] = read_span();
  while ((old_left > 0 || new_left > 0) && !patch.empty()) {
    const std::string_view line = take_until(patch, '\n');
    if (line.starts_with('\\')) continue;
    if (line.starts_with('+')) added.push_back(number);
    if (!line.starts_with('+')) --old_left;
    if (line.starts_with('-')) continue;
    --new_left;
    ++number;
  }
}

// From the output of --numstat -z, which gives such files no counts.
std::vector<std::string> binary_files(std::string_view statistics) {
  std::vector<std::string> names;
  while (!statistics.empty()) {
    std::string_view record = take_until(statistics, '\0');
    const bool is_binary = take_until(record, '\t') == "-";
    take_until(record, '\t');
    if (record.empty()) {  // A rename: the old name and the new follow.
      take_until(statistics, '\0');
      record = take_until(statistics, '\0');
    }
    if (is_binary) names.emplace_back(record);
  }
  return names;
}

}  // namespace

bool ChangedFile::touches(size_t first_line, size_t last_line) const {
  const auto next = std::ranges::lower_bound(lines, first_line);
  return is_whole || (next != lines.end() && *next <= last_line);
}

std::optional<std::string> ChangedFile::read_staged_text() const {
  if (staged_name.empty()) return std::nullopt;
  return repository->run({"cat-file", "blob", ":0:" + staged_name});
}

Changes::Changes(const std::vector<std::string>& paths, const std::string& revision) {
  std::set<std::string> asked;
  for (const std::string& path : paths) {
    if (path == "-") {
      throw Error(ErrorCode::kInvalidArgument, "--since and --staged cannot check standard input");
    }
    const std::filesystem::path real = real_path(path);
    if (real.empty()) continue;  // The walk will say so.
    // Hooks pass long lists of files, and git should be asked once.
    const std::filesystem::path folder = likely_top(real);
    if (!asked.insert(folder).second) continue;
    auto git = std::make_shared<const Git>(folder / "");
    const std::string top = first_line(git->run({"rev-parse", "--show-toplevel"})) + "/";
    if (top != git->folder().native()) git = std::make_shared<const Git>(top);
    revision.empty() ? add_staged(git) : add_since(*git, revision);
  }
}

void Changes::add_staged(const std::shared_ptr<const Git>& git) {
  add_difference(*git, "--cached");
  const std::string unstaged = git->run(diff_command({"--name-only", "-z"}));
  for (const std::string_view name : split(unstaged, '\0')) {
    const auto file = files_.find(git->folder().native() + std::string(name));
    if (file == files_.end()) continue;
    file->second.repository = git;
    file->second.staged_name = name;
  }
}

void Changes::add_since(const Git& git, const std::string& revision) {
  const std::string& top = git.folder().native();
  const GitOutcome named =
      git.attempt({"rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}"});
  if (!named.succeeded) {
    throw Error(ErrorCode::kNotFound, top + ": git knows no revision '" + revision +
                                          "'; a shallow clone may have to fetch it first");
  }
  // What the other branch has changed since the two parted is not this one's doing.
  const GitOutcome base = git.attempt({"merge-base", first_line(named.output), "HEAD"});
  add_difference(git, first_line(base.succeeded ? base.output : named.output));
  const std::string untracked = git.run({"ls-files", "--others", "--exclude-standard", "-z"});
  for (const std::string_view name : split(untracked, '\0')) {
    files_[top + std::string(name)].is_whole = true;
  }
}

void Changes::add_difference(const Git& git, const std::string& against) {
  const std::string& top = git.folder().native();
  constexpr std::string_view kNewName = "+++ ";
  const std::string output = git.run(diff_command({"--unified=0", "--no-prefix", against}));
  std::string name;
  bool has_binary_files = false;
  for (std::string_view patch = output; !patch.empty();) {
    const std::string_view line = take_until(patch, '\n');
    has_binary_files |= line.starts_with("Binary files ");
    if (line.starts_with(kNewName)) name = read_patch_name(line.substr(kNewName.size()));
    if (line.starts_with("@@ ")) read_hunk(line, patch, files_[top + name].lines);
  }
  if (has_binary_files) {
    for (const std::string& binary :
         binary_files(git.run(diff_command({"--numstat", "-z", "--diff-filter=d", against})))) {
      files_[top + binary].is_whole = true;
    }
  }
  std::erase_if(files_,
                [](auto& file) { return !file.second.is_whole && file.second.lines.empty(); });
}

const ChangedFile* Changes::find(std::string_view file) const {
  const auto found = files_.find(real_path(file));
  return found == files_.end() ? nullptr : &found->second;
}

bool Changes::has_any_below(std::string_view folder) const {
  const std::string prefix = real_path(folder) / "";
  const auto next = files_.lower_bound(prefix);
  return next != files_.end() && next->first.starts_with(prefix);
}

}  // namespace emend::cli
