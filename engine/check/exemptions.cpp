#include "check/exemptions.h"

#include <algorithm>
#include <utility>

#include "check/lines.h"
#include "unicode/casing.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

void merge_ranges(std::vector<ByteRange>& ranges) {
  std::ranges::sort(ranges, {}, &ByteRange::begin);
  size_t kept = 0;
  for (const ByteRange range : ranges) {
    if (kept > 0 && range.begin <= ranges[kept - 1].end) {
      ranges[kept - 1].end = std::max(ranges[kept - 1].end, range.end);
    } else {
      ranges[kept++] = range;
    }
  }
  ranges.resize(kept);
}

bool lies_within(const std::vector<ByteRange>& merged, ByteRange range) {
  const auto holder = std::ranges::upper_bound(merged, range.begin, {}, &ByteRange::end);
  return holder != merged.end() && holder->begin <= range.begin && range.end <= holder->end;
}

std::string ignored_word_key(std::string_view word) {
  static const Casing casing;
  std::string key = casing.lower(to_plain_spelling(word));
  if (key.ends_with("'s")) key.resize(key.size() - 2);
  return key;
}

// Adds the stretches of `source` that `region` covers, and returns whether the last is left open.
bool find_region(std::string_view source, const IgnoredText::Region& region, bool is_open,
                 std::vector<ByteRange>& found) {
  size_t opened_at = 0;
  for (document::LineCursor lines(source); !lines.done(); lines.next()) {
    size_t from = 0;
    while (const auto match = (is_open ? region.end : region.begin).find(lines.line(), from)) {
      if (is_open) found.push_back({opened_at, lines.begin() + match->end});
      opened_at = lines.begin() + match->begin;
      is_open = !is_open;
      from = std::max(match->end, match->begin + 1);
    }
  }
  if (is_open) found.push_back({opened_at, source.size()});
  return is_open;
}

}  // namespace

Exemptions::Exemptions(std::string_view source, const IgnoredText& ignored)
    : Exemptions(source, ignored, carry_at_start(source)) {}

Exemptions::Carry Exemptions::carry_at_start(std::string_view source) {
  Carry carry;
  WordKeys words;
  for (const std::string_view word : find_local_words(source)) words.insert(ignored_word_key(word));
  if (!words.empty()) carry.words = std::make_shared<const WordKeys>(std::move(words));
  return carry;
}

Exemptions::Exemptions(std::string_view source, const IgnoredText& ignored, Carry before)
    : source_(source), ignored_(&ignored), carry_(std::move(before)) {
  const Carry::Line line = std::exchange(carry_.line, Carry::Line::kChecked);
  if (line == Carry::Line::kIgnored) ignore_rest_of_line(0);
  if (line == Carry::Line::kNextIgnored) ignore_next_line(0);
  if (carry_.rules_off.any()) rule_switches_.push_back({0, carry_.rules_off});
  for (const Directive& directive : find_directives(source)) apply(directive);
  if (carry_.is_off) silent_.push_back({off_since_, source.size()});
  end_language(source.size());
  find_regions();
  merge_ranges(silent_);
  if (words_.empty()) return;
  // The set that is handed on is shared until a block adds to it.
  earlier_words_ = carry_.words;
  auto all =
      earlier_words_ ? std::make_shared<WordKeys>(*earlier_words_) : std::make_shared<WordKeys>();
  for (const auto& entry : words_) all->insert(entry.first);
  carry_.words = std::move(all);
}

