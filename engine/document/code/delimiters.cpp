#include "document/code/delimiters.h"

#include <algorithm>

#include "document/vocabulary.h"

namespace emend::document {
namespace {

std::vector<Delimiter> delimiters_of(const Syntax& syntax) {
  std::vector<Delimiter> delimiters;
  const auto add_singles = [&](Delimiter::Kind kind, std::string_view list) {
    for_each_listed(list, [&](std::string_view mark) { delimiters.push_back({kind, mark, mark}); });
  };
  const auto add_pairs = [&](Delimiter::Kind kind, std::string_view list) {
    while (!list.empty()) {
      const std::string_view open = take_until(list, ' ');
      delimiters.push_back({kind, open, take_until(list, ' ')});
    }
  };
  add_singles(Delimiter::Kind::kLineComment, syntax.line_comments);
  add_pairs(Delimiter::Kind::kBlockComment, syntax.block_comments);
  add_singles(Delimiter::Kind::kString, syntax.strings);
  add_pairs(Delimiter::Kind::kRawString, syntax.raw_strings);
  std::ranges::stable_sort(delimiters, std::greater(),
                           [](const Delimiter& delimiter) { return delimiter.open.size(); });
  return delimiters;
}

PreparedSyntax prepare_syntax(const Syntax& syntax) {
  PreparedSyntax prepared{delimiters_of(syntax), {}, {}};
  ByteSet& marks = prepared.marks;
  for (const Delimiter& delimiter : prepared.delimiters) marks.add(delimiter.open.substr(0, 1));
  marks.add(syntax.has(Syntax::kCharacters) ? "'" : "");
  marks.add(syntax.has(Syntax::kRegexLiterals) ? "/" : "");
  marks.add(syntax.has(Syntax::kHereDocuments) || syntax.has(Syntax::kJsx) ? "<" : "");
  marks.add(syntax.has(Syntax::kWithinHtml) ? "?" : "");
  marks.add(syntax.has(Syntax::kEscapesInCode) ? "\\" : "");
  prepared.marks_within_jsx = marks;
  prepared.marks_within_jsx.add(">{}");
  return prepared;
}

}  // namespace

const PreparedSyntax& prepared_syntax(const Syntax& syntax) {
  static const auto prepared = [] {
    std::vector<PreparedSyntax> all;
    for (const Syntax& each : all_syntaxes()) all.push_back(prepare_syntax(each));
    return all;
  }();
  return prepared[static_cast<size_t>(&syntax - all_syntaxes().data())];
}

bool is_operand_due(std::string_view text, size_t at) {
  constexpr size_t kLookBehind = 32;
  const std::string_view before = trim(slice(text, at - std::min(at, kLookBehind), at));
  return before.empty() || contains("(,=:[!&|?{;~", before.back()) || before.ends_with("=>") ||
         is_listed(before.substr(before.find_last_of(" \t\r\n") + 1),
                   "return if unless when split");
}

}  // namespace emend::document
