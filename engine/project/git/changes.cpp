#include "project/git/changes.h"

#include <algorithm>
#include <charconv>

#include "support/error.h"
#include "support/strings.h"

namespace emend {
namespace {

// Spelt out, because the user's configuration could change each.
std::vector<std::string> diff_command(std::initializer_list<std::string> more) {
  std::vector<std::string> command{"diff",          "--no-color",     "--no-ext-diff",
                                   "--no-textconv", "--find-renames", "--ignore-submodules"};
  command.insert(command.end(), more);
  command.emplace_back("--");
  return command;
}

// The nearest folder at or above `path` that looks like the top of a repository, else its own.
std::filesystem::path likely_top(const std::filesystem::path& path) {
  const std::filesystem::path top = find_repository_top(path);
  std::error_code failure;
  return !top.empty() ? top : is_directory(path, failure) ? path : path.parent_path();
}

// Git may list a link, or from a crafted index a path that leads out of the repository. A staged
// file may be missing from the working tree.
bool is_checkable(const std::string& real_path, size_t named_size) {
  std::error_code failure;
  const std::filesystem::file_status status = std::filesystem::symlink_status(real_path, failure);
  return (!exists(status) || is_regular_file(status)) &&
         real_path.find("/.git/", named_size) == std::string::npos &&
         std::filesystem::weakly_canonical(real_path, failure) == real_path;
}

// A patch quotes an unusual name as C does, and ends one that has a space with a tab.
std::string read_patch_name(std::string_view written) {
  if (!written.starts_with('"')) return std::string(take_until(written, '\t'));
  constexpr std::string_view kLetters = "abtnvfr";  // They stand for the bytes from 7 on.
  std::string name;
  for (size_t at = 1; at + 1 < written.size() && written[at] != '"'; ++at) {
    if (written[at] != '\\') {
      name += written[at];
    } else if (is_ascii_digit(written[++at])) {
      const std::string_view digits = written.substr(at, 3);
      unsigned char byte = 0;
      std::from_chars(digits.data(), digits.data() + digits.size(), byte, 8);
      name += static_cast<char>(byte);
      at += 2;
    } else {
      const size_t letter = kLetters.find(written[at]);
      name += letter == std::string_view::npos ? written[at] : static_cast<char>('\a' + letter);
    }
  }
  return name;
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

// The name that this line of a file's header says is new, as the patch writes it. An added file may
// be empty or binary, so its name is sure to stand only in the first line, where it stands twice.
std::string_view name_made_by(std::string_view line, std::string_view both_names) {
  if (line.starts_with("new file mode ")) return both_names.substr(0, both_names.size() / 2);
  for (const std::string_view start : {"rename to ", "copy to "}) {
    if (line.starts_with(start)) return line.substr(start.size());
  }
  return {};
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

std::vector<Changes::Entry> Changes::below(const std::string& path) {
  if (path == "-") {
    throw Error(ErrorCode::kInvalidArgument, "--since and --staged cannot check standard input");
  }
  // Git names files by their real paths.
  std::error_code failure;
  const std::filesystem::path real =
      weakly_canonical(std::filesystem::absolute(path, failure), failure);
  if (real.empty() || (!exists(real, failure) && find_repository_top(real).empty())) return {};
  ask_repository_of(real);
  std::vector<Entry> entries;
  const auto add = [&](std::string shown, const auto& file) {
    if (is_checkable(file.first, real.generic_string().size()))
      entries.push_back({std::move(shown), file.second});
  };
  if (const auto file = files_.find(real.generic_string()); file != files_.end()) add(path, *file);
  const std::string folder = (real / "").generic_string();
  const std::string shown = path == "." ? "" : path.ends_with('/') ? path : path + '/';
  for (auto file = files_.lower_bound(folder);
       file != files_.end() && file->first.starts_with(folder); ++file) {
    const std::string name = shown + file->first.substr(folder.size());
    add(name == "-" ? "./-" : name, *file);
  }
  return entries;
}

void Changes::ask_repository_of(const std::filesystem::path& real) {
  // Hooks pass long lists of files, and git should be asked once.
  const std::filesystem::path folder = likely_top(real) / "";
  if (repositories_.contains(folder)) return;
  Repository repository{std::make_shared<const Git>(folder)};
  repository.top = first_line(repository.git->run({"rev-parse", "--show-toplevel"})) + "/";
  if (repository.top != folder.generic_string()) {
    repository.git = std::make_shared<const Git>(repository.top);
  }
  repository.against = revision_.empty() ? "--cached" : starting_commit(repository);
  add_difference(repository);
  revision_.empty() ? add_unstaged(repository) : add_untracked(repository);
  repositories_.emplace(folder, std::move(repository));
}

std::string Changes::starting_commit(const Repository& repository) const {
  const Git& git = *repository.git;
  const ProgramOutcome named = git.attempt(
      {"rev-parse", "--verify", "--quiet", "--end-of-options", revision_ + "^{commit}"});
  if (!named.succeeded) {
    throw Error(ErrorCode::kNotFound, repository.top + ": git knows no revision '" + revision_ +
                                          "'; a shallow clone may have to fetch it first");
  }
  // What the other branch has changed since the two parted is not this one's doing.
  if (const auto base = git.ask({"merge-base", first_line(named.output), "HEAD"})) {
    return first_line(*base);
  }
  const bool is_shallow = git.ask({"rev-parse", "--is-shallow-repository"}) == "true\n";
  observer_.warn(repository.top + ": HEAD and '" + revision_ +
                 "' have no merge base, so every line that differs between them counts as new; " +
                 (is_shallow
                      ? "this clone is shallow, so run 'git fetch --unshallow', or check out "
                        "with 'fetch-depth: 0'"
                      : "name a revision that this branch comes from"));
  return first_line(named.output);
}

ChangedFile& Changes::entry_for(const std::string& real_path) {
  std::shared_ptr<ChangedFile>& file = files_[real_path];
  if (!file) file = std::make_shared<ChangedFile>();
  return *file;
}

void Changes::add_unstaged(const Repository& repository) {
  const std::string& top = repository.top;
  const auto read_from_index = [&](const auto& file) {
    file.second->repository = repository.git;
    file.second->staged_name = file.first.substr(top.size());
  };
  const std::string unstaged = repository.git->run(diff_command({"--name-only", "-z"}));
  for (const std::string_view name : split(unstaged, '\0')) {
    const auto file = files_.find(top + std::string(name));
    if (file != files_.end()) read_from_index(*file);
  }
  // A sparse checkout lacks files that git does not list as removed.
  for (auto file = files_.lower_bound(top); file != files_.end() && file->first.starts_with(top);
       ++file) {
    std::error_code failure;
    if (!file->second->repository && !std::filesystem::exists(file->first, failure)) {
      read_from_index(*file);
    }
  }
}

void Changes::add_untracked(const Repository& repository) {
  const std::string untracked =
      repository.git->run({"ls-files", "--others", "--exclude-standard", "-z"});
  for (const std::string_view name : split(untracked, '\0')) {
    ChangedFile& file = entry_for(repository.top + std::string(name));
    file.is_whole = file.has_new_name = true;
  }
}

void Changes::add_difference(const Repository& repository) {
  const auto& [git, top, against] = repository;
  constexpr std::string_view kNewName = "+++ ";
  const std::string output = git->run(diff_command({"--unified=0", "--no-prefix", against}));
  constexpr std::string_view kFileStart = "diff --git ";
  std::string name;
  std::string_view both_names;
  bool has_binary_files = false;
  for (std::string_view patch = output; !patch.empty();) {
    const std::string_view line = take_until(patch, '\n');
    has_binary_files |= line.starts_with("Binary files ");
    if (line.starts_with(kNewName)) name = read_patch_name(line.substr(kNewName.size()));
    if (line.starts_with(kFileStart)) both_names = line.substr(kFileStart.size());
    const std::string_view new_name = name_made_by(line, both_names);
    if (!new_name.empty()) entry_for(top + read_patch_name(new_name)).has_new_name = true;
    if (!line.starts_with("@@ ")) continue;
    std::vector<size_t> added;
    read_hunk(line, patch, added);
    if (!added.empty()) std::ranges::copy(added, std::back_inserter(entry_for(top + name).lines));
  }
  if (has_binary_files) {
    for (const std::string& binary :
         binary_files(git->run(diff_command({"--numstat", "-z", "--diff-filter=d", against})))) {
      entry_for(top + binary).is_whole = true;
    }
  }
}

}  // namespace emend
