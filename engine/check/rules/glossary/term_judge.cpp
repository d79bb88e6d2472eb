#include "check/rules/glossary/term_judge.h"

#include <algorithm>

#include "distance/distance.h"
#include "search/letters.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

using TermKind = TermMatch::Kind;

// Shorter names are near each other by chance: Mark and Mary, Joan and John.
constexpr size_t kShortestConfusedName = 6;
constexpr size_t kAddressReach = 200;

template <typename Test>
std::u32string only_letters_that(std::u32string_view letters, Test test) {
  std::u32string kept;
  std::ranges::copy_if(letters, std::back_inserter(kept), test);
  return kept;
}

// Blanks and hyphens may be mixed up. Any other sign ends a phrase, unless the entry has it.
bool has_likely_gaps(const TermCandidate& candidate, const Glossary::Entry& entry) {
  for (size_t word = candidate.first + 1; word <= candidate.last; ++word) {
    const std::u32string_view gap = candidate.window.gap_before(word);
    if (gap != U" " && gap != U"-" && entry.phrase.letters().find(gap) == std::u32string_view::npos)
      return false;
  }
  return true;
}

// Capitals may be added at the start of words, or throughout, as in headings. None may be lost.
bool has_fitting_case(std::u32string_view written, std::u32string_view term) {
  if (std::ranges::none_of(written, is_small_letter)) return true;
  for (size_t place = 0; place < term.size(); ++place) {
    const bool begins_word = place == 0 || !is_word_letter(term[place - 1]);
    if (written[place] != term[place] && !(begins_word && is_capital(written[place]))) return false;
  }
  return true;
}

bool has_capitals_of(std::u32string_view written, std::u32string_view term) {
  const auto inner_capitals = [](std::u32string_view word) {
    return std::ranges::count_if(word.substr(1), is_capital);
  };
  return !written.empty() && (is_capital(written.front()) || !is_capital(term.front())) &&
         inner_capitals(written) == inner_capitals(term);
}

// A phrase in small letters is forbidden in any case, and one with capitals only as it is.
bool is_forbidden_form(std::u32string_view written, const Glossary::Entry& entry) {
  if (std::ranges::any_of(entry.phrase.letters(), is_capital))
    return written == entry.phrase.letters();
  const std::string text = to_utf8(written);
  return !entry.rule.replacements ||
         std::ranges::find(*entry.rule.replacements, text) == entry.rule.replacements->end();
}

}  // namespace

bool is_in_address(std::string_view text, ByteRange range) {
  if (range.begin > 1 && text[range.begin - 1] == '.' &&
      is_ascii_alphanumeric(text[range.begin - 2]))
    return true;
  if (range.end + 1 < text.size() && text[range.end] == '.' &&
      is_ascii_alphanumeric(text[range.end + 1]))
    return true;
  ByteRange chunk = range;
  while (chunk.begin > 0 && range.begin - chunk.begin < kAddressReach &&
         !is_ascii_space(text[chunk.begin - 1]))
    --chunk.begin;
  while (chunk.end < text.size() && chunk.end - range.end < kAddressReach &&
         !is_ascii_space(text[chunk.end]))
    ++chunk.end;
  const std::string around = std::string(text.substr(chunk.begin, range.begin - chunk.begin))
                                 .append(" ")
                                 .append(text.substr(range.end, chunk.end - range.end));
  return around.starts_with('/') || std::ranges::count(around, '/') > 1 ||
         around.find_first_of("@\\") != std::string::npos;
}

std::optional<TermMatch> TermJudge::judge(const TermCandidate& candidate,
                                          const Glossary::Entry& entry) {
  const std::u32string_view wanted = entry.phrase.folded();
  const std::u32string_view found = candidate.window.folded(candidate.first, candidate.last);
  if (!has_likely_gaps(candidate, entry)) return std::nullopt;
  const std::optional<Cost> distance = edit_distance(wanted, found, Metric::kOsa, entry.edits);
  if (!distance) return std::nullopt;

  ByteRange range{candidate.window.words()[candidate.first].bytes.begin,
                  candidate.window.words()[candidate.last].bytes.end};
  if (!candidate.text.substr(0, range.begin).ends_with(entry.before) ||
      !candidate.text.substr(range.end).starts_with(entry.after))
    return std::nullopt;
  range = {range.begin - entry.before.size(), range.end + entry.after.size()};

  const std::u32string_view written = candidate.window.letters(candidate.first, candidate.last);
  Verdict verdict;
  if (entry.is_forbidden()) {
    if (is_forbidden_form(written, entry)) verdict = TermKind::kWrong;
  } else if (*distance == 0 && has_fitting_case(written, entry.phrase.letters())) {
    return TermMatch{range, &entry, 0, TermKind::kRight};
  } else if (only_letters_that(found, is_word_letter) ==
             only_letters_that(wanted, is_word_letter)) {
    verdict = judge_same_letters(candidate, entry);
  } else {
    verdict = judge_other_letters(candidate, entry);
  }
  if (!verdict || is_in_address(candidate.text, range)) return std::nullopt;
  return TermMatch{range, &entry, *distance, *verdict};
}

