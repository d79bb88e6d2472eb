#include "check/languages/native_writing.h"

#include <algorithm>

#include "check/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend {
namespace {

constexpr size_t kLongestExcusedWord = 200;
// How far the other half of "Vor- und Nachteile" may be, in bytes.
constexpr size_t kReachOfSuspendedHyphen = 120;
constexpr size_t kShortestSharedPart = 3;

bool is_inclusive_mark(char32_t c) {
  return std::u32string_view(U"·⋅•‧.-/(*:").find(c) != std::u32string_view::npos;
}

bool has_entry(const std::vector<std::string>& list, std::string_view entry) {
  return std::ranges::count(list, entry) > 0;
}

// Calls `test` with each word of `text`, and each place where it can be cut in two.
template <typename Test>
bool any_cut_of_words(std::string_view text, const Test& test) {
  for (auto token = next_token(text, 0); token; token = next_token(text, token->end)) {
    const std::string_view word = text.substr(token->begin, token->end - token->begin);
    for (size_t cut = 1; cut < word.size(); ++cut) {
      if (!is_continuation_byte(word[cut]) && test(word.substr(0, cut), word.substr(cut)))
        return true;
    }
  }
  return false;
}

// A phrase does not go on past the end of its paragraph.
std::string_view up_to_blank_line(std::string_view text) {
  return text.substr(0, std::min({text.find("\n\n"), text.find("\n\r\n"), text.find('.')}));
}

}  // namespace

const ranking::Profile& NativeWriting::profile() {
  if (profile_) return *profile_;
  using ranking::Profile;
  Profile& all = profile_.emplace();
  for (size_t index = 0; !lexicon_.is_personal(index); ++index) {
    const Profile own = Profile::of(*lexicon_.dictionaries()[index]);
    for (const auto list : {&Profile::clitics, &Profile::elided, &Profile::name_models,
                            &Profile::inclusive_endings}) {
      (all.*list).insert((all.*list).end(), (own.*list).begin(), (own.*list).end());
    }
  }
  return all;
}

bool NativeWriting::excuses(std::string_view text, ByteRange range) {
  const std::string_view word = text_of(text, range);
  if (word.size() > kLongestExcusedWord) return false;
  const std::string_view after = text.substr(range.end, kReachOfSuspendedHyphen);
  size_t position = 0;
  const char32_t next = after.empty() ? ' ' : next_code_point(after, position);
  const std::string_view after_next = after.substr(position);
  size_t before = range.begin;
  const char32_t previous = before == 0 ? ' ' : previous_code_point(text, before);
  const bool follows_space = before == 0 || is_ascii_space(text[before - 1]);

  if (next == '-' && has_suspended_end(word, after_next)) return true;
  if (previous == '-' && follows_space && has_suspended_start(text.substr(0, before), word))
    return true;
  if (is_apostrophe(next) && is_elided(word, {})) return true;
  if ((is_apostrophe(previous) || previous == U'‘') && has_entry(profile().clitics, word))
    return true;
  if (is_inclusive_mark(previous) && !follows_space && is_inclusive_ending(word)) return true;
  if (is_inclusive_mark(next) && is_inclusive(word, after_next)) return true;
  if (is_ascii(word) && !contains(word, '\'')) return false;
  for (position = 0; position < word.size();) {
    const std::string_view start = word.substr(0, position);
    const char32_t letter = next_code_point(word, position);
    const std::string_view end = word.substr(position);
    if (is_inclusive_mark(letter)) return is_inclusive(start, end);
    if (is_apostrophe(letter) && (is_elided(start, end) || is_name_with_ending(start, end)))
      return true;
  }
  return is_stressed_word(word);
}

// Only on Cyrillic letters: on Latin ones, an accent makes another letter.
bool NativeWriting::is_stressed_word(std::string_view word) const {
  if (!contains(word, '\xCC') && !contains(word, "ѐ") && !contains(word, "ѝ")) return false;
  std::u32string letters;
  for (const char32_t letter : to_utf32(to_plain_spelling(word))) {
    const bool is_on_cyrillic =
        !letters.empty() && letters.back() >= 0x400 && letters.back() < 0x500;
    if (is_on_cyrillic && (letter == 0x300 || letter == 0x301)) continue;
    letters += letter == U'ѐ' ? U'е' : letter == U'ѝ' ? U'и' : letter;
  }
  return lexicon_.accepts(to_utf8(letters));
}

