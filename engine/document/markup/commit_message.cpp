#include "document/code/comments.h"
#include "document/readers.h"

namespace emend::document {
namespace {

// The length of "fix(parser)!:", "net/ipv4:" or "fixup!" at the start of a subject.
size_t subject_prefix_length(std::string_view subject) {
  const size_t end = find_or_end(subject, " ", 0);
  const char last = byte_at(subject, end - 1);
  return last == ':' || is_listed(subject.substr(0, end), "fixup! squash! amend!") ? end : 0;
}

// "Signed-off-by: ..." and the like name people and other commits.
bool is_trailer(std::string_view line) {
  const size_t end =
      skip_while(line, 0, [](char byte) { return is_ascii_letter(byte) || byte == '-'; });
  const std::string name = to_ascii_lower(line.substr(0, end));
  return has_at(line, end, ": ") &&
         (name.ends_with("-by") || name.ends_with("-id") || name.ends_with("-to") ||
          name.ends_with("-on") ||
          is_listed(name, "cc from fixes closes refs link bug see-also resolves"));
}

}  // namespace

void read_commit_message(std::string_view text, Prose& prose, Restarts& restarts) {
  CommentReader reader(prose);
  bool is_subject = !restarts.state().is_within;
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    std::string_view line = lines.line();
    if (lines.is_empty() && !reader.is_in_fence()) {
      if (!is_subject && restarts.offer(lines.begin())) return;
      reader.end_comment();
    }

    // `git commit --verbose` appends the patch.
    if ((line.starts_with('#') && contains(line, "-- >8 --")) || line.starts_with("diff --git "))
      break;
    if (line.starts_with('#') || (!is_subject && is_trailer(line))) continue;
    if (!lines.is_empty() && std::exchange(is_subject, false))
      line.remove_prefix(subject_prefix_length(line));
    constexpr size_t kQuotedOutputIndent = 4;
    if (indentation(line) >= kQuotedOutputIndent) {
      prose.begin_block(BlockKind::kFragment);
      prose.pin(line, Pin::kQuotation);
      prose.add(line, SpanKind::kString);
      reader.end_paragraph();
    } else {
      if (line.starts_with('>')) prose.pin(line, Pin::kQuotation);
      reader.read(line);
    }
  }
}

}  // namespace emend::document
