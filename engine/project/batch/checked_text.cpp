#include "project/batch/checked_text.h"

#include "project/git/commit_comments.h"

namespace emend {
namespace {

// A name is read as code is: in parts, and for typos only.
Prose prose_of_name(std::string_view name) {
  constexpr size_t kLongestExtension = 5;
  Prose prose(name);
  for (size_t begin = 0; begin < name.size();) {
    const size_t end = std::min(name.find_first_of(".- ", begin), name.size());
    const bool is_extension =
        begin > 1 && name[begin - 1] == '.' && end - begin <= kLongestExtension;
    if (end > begin && !is_extension)
      prose.add(name.substr(begin, end - begin), SpanKind::kIdentifier);
    begin = end + 1;
  }
  return prose;
}

}  // namespace

void CheckedText::fail(std::string message) {
  error = std::move(message);
  findings = std::vector<Finding>();
  positions = std::vector<Position>();
  exemptions.reset();
  decoded_.reset();
  prose_.reset();
  unread_.reset();
  std::string().swap(bytes_);
  expected_size_ = 0;
}

const Prose& CheckedText::prose() {
  if (prose_) return *prose_;
  if (format_name(*format) == "commit")
    recommented_ = with_usual_comment_marks(source(), file->path);
  prose_ = std::make_unique<Prose>(
      file->is_name ? prose_of_name(source())
                    : extract_prose(*format, recommented_.empty() ? source() : recommented_));
  return *prose_;
}

}  // namespace emend
