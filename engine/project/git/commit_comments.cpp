#include "project/git/commit_comments.h"

#include "project/git/git.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend {
namespace {

// core.commentString is a later name for the same setting, and the last one given holds.
std::string configured_comment_mark(const std::filesystem::path& folder) {
  const std::string settings =
      Git(folder.empty() ? "." : folder, Git::Use::kSettingsAndNames)
          .ask({"config", "-z", "--get-regexp", "^core\\.comment(char|string)$"})
          .value_or("");
  std::string_view mark;
  for (std::string_view setting : split(settings, '\0')) {
    take_until(setting, '\n');
    mark = setting;
  }
  return mark.empty() ? "#" : std::string(mark);
}

// Under "auto", git picks one of these for each message, and puts its comments last.
std::string automatic_comment_mark(std::string_view message) {
  char mark = '#';
  while (!message.empty()) {
    const std::string_view line = take_line(message);
    if (line.empty()) continue;
    mark = contains("#;@!$%^&|:", line.front()) ? line.front() : '#';
    if (contains(line, "-- >8 --")) break;
  }
  return {mark};
}

}  // namespace

std::string with_usual_comment_marks(std::string_view message, const std::filesystem::path& path) {
  std::string mark = configured_comment_mark(path.parent_path());
  if (mark == "auto") mark = automatic_comment_mark(message);
  if (mark == "#") return {};
  std::string usual(message);
  for (std::string_view rest = message; !rest.empty();) {
    const size_t start = message.size() - rest.size();
    const std::string_view line = take_line(rest);
    if (line.starts_with(mark)) {
      usual.replace(start, mark.size(), mark.size(), '#');
    } else if (line.starts_with('#')) {
      usual[start] = ' ';
    }
  }
  return usual;
}

}  // namespace emend
