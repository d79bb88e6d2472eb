#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/lexicon.h"
#include "distance/metric.h"

namespace emend {

// The text around a word, as it stands. Either side may be empty or long.
struct Context {
  std::string_view before;
  std::string_view after;
};

// Costs are in nats: -ln of a probability.
struct Suggestion {
  std::string text;        // In the case and with the apostrophe of what was typed.
  float confidence = 0;    // From 0 to 1. Those of one answer add up to 1 or less.
  float channel_cost = 0;  // Of typing that for this. One slip costs from 2 to 10.
  float prior_cost = 0;    // Of the word itself: 3 for "the", near 20 for the rarest.
  // For a subsequence: the code points of `text` that match, counted from 0.
  std::vector<uint32_t> positions;
  uint32_t distance = 0;  // In edits, where the question set a limit on them.
};

struct EditLimit {
  Metric metric = Metric::kLevenshtein;
  Cost edits = 0;
};

struct CompletionOptions {
  size_t limit = 10;
  // Between the prefix and the start of a word. By default it grows with the prefix's length, and
  // missing diacritics do not count.
  std::optional<unsigned> max_edits;
  // The letters typed are some of the word's, in order, as in an abbreviation.
  bool is_subsequence = false;
};

// Holds scratch memory, so each thread needs its own. Making one is cheap, and touches no model.
// Answers come best first. A word of more than 64 code points gets none, unless hyphens part it.
class Suggester {
 public:
  static constexpr size_t kMaxLimit = 100'000;

  explicit Suggester(Lexicon lexicon);
  ~Suggester();

  // A correct word is among its own suggestions, as a rule the first.
  std::vector<Suggestion> suggest(std::string_view word, const Context& context, size_t limit);

  // Only words within those edits of `word`, where case counts, and all of them if `limit` allows.
  std::vector<Suggestion> suggest_near(std::string_view word, const Context& context,
                                       const EditLimit& within, size_t limit);

  // With an empty prefix, predicts the word after `context.before`.
  std::vector<Suggestion> complete(std::string_view prefix, const Context& context,
                                   const CompletionOptions& options);

  // For telling a typo from jargon: the single words whose channel cost plus prior cost is below
  // `ceiling`. It is several times faster than suggest(), the more so the lower the ceiling, and
  // seldom reaches past two edits.
  std::vector<Suggestion> close_words(std::string_view word, float ceiling, size_t limit);

  // The cost of `word` as a string of letters, in the dictionary that it looks most like. Nothing
  // if no dictionary has a letter model.
  std::optional<float> letter_cost(std::string_view word);

  // The corrections of a well-known misspelling, in its case. They may be outside the lexicon.
  std::vector<std::string> known_corrections(std::string_view word);

 private:
  struct Workspace;

  const Lexicon& lexicon() const;
  // Whether a word of a dictionary is inoffensive.
  bool may_offer(std::string_view word);

  std::unique_ptr<Workspace> workspace_;
};

}  // namespace emend
