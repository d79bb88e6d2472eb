#include "cli/check/patch.h"

#include <algorithm>
#include <vector>

#include "cli/check/patch_names.h"
#include "cli/report/colour.h"
#include "cli/terminal.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

constexpr size_t kContextLines = 3;

// As diff sees them: each through its LF.
std::vector<std::string_view> patch_lines(std::string_view bytes) {
  std::vector<std::string_view> lines;
  for (; !bytes.empty(); bytes.remove_prefix(lines.back().size())) {
    lines.push_back(bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1));
  }
  return lines;
}

// Lines that differ: the old ones from `first` to `end`, and what takes their place.
struct PatchChange {
  size_t first;
  size_t end;
  std::string text;
};

// In UTF-16 a letter may hold the byte of a line feed, so a change can alter the number of lines.
std::vector<PatchChange> changes_by_line(std::string_view bytes,
                                         const std::vector<std::string_view>& lines,
                                         std::span<const Replacement> replacements) {
  const auto begin_of = [&](std::string_view line) -> size_t { return line.data() - bytes.data(); };
  const auto line_at = [&](size_t offset) -> size_t {
    return std::ranges::upper_bound(lines, offset, {}, begin_of) - lines.begin() - 1;
  };
  std::vector<PatchChange> changes;
  for (size_t next = 0; next < replacements.size();) {
    PatchChange change{line_at(replacements[next].range.begin)};
    change.end = change.first;
    size_t copied = begin_of(lines[change.first]);
    for (; next < replacements.size() && line_at(replacements[next].range.begin) <= change.end;
         ++next) {
      const Replacement& replacement = replacements[next];
      change.text.append(bytes, copied, replacement.range.begin - copied).append(replacement.text);
      copied = replacement.range.end;
      change.end = line_at(copied) + 1;
    }
    const std::string_view last = lines[change.end - 1];
    change.text.append(bytes, copied, begin_of(last) + last.size() - copied);
    changes.push_back(std::move(change));
  }
  return changes;
}

void append_patch_lines(std::string& patch, char sign, std::span<const std::string_view> lines) {
  for (const std::string_view line : lines) {
    patch.append(1, sign).append(line);
    if (!line.ends_with('\n')) patch += "\n\\ No newline at end of file\n";
  }
}

// Patch programs follow no link and take no absolute path.
std::string name_in_patch(const std::filesystem::path& path) {
  if (path == "-") return path;
  std::error_code failure;
  const std::filesystem::path relative = std::filesystem::relative(path, failure);
  return failure ? path : relative;
}

}  // namespace

std::string make_patch(const std::filesystem::path& path, std::string_view bytes,
                       std::span<const Replacement> replacements) {
  if (replacements.empty()) return {};
  const std::string name = name_in_patch(path);
  std::string patch =
      "--- " + write_patch_name("a/" + name) + "\n+++ " + write_patch_name("b/" + name) + "\n";
  const std::vector<std::string_view> lines = patch_lines(bytes);
  const std::vector<PatchChange> changes = changes_by_line(bytes, lines, replacements);
  const auto old_lines = [&](size_t first, size_t end) {
    return std::span(lines).subspan(first, end - first);
  };
  size_t growth = 0;  // Modulo 2^64, so it may stand for a loss.
  for (size_t next = 0; next < changes.size();) {
    const size_t first = changes[next].first - std::min(changes[next].first, kContextLines);
    const size_t new_first = first + growth;
    std::string body;
    size_t done = first;
    for (; next < changes.size() && changes[next].first <= done + 2 * kContextLines; ++next) {
      const PatchChange& change = changes[next];
      const std::vector<std::string_view> new_lines = patch_lines(change.text);
      append_patch_lines(body, ' ', old_lines(done, change.first));
      append_patch_lines(body, '-', old_lines(change.first, change.end));
      append_patch_lines(body, '+', new_lines);
      growth += new_lines.size() - (change.end - change.first);
      done = change.end;
    }
    const size_t end = std::min(done + kContextLines, lines.size());
    append_patch_lines(body, ' ', old_lines(done, end));
    patch += "@@ -" + std::to_string(first + 1) + "," + std::to_string(end - first) + " +" +
             std::to_string(new_first + 1) + "," + std::to_string(end + growth - new_first) +
             " @@\n" + body;
  }
  return patch;
}

std::string patch_for_terminal(std::string_view patch, bool in_colour) {
  std::string shown;
  for (size_t number = 0; !patch.empty(); ++number) {
    const std::string line = printable(take_line_up_to_feed(patch));
    const std::string_view colour = number < 2              ? kBold
                                    : line.starts_with('-') ? kRed
                                    : line.starts_with('+') ? kGreen
                                                            : kBlue;
    shown += painted(line, colour, in_colour && !line.starts_with(' ')) + "\n";
  }
  return shown;
}

}  // namespace emend::cli
