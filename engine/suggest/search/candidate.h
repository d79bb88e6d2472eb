#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/lexicon.h"
#include "suggest/model/word_model.h"

namespace emend::ranking {

// What the user wrote, and where.
struct TypedWord {
  TypedWord(std::string_view written, const Casing& casing, NearbyWords nearby_words);

  std::string plain;  // Without typesetting, in NFC.
  std::u32string folded;
  CaseShape shape;
  bool starts_with_capital = false;
  char32_t apostrophe = U'\'';
  NearbyWords nearby;
};

struct Candidate {
  std::string entry;  // In the dictionary's own case; it may be several words.
  WordModel* model = nullptr;
  Cost channel = 0;
  Cost prior = 0;
  Cost score = 0;  // The weighted sum of those two, with context and resemblance.
  bool is_unattested =
      false;  // A compound that the rules allow, but that nobody was seen to write.
};

// What it costs to have typed `entry` in the case of `typed`.
Cost case_cost(const TypedWord& typed, std::string_view entry, WordModel& model);

// By score, then by bytes, so that no order depends on how the candidates were found.
void sort_candidates(std::vector<Candidate>& candidates);

// `entry` in the case and with the apostrophe of what was typed.
std::string as_typed(std::string_view entry, const TypedWord& typed, const Casing& casing);

// The entry as it would replace what was typed, or nothing if it must not be offered.
std::optional<std::string> present(const Candidate& candidate, const TypedWord& typed,
                                   const Lexicon& lexicon);

}  // namespace emend::ranking
