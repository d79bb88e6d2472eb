#include "project/walk/ignore_stack.h"

#include <filesystem>
#include <utility>

#include "document/bytes.h"
#include "platform/environment.h"
#include "project/git/git.h"
#include "support/error.h"
#include "support/file.h"

namespace emend {
namespace {

using namespace document;

constexpr SizeLimit kIgnoreFileLimit{16 << 20, "an ignore file", "--no-ignore reads none"};

// Like git, takes a missing or unreadable file as an empty one.
std::string read_git_file(const std::filesystem::path& path) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) return {};
  try {
    return read_file(path, kIgnoreFileLimit);
  } catch (const Error& failure) {
    if (failure.code() == ErrorCode::kLimitExceeded) throw;
    return {};
  }
}

// In a worktree or submodule `.git` is a file that names the real folder.
std::filesystem::path git_folder_of(const std::filesystem::path& root) {
  constexpr std::string_view kPointer = "gitdir:";
  const std::string pointer = read_git_file(root / ".git");
  if (!pointer.starts_with(kPointer)) {
    return root / ".git";
  }
  const std::filesystem::path own = root / trim(std::string_view(pointer).substr(kPointer.size()));
  return own / trim(read_git_file(own / "commondir"));
}

// Git is asked, since its configuration has several files, includes and conditions.
std::filesystem::path user_excludes_path(const std::string& folder) {
  const std::optional<std::string> configured =
      Git(folder, Git::Use::kSettingsAndNames).ask({"config", "-z", "--path", "core.excludesFile"});
  if (configured) return configured->substr(0, configured->find('\0'));
  const std::filesystem::path settings = environment_value("XDG_CONFIG_HOME");
  return (settings.empty() ? home_folder() / ".config" : settings) / "git/ignore";
}

bool holds_repository(const std::string& folder) {
  std::error_code error;
  return std::filesystem::exists(folder + ".git", error);
}

// The length of the path of the outermost folder whose ignore files count.
size_t outermost_folder_length(const std::string& folder) {
  for (size_t length = folder.size(); length > 0;
       length = length == 1 ? 0 : folder.rfind('/', length - 2) + 1) {
    if (holds_repository(folder.substr(0, length))) return length;
  }
  std::error_code error;
  const std::string working = (std::filesystem::current_path(error) / "").string();
  return !error && folder.starts_with(working) ? working.size() : folder.size();
}

}  // namespace

struct IgnoreStack::Level {
  std::shared_ptr<const Level> outer;
  size_t folder_length;
  IgnoreRules rules;
};

IgnoreStack IgnoreStack::above(const std::string& folder,
                               std::map<std::string, IgnoreStack>& known) {
  IgnoreStack stack;
  for (size_t length = outermost_folder_length(folder); length < folder.size();
       length = folder.find('/', length) + 1) {
    const std::string outer = folder.substr(0, length);
    if (!known.contains(outer))
      known.emplace(outer, stack.enter(outer, true, holds_repository(outer)));
    stack = known.at(outer);
    stack.at_top_ = true;
  }
  return stack;
}

IgnoreStack IgnoreStack::enter(const std::string& folder, bool has_gitignore, bool has_git) const {
  IgnoreStack inner = has_git ? IgnoreStack() : *this;
  if (has_git) {
    const std::filesystem::path git_folder = git_folder_of(folder);
    inner.repository_ = std::make_shared<const TrackedFiles>(folder);
    inner.push(folder, IgnoreRules(read_git_file(std::filesystem::path(folder) /
                                                 user_excludes_path(folder))));
    inner.push(folder, IgnoreRules(read_git_file(git_folder / "info/exclude")));
  }
  if (has_gitignore) {
    IgnoreRules rules(read_git_file(folder + ".gitignore"));
    if (at_top_ && !inner.repository_) {
      // An unpacked source package may ignore all that its packagers did not write. Whoever names
      // it wants it read.
      rules.remove_catch_all();
    }
    inner.push(folder, std::move(rules));
  }
  inner.at_top_ = false;
  return inner;
}

bool IgnoreStack::ignores(std::string_view absolute_path, bool is_folder) const {
  for (const Level* level = innermost_.get(); level != nullptr; level = level->outer.get()) {
    const IgnoreRules::Verdict verdict =
        level->rules.match(absolute_path.substr(level->folder_length), is_folder);
    if (verdict != IgnoreRules::Verdict::kUnmatched) {
      return verdict == IgnoreRules::Verdict::kIgnored;
    }
  }
  return false;
}

void IgnoreStack::push(const std::string& folder, IgnoreRules rules) {
  if (!rules.empty()) {
    innermost_ = std::make_shared<const Level>(Level{innermost_, folder.size(), std::move(rules)});
  }
}

}  // namespace emend
