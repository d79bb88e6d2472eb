#pragma once

// What the usage rules share.

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "check/rules/rule.h"
#include "check/rules/usage/paragraph.h"

namespace emend {

// A rule that is given a span one paragraph at a time.
class UsageRule : public Rule {
 public:
  explicit UsageRule(const RuleTools& tools) : lexicon_(tools.lexicon) {}

  void find(const Passage& passage, std::vector<Suspect>& found) final;

 protected:
  virtual void read(Paragraph& paragraph) = 0;

  // Reports the symbols from `first` through `last`, unless they are part of a command or example.
  // No usage rule has been shown to be right 99 times in 100, so none of their fixes is safe.
  void report(size_t first, size_t last, std::string message, std::vector<Suggestion> corrections,
              bool is_clear = true);

  const Lexicon& lexicon() const { return lexicon_; }
  // Whether an English dictionary accepts it, and none of another language does.
  bool is_only_english(std::string_view word) const;

 private:
  const Lexicon& lexicon_;
  Paragraph* paragraph_ = nullptr;
  std::vector<Suspect>* found_ = nullptr;
};

// Whether any of its dictionaries is English.
bool has_english(const Lexicon& lexicon);

// Whether `word`, in any ASCII case, is among `words`, which are in small letters between spaces.
bool is_in_list(std::string_view word, std::string_view words);

// `entry` in the case and with the apostrophe of `written`.
std::string in_manner_of(std::string_view written, std::string_view entry, const Casing& casing);

}  // namespace emend
