#include "project/git/git.h"

#include "support/error.h"
#include "support/size_limit.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr SizeLimit kGitOutputLimit{512 << 20, "what git prints"};

}  // namespace

Git::Git(std::filesystem::path folder, Use use)
    : folder_(std::move(folder)),
      command_{"git",
               "-C",
               folder_.string(),
               "--no-optional-locks",
               "-c",
               "core.fsmonitor=",
               "-c",
               "core.hooksPath=/dev/null"} {
  if (use == Use::kContents) switch_off_own_filters();
}

// Those of the user's own configuration stay, such as that of Git LFS.
void Git::switch_off_own_filters() {
  const std::string settings = run({"config", "--list", "--name-only", "--show-scope", "-z"});
  for (std::string_view rest = settings; !rest.empty();) {
    const std::string_view scope = take_until(rest, '\0');
    const std::string key(take_until(rest, '\0'));
    if (!key.starts_with("filter.") || scope == "system" || scope == "global") continue;
    // Git would end the key there.
    if (contains(key, '=')) {
      throw Error(ErrorCode::kBadInput, folder_.string() + ": cannot switch off git's " + key);
    }
    const std::string filter = key.substr(0, key.rfind('.'));
    command_.insert(command_.end(), {"-c", key + "=", "-c", filter + ".required=false"});
  }
}

ProgramOutcome Git::attempt(const std::vector<std::string>& arguments) const {
  std::vector<std::string> words = command_;
  words.insert(words.end(), arguments.begin(), arguments.end());
  // A partial clone would fetch what it lacks. The second is for versions that ignore the first.
  ProgramOutcome outcome = run_to_end(
      {std::move(words), {"GIT_NO_LAZY_FETCH=1", "GIT_ALLOW_PROTOCOL="}, kGitOutputLimit.bytes});
  if (outcome.printed_too_much) kGitOutputLimit.refuse("git");
  return outcome;
}

std::string Git::run(const std::vector<std::string>& arguments) const {
  ProgramOutcome outcome = attempt(arguments);
  if (!outcome.succeeded) {
    throw Error(ErrorCode::kInputOutput,
                folder_.string() + ": git failed: " + std::string(trim(outcome.errors)));
  }
  return std::move(outcome.output);
}

std::optional<std::string> Git::ask(const std::vector<std::string>& arguments) const {
  try {
    return run(arguments);
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::filesystem::path find_repository_top(const std::filesystem::path& path) {
  for (std::filesystem::path folder = path;; folder = folder.parent_path()) {
    std::error_code failure;
    if (exists(folder / ".git", failure)) return folder;
    if (!folder.has_relative_path()) return {};
  }
}

}  // namespace emend
