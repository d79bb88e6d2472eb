#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "check/rules/glossary/glossary.h"
#include "check/rules/glossary/inflections.h"

namespace emend {

// What some words of a text are to an entry of the glossary.
struct TermMatch {
  enum class Kind : uint8_t {
    kRight,      // The term itself.
    kInflected,  // A form of it, which the dictionary may not know.
    kWrong,      // A near miss, or a forbidden phrase.
    kDoubtful,   // Probably a near miss, but not to be mended unasked.
  };

  ByteRange range;
  const Glossary::Entry* entry;
  Cost distance;
  Kind kind;
};

// In a URL, a path, an e-mail address or a dotted name, the spelling is not the writer's choice.
bool is_in_address(std::string_view text, ByteRange range);

// Some consecutive words of a text.
struct TermCandidate {
  std::string_view text;
  const Phrase& window;
  size_t first;  // Among the words of the window.
  size_t last;
  std::span<const ByteRange> unknown;  // The text's words that no dictionary accepts, in order.
};

// The rules of docs/search.md for what is a near miss. Serves one thread.
class TermJudge {
 public:
  TermJudge(const Glossary& glossary, const Lexicon& lexicon)
      : glossary_(glossary),
        lexicon_(lexicon),
        inflections_(lexicon.dictionaries().front()->words()) {}

  // Nothing if the words have nothing to do with the entry.
  std::optional<TermMatch> judge(const TermCandidate& candidate, const Glossary::Entry& entry);

 private:
  using Verdict = std::optional<TermMatch::Kind>;

  Verdict judge_same_letters(const TermCandidate& candidate, const Glossary::Entry& entry) const;
  Verdict judge_other_letters(const TermCandidate& candidate, const Glossary::Entry& entry);
  Verdict judge_word(const TermCandidate& candidate, size_t word, const Glossary::Entry& entry);
  bool is_misspelt(const TermCandidate& candidate, size_t word) const;
  bool is_name(std::u32string_view word) const;

  const Glossary& glossary_;
  const Lexicon& lexicon_;
  Inflections inflections_;
};

}  // namespace emend
