#include "check/classify/excuses.h"

#include <algorithm>
#include <initializer_list>

#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

using Marks = std::initializer_list<std::string_view>;

bool contains_any(std::string_view text, Marks marks) {
  return std::ranges::any_of(marks, [&](std::string_view mark) { return contains(text, mark); });
}

bool starts_with_any(std::string_view text, Marks marks) {
  return std::ranges::any_of(marks, [&](std::string_view mark) { return text.starts_with(mark); });
}

std::string_view after_signs(std::string_view text, std::string_view signs) {
  return text.substr(std::min(text.find_first_not_of(signs), text.size()));
}

// A reader has taken its first letter for part of an escape, as in "\Helper" and "%20world".
bool lost_its_start(const WordInLine& line, WordExaminer& examiner) {
  const std::string_view before = line.before;
  if (before.size() < 2 || !is_ascii_letter(before.back()) || !is_ascii_lower(line.word[0]))
    return false;
  return !is_ascii_letter(before[before.size() - 2]) &&
         examiner.knows(before.back() + std::string(line.word));
}

// Its ending comes from a placeholder or from the next line, as in "librar{}" and "encryp-\n", or
// is dropped, as in "talkin'".
bool lacks_its_ending(const WordInLine& line, WordExaminer& examiner) {
  const std::string_view after = line.after;
  if (starts_with_any(after, {"'", "’"}) && line.word.ends_with("in"))
    return examiner.knows(std::string(line.word) + "g");
  const bool goes_on = starts_with_any(after, {"{", "%", "$", "#{", "<%", "<?", "\\(", "-\\n"}) ||
                       trim(after) == "-";
  return goes_on && examiner.starts_a_word(examiner.casing().lower(line.word));
}

// "Ana Fliter <ana@example.org>"
bool precedes_address(std::string_view after) {
  constexpr size_t kMostWordsInBetween = 2;
  const size_t open = after.find_first_of("<(");
  if (open == after.npos) return false;
  const std::string_view between = after.substr(0, open);
  const std::string_view address = after.substr(open + 1, after.find_first_of(" >)", open) - open);
  const size_t at = address.find('@');
  return at != address.npos && at > 0 && between.find_first_of(",:;") == between.npos &&
         static_cast<size_t>(std::ranges::count(between, ' ')) <= kMostWordsInBetween + 1;
}

// Only names, years and the like stand between it and a word such as "Author".
bool stands_in_credit(const WordInLine& line, const Casing& casing) {
  if (casing.shape(line.word) != CaseShape::kTitle) return false;
  constexpr std::string_view kOpeners[] = {"copyright", "(c)",    "©",      "author", "maintainer",
                                           "contribut", "credit", "thanks", " by",    "-by:"};
  const std::string lower = to_ascii_lower(line.before);
  return std::ranges::any_of(kOpeners, [&](std::string_view opener) {
    const size_t start = lower.rfind(opener);
    if (start == lower.npos || (opener == " by" && lower.compare(start, 4, " by ") != 0))
      return false;
    const std::vector<std::string_view> words = split(line.before.substr(start + 1), ' ');
    return words.size() > 1 &&
           std::all_of(words.begin() + 1, words.end(), [](std::string_view word) {
             return word.size() <= 3 || !is_ascii_lower(word[0]);
           });
  });
}

bool is_marked_sic(std::string_view after) {
  return starts_with_any(after_signs(after, " \"'`*_.,“”’"), {"[sic", "(sic", "[*sic", "[_sic"});
}

// "recieve -> receive", or "Fix the typo 'recieve'".
bool is_quoted_to_be_corrected(const WordInLine& line, std::string_view correction) {
  const std::string_view rest = after_signs(line.after, " \"'`");
  const std::string meant = to_ascii_lower(correction);
  const bool is_corrected = contains(to_ascii_lower(rest), meant);
  const bool has_arrow = starts_with_any(rest, {"-> ", "--> ", "→", "=> ", "==> ", "-&gt;",
                                                "should be", "instead of"}) ||
                         (rest.starts_with("->") && after_signs(rest, "->") == meant) ||
                         (rest.starts_with('/') && line.before.ends_with("s/"));
  if (is_corrected && has_arrow) return true;
  if (!speaks_of_spelling(line)) return false;
  const bool is_quoted = starts_with_any(line.after, {"\"", "'", "`", "”", "’"});
  return is_quoted || is_corrected || contains(to_ascii_lower(line.before), meant);
}

}  // namespace

bool speaks_of_spelling(const WordInLine& line) {
  return std::ranges::any_of(Marks{line.before, line.after}, [](std::string_view side) {
    return contains_any(side,
                        {"typo", "Typo", " spelling", "Spelling", "isspel", " spelt", " spelled"});
  });
}

bool is_excused(const WordInLine& line, std::string_view correction, WordExaminer& examiner) {
  return lost_its_start(line, examiner) || lacks_its_ending(line, examiner) ||
         precedes_address(line.after) || stands_in_credit(line, examiner.casing()) ||
         is_marked_sic(line.after) || is_quoted_to_be_corrected(line, correction);
}

}  // namespace emend
