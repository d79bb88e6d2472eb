#pragma once

// What a text's inline directives and its project's ignored patterns keep from being reported, and
// where the directives switch language. All ranges are of the source.

#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "check/directives.h"
#include "check/ignored_text.h"

namespace emend {

class Exemptions {
 public:
  using WordKeys = std::unordered_set<std::string>;

  // What holds at the end of one block of a long text, and so at the start of the next.
  struct Carry {
    enum class Line { kChecked, kIgnored, kNextIgnored };

    Line line = Line::kChecked;
    bool is_off = false;
    RuleSet rules_off;
    std::string language;
    std::vector<bool> open_regions;
    std::shared_ptr<const WordKeys> words;
  };

  struct LanguageStretch {
    ByteRange range;
    std::string language;  // A tag, or several with commas between.
  };

  // What holds from the start of a whole text, wherever in it that is said.
  static Carry carry_at_start(std::string_view source);

  // Both must outlive this.
  Exemptions(std::string_view source, const IgnoredText& ignored);
  Exemptions(std::string_view source, const IgnoredText& ignored, Carry before);

  // If so, covers() is false everywhere and there are no languages().
  bool empty() const;
  // Whether what `rule` found in `word` at `range` is to be dropped. Fastest in text order.
  bool covers(ByteRange range, std::string_view word, const RuleInfo& rule);
  // In order. Elsewhere the document's or the user's language holds.
  const std::vector<LanguageStretch>& languages() const { return languages_; }

  const Carry& carry() const { return carry_; }

 private:
  // The rules that are off from `begin` up to the next switch.
  struct RuleSwitch {
    size_t begin;
    RuleSet off;
  };

  void apply(const Directive& directive);
  void switch_rules(size_t offset, RuleSet off);
  bool is_switched_off(const RuleInfo& rule, size_t offset) const;
  void ignore_rest_of_line(size_t offset);
  void ignore_next_line(size_t offset);
  void end_language(size_t offset);
  void find_regions();
  bool is_ignored_word(std::string_view word, size_t offset) const;
  bool matches_pattern(ByteRange range);

  std::string_view source_;
  const IgnoredText* ignored_;
  Carry carry_;
  size_t off_since_ = 0;
  size_t next_line_after_ = 0;  // The end of the latest line that had the next one ignored.
  size_t language_since_ = 0;
  std::vector<ByteRange> silent_;  // In the end sorted, and apart from one another.
  std::vector<RuleSwitch> rule_switches_;
  std::vector<LanguageStretch> languages_;
  std::unordered_map<std::string, size_t> words_;  // With the offset from which each holds.
  std::shared_ptr<const WordKeys> earlier_words_;  // Set only if there are `words_`.
  ByteRange directive_line_;                       // Of the latest directive.
  ByteRange matched_line_;                         // The line that `matches_` are of.
  std::vector<ByteRange> matches_;
};

}  // namespace emend
