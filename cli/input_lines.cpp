#include "cli/input_lines.h"

#include <string>

#include "cli/output.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/encoding.h"

namespace emend::cli {
namespace {

constexpr size_t kInputBlockSize = 64 << 10;
constexpr SizeLimit kInputLineLimit{16 << 20, "a line"};

bool append_input(const File& input, std::string& pending) {
  const size_t kept = pending.size();
  pending.resize(kept + kInputBlockSize);
  pending.resize(kept + input.read_some(pending.data() + kept, kInputBlockSize));
  return pending.size() > kept;
}

}  // namespace

void for_each_input_line(const std::function<void(std::string_view line)>& visit) {
  const auto visit_all = [&](std::string_view lines) {
    while (!lines.empty()) visit(take_line_up_to_feed(lines));
  };
  const File input = File::standard_input();
  std::string pending;
  append_input(input, pending);
  // Only a byte-order mark is trusted: guessing from a first line would misread the others.
  const Encoding encoding = detect_encoding(pending, {.name = "UTF-8"});
  if (!encoding.is_utf8()) {
    input.read_rest(pending);
    return visit_all(DecodedText(pending, encoding).text());
  }
  pending.erase(0, encoding.mark_size);
  size_t searched = 0;
  do {
    const size_t last = std::string_view(pending).substr(searched).rfind('\n');
    const size_t end = last == std::string_view::npos ? 0 : searched + last + 1;
    visit_all(std::string_view(pending).substr(0, end));
    pending.erase(0, end);
    searched = pending.size();
    if (searched > kInputLineLimit.bytes) kInputLineLimit.refuse("standard input");
    flush_output();
  } while (append_input(input, pending));
  visit_all(pending);
}

}  // namespace emend::cli