void Exemptions::apply(const Directive& directive) {
  using enum Directive::Action;
  silent_.push_back(directive.range);
  // One enormous line may hold many directives.
  if (directive.range.begin >= directive_line_.end) {
    directive_line_ = line_around(source_, directive.range.begin);
  }
  switch (directive.action) {
    case kIgnoreWords:
      for (const std::string_view word : directive.arguments) {
        words_.emplace(ignored_word_key(word), directive_line_.begin);
      }
      break;
    case kIgnoreLine:
      silent_.push_back(directive_line_);
      ignore_rest_of_line(directive_line_.end);
      break;
    case kIgnoreNextLine:
      if (std::exchange(next_line_after_, directive_line_.end) != directive_line_.end) {
        ignore_next_line(directive_line_.end);
      }
      break;
    case kOff:
      if (directive.rules.any()) {
        return switch_rules(directive.range.begin, carry_.rules_off | directive.rules);
      }
      if (!std::exchange(carry_.is_off, true)) off_since_ = directive.range.begin;
      break;
    case kOn:
      switch_rules(directive.range.end,
                   directive.rules.any() ? carry_.rules_off & ~directive.rules : RuleSet());
      if (directive.rules.any()) return;
      if (std::exchange(carry_.is_off, false)) silent_.push_back({off_since_, directive.range.end});
      break;
    case kLanguage:
      end_language(directive.range.end);
      carry_.language = directive.arguments[0] == "default" ? "" : join(directive.arguments, ",");
      break;
  }
}

void Exemptions::switch_rules(size_t offset, RuleSet off) {
  if (std::exchange(carry_.rules_off, off) != off) rule_switches_.push_back({offset, off});
}

bool Exemptions::is_switched_off(const RuleInfo& rule, size_t offset) const {
  const auto next = std::ranges::upper_bound(rule_switches_, offset, {}, &RuleSwitch::begin);
  return next != rule_switches_.begin() && (next - 1)->off[index_of(rule)];
}

void Exemptions::ignore_rest_of_line(size_t offset) {
  silent_.push_back({offset, find_line_end(source_, offset)});
  if (silent_.back().end == source_.size()) carry_.line = Carry::Line::kIgnored;
}

// Formatters put blank lines after a comment, so those do not count.
void Exemptions::ignore_next_line(size_t offset) {
  const size_t begin = document::skip_spaces(source_, offset);
  if (begin < source_.size()) return ignore_rest_of_line(begin);
  carry_.line = Carry::Line::kNextIgnored;
}

void Exemptions::end_language(size_t offset) {
  if (!carry_.language.empty()) languages_.push_back({{language_since_, offset}, carry_.language});
  language_since_ = offset;
}

void Exemptions::find_regions() {
  carry_.open_regions.resize(ignored_->regions.size());
  for (size_t index = 0; index < ignored_->regions.size(); ++index) {
    carry_.open_regions[index] =
        find_region(source_, ignored_->regions[index], carry_.open_regions[index], silent_);
  }
}

bool Exemptions::empty() const {
  return silent_.empty() && rule_switches_.empty() && languages_.empty() && !carry_.words &&
         ignored_->patterns.empty();
}

bool Exemptions::covers(ByteRange range, std::string_view word, const RuleInfo& rule) {
  return lies_within(silent_, range) || is_switched_off(rule, range.begin) ||
         is_ignored_word(word, range.begin) || matches_pattern(range);
}

bool Exemptions::is_ignored_word(std::string_view word, size_t offset) const {
  if (!carry_.words) return false;
  const std::string key = ignored_word_key(word);
  const auto entry = words_.find(key);
  if (entry == words_.end()) return carry_.words->contains(key);
  return entry->second <= offset || (earlier_words_ && earlier_words_->contains(key));
}

// Only lines with a finding are ever matched.
bool Exemptions::matches_pattern(ByteRange range) {
  if (ignored_->patterns.empty()) return false;
  if (range.begin < matched_line_.begin || range.begin >= matched_line_.end) {
    matched_line_ = line_around(source_, range.begin);
    matches_.clear();
    const std::string_view line = text_of(source_, matched_line_);
    for (const LinePattern& pattern : ignored_->patterns) {
      size_t from = 0;
      while (const auto match = pattern.find(line, from)) {
        matches_.push_back({matched_line_.begin + match->begin, matched_line_.begin + match->end});
        from = std::max(match->end, match->begin + 1);
      }
    }
    merge_ranges(matches_);
  }
  return lies_within(matches_, range);
}

}  // namespace emend
