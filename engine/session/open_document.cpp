#include "session/open_document.h"

#include <algorithm>

#include "check/lines.h"
#include "session/document/word_at.h"

namespace emend {

std::span<const Mark> OpenDocument::marks() const {
  if (!is_checked() || needs_check) return {};
  return std::span(live.marks()).first(std::min(live.marks().size(), kMaxShownMarks));
}

std::vector<Suggestion> OpenDocument::replacements_for(ByteRange range, size_t limit) {
  if (!checker) return {};
  const std::span<const Mark> shown = marks();
  const auto mark = std::ranges::find(shown, range, &Mark::range);
  if (mark != shown.end()) return live.advise(*mark, *checker, limit).replacements;
  const std::string_view text = live.text().bytes();
  return checker->suggester().suggest(text_of(text, range),
                                      {text.substr(0, range.begin), text.substr(range.end)}, limit);
}

OpenDocument::Completion OpenDocument::complete(size_t offset, size_t limit) {
  const std::string_view before = std::string_view(live.text().bytes()).substr(0, offset);
  const std::optional<Token> word =
      before.empty() ? std::nullopt : find_word_without_digits(before, before.size() - 1);
  if (!word || !is_checked()) return {offset};
  return {word->begin,
          checker->suggester().complete(text_of(before, {word->begin, word->end}),
                                        {before.substr(0, word->begin)}, {.limit = limit})};
}

}  // namespace emend
