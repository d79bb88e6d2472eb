// Unified diffs. Only added lines count, and they are read in the format of the file they go into.

#include "document/code/comments.h"
#include "document/format.h"
#include "document/readers.h"

namespace emend::document {
namespace {

// `header` is a line such as "+++ b/notes.md", perhaps with a tab and a date after it.
const Format& format_of_patched_file(std::string_view header) {
  std::string_view path = slice(header, 4, 4 + kInlineReach);
  path = unquoted(trim(take_until(path, '\t')));
  // Only the extension matters, and not every system takes every name.
  std::string name(path.substr(path.find_last_of("/\\") + 1));
  std::ranges::replace_if(name, is_high_byte, '_');
  const Format& format = detect_format(name, {});
  const bool is_readable = !is_packaged(format) && &format != find_format("patch");
  return is_readable ? format : *find_format("text");
}

// The added lines from the current one on, without their signs.
Prose take_added_lines(std::string_view text, LineCursor& lines) {
  Prose added(text);
  for (; lines.line().starts_with('+'); lines.next()) {
    added.replace(lines.line().substr(0, 1), {});
    added.add(slice(text, lines.begin() + 1, lines.next_begin()));
  }
  return added;
}

// Whether the lines lie within a comment such as C's, whose start is not among them.
bool continues_block_comment(std::string_view lines) {
  for (LineCursor cursor(lines); !cursor.done(); cursor.next()) {
    const std::string_view line = trim(cursor.line());
    if (!line.starts_with("* ") && !line.starts_with("*\t") && line != "*" && line != "*/")
      return false;
  }
  return true;
}

void read_added_lines(const Prose& added, const Format& format, Prose& prose) {
  Prose words(added.text());
  if (is_source_code(format) && continues_block_comment(added.text())) {
    CommentReader(words).read(added.text());
  } else if (has_no_markup(format)) {
    words.add(added.text());
  } else {
    words = extract_prose(format, added.text());
  }
  prose.begin_block(BlockKind::kFragment);
  prose.add_nested(words, added);
}

}  // namespace

void read_patch(std::string_view text, Prose& prose, Restarts& restarts) {
  const Format* format =
      find_format(restarts.state().notes.empty() ? "text" : restarts.state().notes);
  prose.pin(text, Pin::kPatch);
  bool follows_old_name = false;
  for (LineCursor lines(text); !lines.done();) {
    const std::string_view line = lines.line();
    const bool is_header = follows_old_name && line.starts_with("+++ ");
    follows_old_name = line.starts_with("--- ");
    if (is_header) {
      format = &format_of_patched_file(line);
    } else if (line.starts_with('+')) {
      read_added_lines(take_added_lines(text, lines), *format, prose);
      continue;
    } else if (restarts.offer(lines.begin(), 0, format_name(*format))) {
      return;
    }
    lines.next();
  }
}

}  // namespace emend::document