// Only the case, the blanks or the hyphens differ.
TermJudge::Verdict TermJudge::judge_same_letters(const TermCandidate& candidate,
                                                 const Glossary::Entry& entry) const {
  for (size_t word = candidate.first; word <= candidate.last; ++word) {
    if (is_misspelt(candidate, word)) return TermKind::kWrong;
  }
  const size_t words = candidate.last - candidate.first + 1;
  if (words == entry.phrase.words().size())
    return entry.is_distinctive ? Verdict(TermKind::kWrong) : std::nullopt;
  // "Java Script" has the capitals of the term; "face book" may mean what it says.
  const std::u32string_view written = candidate.window.letters(candidate.first, candidate.last);
  const bool is_cut_at_capital = words > entry.phrase.words().size() &&
                                 std::ranges::any_of(written.substr(1), is_capital) &&
                                 only_letters_that(written, is_word_letter) ==
                                     only_letters_that(entry.phrase.letters(), is_word_letter);
  return is_cut_at_capital ? Verdict(TermKind::kWrong) : std::nullopt;
}

TermJudge::Verdict TermJudge::judge_other_letters(const TermCandidate& candidate,
                                                  const Glossary::Entry& entry) {
  const size_t words = candidate.last - candidate.first + 1;
  const std::u32string_view found = candidate.window.folded(candidate.first, candidate.last);
  // A slip makes no word appear or vanish, and IPv4 is none for IPv6.
  if (words != entry.phrase.words().size()) return std::nullopt;
  if (only_letters_that(found, is_ascii_digit) !=
      only_letters_that(entry.phrase.folded(), is_ascii_digit))
    return std::nullopt;
  TermKind gravest = TermKind::kRight;
  bool is_inflected = false;
  for (size_t word = 0; word < words; ++word) {
    const Verdict verdict = judge_word(candidate, word, entry);
    if (!verdict) return std::nullopt;
    gravest = std::max(gravest, *verdict);
    is_inflected |= verdict == TermKind::kInflected;
  }
  // The term would mend the slip but lose the ending. One word with several edits may be another
  // word.
  const bool is_unsure =
      is_inflected || (words == 1 && !edit_distance(found, entry.phrase.folded(), Metric::kOsa, 1));
  return gravest == TermKind::kWrong && is_unsure ? TermKind::kDoubtful : gravest;
}

TermJudge::Verdict TermJudge::judge_word(const TermCandidate& candidate, size_t word,
                                         const Glossary::Entry& entry) {
  const size_t place = candidate.first + word;
  const std::u32string_view found = candidate.window.folded(place, place);
  const std::u32string_view wanted = entry.phrase.folded(word, word);
  if (found == wanted) return TermKind::kRight;
  if (!edit_distance(found, wanted, Metric::kOsa, std::max<size_t>(1, wanted.size() / 2)))
    return std::nullopt;
  const bool is_unknown = is_misspelt(candidate, place);
  const bool is_other_name = !is_unknown && entry.phrase.words().size() > 1 &&
                             glossary_.find(found) == nullptr &&
                             is_name(candidate.window.letters(place, place));
  if (!is_unknown && entry.phrase.words().size() == 1) return std::nullopt;
  // Only its capitals make a name of an ordinary word: "ctypes" is no slip for "Types".
  if (!entry.is_distinctive && entry.phrase.words().size() == 1 &&
      !has_capitals_of(candidate.window.letters(place, place), entry.phrase.letters()))
    return std::nullopt;
  if (inflections_.is_form_of(found, wanted)) return TermKind::kInflected;
  if (is_unknown) return TermKind::kWrong;
  return is_other_name && !found.starts_with(wanted) && !wanted.starts_with(found)
             ? Verdict(TermKind::kDoubtful)
             : std::nullopt;
}

bool TermJudge::is_misspelt(const TermCandidate& candidate, size_t word) const {
  const ByteRange bytes = candidate.window.words()[word].bytes;
  const auto unknown =
      std::ranges::upper_bound(candidate.unknown, bytes.begin, {}, &ByteRange::end);
  if (unknown == candidate.unknown.end() || unknown->begin >= bytes.end) return false;
  const std::string letters = to_utf8(candidate.window.letters(word, word));
  const auto knows_as_rare = [&](const SharedDictionary& dictionary) {
    return (dictionary->words().lookup(letters) & kRare) != 0;
  };
  return !lexicon_.accepts(letters) && std::ranges::none_of(lexicon_.dictionaries(), knows_as_rare);
}

bool TermJudge::is_name(std::u32string_view word) const {
  return word.size() >= kShortestConfusedName && is_capital(word.front()) &&
         !lexicon_.accepts(lexicon_.casing().lower(to_utf8(word)));
}

}  // namespace emend
