#include "check/fix/quoting.h"

#include <algorithm>

#include "check/lines.h"

namespace emend {
namespace {

// Whether `offset` is in a value in `quote`s, as in front matter or a link's title.
bool is_in_quoted_value(std::string_view source, size_t offset, char quote) {
  constexpr size_t kReach = 1024;
  std::string_view before = text_of(source, {offset - std::min(offset, kReach), offset});
  before = text_of(before, line_around(before, before.size()));
  for (size_t at = before.rfind(quote); at != std::string_view::npos && at > 0;
       at = before.rfind(quote, at - 1)) {
    if (!document::is_blank(before[at - 1]) && before[at - 1] != '[') continue;
    const std::string_view lead = trim(before.substr(0, at));
    return lead.ends_with(':') || lead.ends_with('=') || lead == "-" || contains(lead, '[');
  }
  return false;
}

// YAML's single quotes may span lines, which the reader does not follow. Within them a quote is
// written twice, so the last one that stands alone is the one that opened them.
bool ends_in_single_quotes(std::string_view yaml) {
  for (size_t last = yaml.rfind('\''); last != std::string_view::npos; last = yaml.rfind('\'')) {
    yaml = yaml.substr(0, yaml.find_last_not_of('\'', last) + 1);
    const size_t quotes = last + 1 - yaml.size();
    if (quotes % 2 == 1) return yaml.empty() || contains(" \t\r\n[{,", yaml.back());
  }
  return false;
}

bool ends_in_front_matter(std::string_view start) {
  return start.starts_with("---") && !contains(start, "\n---") && !contains(start, "\n...") &&
         !contains(start, "\r---");
}

}  // namespace

bool would_end_quoted_value(const Format& format, std::string_view source, SpanKind kind,
                            const Replacement& edit) {
  const auto ends_value = [&](char quote) {
    return contains(edit.text, quote) && is_in_quoted_value(source, edit.range.begin, quote);
  };
  if (kind == SpanKind::kProse && (ends_value('\'') || ends_value('"'))) return true;
  if (!contains(edit.text, '\'')) return false;
  const std::string_view before = source.substr(0, edit.range.begin);
  const bool is_yaml =
      &format == find_format("yaml") ? kind == SpanKind::kString : ends_in_front_matter(before);
  return is_yaml && ends_in_single_quotes(before);
}

}  // namespace emend
