#include "check/rules/usage/usage_rule.h"

#include <algorithm>

#include "suggest/search/candidate.h"
#include "support/strings.h"

namespace emend {
namespace {

bool is_english_dictionary(const SharedDictionary& dictionary) {
  const std::string_view tag = dictionary->language();
  return tag.substr(0, tag.find_first_of("_-")) == "en";
}

}  // namespace

void UsageRule::find(const Passage& passage, std::vector<Suspect>& found) {
  paragraph_ = passage.paragraph;
  found_ = &found;
  read(*paragraph_);
}

void UsageRule::report(size_t first, size_t last, std::string message,
                       std::vector<Suggestion> corrections, bool is_clear) {
  const ByteRange range = paragraph_->range(first, last);
  const Prose& prose = paragraph_->prose();
  if (prose.pin_of(prose.source_range(range)) == Pin::kCode) return;
  Ruling ruling{FindingKind::kUsage, std::move(message), std::move(corrections),
                is_clear ? FixSafety::kUnsafe : FixSafety::kNone};
  found_->push_back({range, SpanKind::kProse, std::make_shared<const Ruling>(std::move(ruling))});
}

bool UsageRule::is_only_english(std::string_view word) const {
  bool is_english = false;
  for (size_t index = 0; index < lexicon_.dictionaries().size(); ++index) {
    const SharedDictionary& dictionary = lexicon_.dictionaries()[index];
    if (lexicon_.is_personal(index) || dictionary->language().empty() ||
        dictionary->speller().judge(word) != Verdict::kCorrect) {
      continue;
    }
    if (!is_english_dictionary(dictionary)) return false;
    is_english = true;
  }
  return is_english;
}

bool has_english(const Lexicon& lexicon) {
  return std::ranges::any_of(lexicon.dictionaries(), is_english_dictionary);
}

bool is_in_list(std::string_view word, std::string_view words) {
  if (word.empty()) return false;
  const std::string lower = to_ascii_lower(word);
  for (size_t at = 0; (at = words.find(lower, at)) != std::string_view::npos; ++at) {
    const size_t end = at + lower.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

std::string in_manner_of(std::string_view written, std::string_view entry, const Casing& casing) {
  return ranking::as_typed(entry, ranking::TypedWord(written, casing, {}), casing);
}

}  // namespace emend
