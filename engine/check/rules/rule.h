#pragma once

// A rule looks at one passage at a time and says what is wrong in it.
//
// A file is checked whole, in blocks or in an editor's pieces, and must get the same findings each
// way. So what a rule finds may depend only on the paragraph around it.

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "check/classify/surroundings.h"
#include "check/classify/word_uses.h"
#include "check/finding.h"
#include "check/rules/table.h"
#include "check/settings.h"

namespace emend {

// What a rule has decided about a place.
struct Ruling {
  FindingKind kind;
  std::string message;
  std::vector<Suggestion> corrections;  // Best first. Each replaces the whole place.
  FixSafety safety = FixSafety::kNone;
};

// A place that a rule has picked out. It is smaller and cheaper than the finding that it may
// become.
struct Suspect {
  ByteRange range;  // In the text of the prose.
  SpanKind span_kind;
  // Null where deciding is costly or needs the whole file's counts, so that the rule puts it off.
  std::shared_ptr<const Ruling> ruling;

  // The checker fills in the rest.
  bool only_if_typo = false;  // As in code, where most unknown words are names.
  const RuleInfo* rule = nullptr;
  const Lexicon* lexicon = nullptr;  // Belongs to the settings.

  Surroundings around = {};  // Of an unknown word.
};

class Paragraph;

// A span of a text that is all in one language.
struct Passage {
  const Prose& prose;
  const Span& span;
  // The words of the span that no dictionary accepts, in order. A rule removes those that it
  // speaks for, so that later rules do not report them too.
  std::vector<ByteRange>& unknown;
  // A usage rule is called for each paragraph of the span, and finds it here.
  Paragraph* paragraph = nullptr;
  bool wants_unknown = true;  // Whether the caller wants findings of that kind.
  bool needs_kinds = true;    // If not, words of prose may all be called unknown.
};

// What a rule is made from. All of it outlives the rule.
struct RuleTools {
  const CheckSettings& settings;
  const Lexicon& lexicon;
  Suggester& suggester;  // Of that lexicon.
};

// Each serves one thread and one lexicon, so it may keep caches.
class Rule {
 public:
  virtual ~Rule() = default;

  // Appends what it finds, in text order. If two rules' suspects overlap, the earlier rule's stays.
  virtual void find(const Passage& passage, std::vector<Suspect>& found) = 0;

  // A rule that gives every suspect a ruling needs none of the rest.

  // Depends only on the word, the suspect and how often the file uses words.
  virtual FindingKind classify(std::string_view word, const Suspect& suspect, const WordUses& uses);
  // The finding's message.
  virtual std::string describe(std::string_view word, FindingKind kind, const Suspect& suspect);
  // Gives `finding`, which has its word and kind, its safety and at most `limit` suggestions.
  virtual void advise(Finding& finding, const Prose& prose, const Suspect& suspect,
                      const WordUses& uses, size_t limit);
};

// A word or phrase as a message quotes it: in quotation marks, and on one line.
std::string quoted_in_message(std::string_view text);

}  // namespace emend