// "Sonnenauf- und Monduntergang", "Sonnenauf- und -untergang": a later word supplies the end.
bool NativeWriting::has_suspended_end(std::string_view word, std::string_view after) const {
  if (after.empty() || !contains(" ,/\r\n", after[0])) return false;
  after = up_to_blank_line(after);
  const auto completes = [&](std::string_view end) {
    return end.size() >= kShortestSharedPart && lexicon_.accepts(std::string(word).append(end));
  };
  const size_t hyphen = after.find(" -");
  if (hyphen != std::string_view::npos) {
    const std::string_view rest = after.substr(hyphen + 2);
    const auto partner = next_token(rest, 0);
    if (partner && any_cut_of_words(rest.substr(0, partner->end), [&](auto start, auto end) {
          return completes(end) || completes(std::string(start).append(end));
        })) {
      return true;
    }
  }
  return any_cut_of_words(after, [&](auto, auto end) { return completes(end); });
}

// "Textverarbeitung und -gestaltung": an earlier word supplies the start.
bool NativeWriting::has_suspended_start(std::string_view before, std::string_view word) const {
  before.remove_prefix(before.size() - std::min(before.size(), kReachOfSuspendedHyphen));
  if (const size_t stop = before.rfind('.'); stop != std::string_view::npos)
    before.remove_prefix(stop);
  return any_cut_of_words(before, [&](auto start, auto) {
    return start.size() >= kShortestSharedPart && lexicon_.accepts(std::string(start).append(word));
  });
}

bool NativeWriting::is_elided(std::string_view start, std::string_view end) {
  // A noun takes no clitic: "Auto's" is a wrong plural.
  if (has_entry(profile().clitics, end) && lexicon_.accepts(lexicon_.casing().lower(start)))
    return true;
  return end != "s" && std::ranges::any_of(profile().elided, [&](const std::string& letters) {
           return lexicon_.accepts(std::string(start).append(letters).append(end));
         });
}

// Which form an ending takes depends on how the name is spoken, so any form will do.
bool NativeWriting::is_name_with_ending(std::string_view name, std::string_view ending) {
  if (profile().name_models.empty() || ending.empty()) return false;
  const Casing& casing = lexicon_.casing();
  const CaseShape shape = casing.shape(name);
  if (shape == CaseShape::kLower || !lexicon_.accepts(name)) return false;
  const std::string small = shape == CaseShape::kUpper ? casing.lower(ending) : std::string(ending);
  return std::ranges::any_of(profile().name_models, [&](const std::string& model) {
    return lexicon_.accepts(model + small);
  });
}

bool NativeWriting::is_inclusive_ending(std::string_view ending) {
  const std::vector<std::string>& known = profile().inclusive_endings;
  return has_entry(known, ending) ||
         (ending.ends_with('s') && has_entry(known, ending.substr(0, ending.size() - 1)));
}

// `endings` starts after the first mark, and may go on past the word.
bool NativeWriting::is_inclusive(std::string_view stem, std::string_view endings) {
  if (endings.empty() || is_ascii_space(endings[0]) || profile().inclusive_endings.empty())
    return false;
  std::string first;
  std::string part;
  for (size_t position = 0; position <= endings.size();) {
    const char32_t letter =
        position < endings.size() ? next_code_point(endings, position) : (++position, ' ');
    if (is_word_character(letter) && !is_inclusive_mark(letter)) {
      append_code_point(part, letter);
      continue;
    }
    if (!part.empty() && !is_inclusive_ending(part)) return false;
    if (first.empty()) first = part;
    part.clear();
    if (!is_inclusive_mark(letter)) break;
  }
  // "lecteur·rice" shows the masculine whole, and "tou·te" only what the two forms share.

  return !first.empty() && (lexicon_.accepts(stem) || lexicon_.accepts(std::string(stem) + first));
}

}  // namespace emend
