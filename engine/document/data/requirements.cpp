// Python's lists of packages. Their comments are prose, and so is any line that names no package,
// since a file of this name may also describe what a product must do.

#include "document/code/comments.h"
#include "document/readers.h"

namespace emend::document {
namespace {

bool is_requirement(std::string_view line) {
  if (line.starts_with('-')) return byte_at(line, 1) != ' ';
  const size_t name_end = skip_while(
      line, 0, [](char byte) { return is_ascii_alphanumeric(byte) || contains("_-./:+", byte); });
  const size_t next = skip_blanks(line, name_end);
  return next == line.size() || contains("=<>!~[;@\\#%?", line[next]) ||
         (line[next] == '(' && contains("=<>!~", byte_at(line, next + 1)));
}

}  // namespace

void read_requirements(std::string_view text, Prose& prose, Restarts& restarts) {
  CommentReader comments(prose);
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    const std::string_view line = trim(lines.line());
    size_t hash = line.find('#');
    while (hash != kNowhere && hash > 0 && !is_blank(line[hash - 1]))
      hash = line.find('#', hash + 1);
    if (hash != 0) {
      if (restarts.offer(lines.begin())) return;
      comments.end_comment();
      prose.begin_block(BlockKind::kFragment);
      if (!is_requirement(line.substr(0, hash))) prose.add(line.substr(0, hash));
    }
    // pip-compile notes which packages need each, as in "# via flask", and people switch one off.
    const std::string_view comment = trim(slice(line, hash == kNowhere ? hash : hash + 1));
    if (comment.starts_with("via ") || is_requirement(comment)) {
      comments.end_paragraph();
    } else {
      comments.read(slice(line, hash));
    }
  }
}

}  // namespace emend::document
