#include "project/run/old_findings.h"

#include <algorithm>
#include <utility>

#include "check/lines.h"
#include "project/git/changes.h"

namespace emend {
namespace {

// Lines are counted as git counts them, by LF alone.
void mark_unchanged_lines(const CheckedText& text, std::vector<bool>& is_old) {
  const auto breaks_in = [&](ByteRange range) -> size_t {
    return std::ranges::count(text_of(text.source(), range), '\n');
  };
  size_t line = 1;
  size_t reached = 0;
  for (size_t index = 0; index < is_old.size(); ++index) {
    const ByteRange range = text.findings[index].range;
    line += breaks_in({std::exchange(reached, range.begin), range.begin});
    if (!text.file->change->touches(line, line + breaks_in(range))) is_old[index] = true;
  }
}

}  // namespace

size_t drop_old_findings(CheckedText& text) {
  const BatchFile& file = *text.file;
  if (text.findings.empty() || (!file.baseline && !file.change)) return 0;
  std::vector<bool> is_old = file.baseline ? file.baseline->match(baseline_subject_of(text))
                                           : std::vector<bool>(text.findings.size());
  const size_t known = std::count(is_old.begin(), is_old.end(), true);
  if (file.change && !is_packaged(*text.format)) mark_unchanged_lines(text, is_old);
  size_t kept = 0;
  for (size_t index = 0; index < is_old.size(); ++index) {
    if (is_old[index]) continue;
    if (kept != index) text.findings[kept] = std::move(text.findings[index]);
    if (!text.positions.empty()) text.positions[kept] = text.positions[index];
    ++kept;
  }
  text.findings.resize(kept);
  if (!text.positions.empty()) text.positions.resize(kept);
  return known;
}

}  // namespace emend
