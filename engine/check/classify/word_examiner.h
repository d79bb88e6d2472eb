#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/classify/coinage.h"
#include "check/classify/features.h"
#include "check/tokens/hash_cache.h"
#include "suggest/model/attestations.h"
#include "suggest/suggester.h"

namespace emend {

// What can be said of an unknown word without a look at its place or its file.
struct SlipEvidence {
  typo::Features features{};  // Those of the word and its correction.
  std::string correction;     // The likeliest, alone.
  std::vector<std::string> known_corrections;
  std::vector<std::string> unknown_stems;
  bool is_disputed = false;
  bool differs_only_in_case = false;  // If so, there are no features.
};

// Gathers that evidence. For one thread.
//
// Personal words can only clear a word, as its stem. They are no corrections and no evidence, so
// accepting one word never makes a typo of another.
class WordExaminer {
 public:
  // `suggester` is that of `lexicon`. Both must outlive this.
  WordExaminer(const Lexicon& lexicon, Suggester& suggester);

  // Nothing if the word is no typo wherever it stands.
  std::optional<SlipEvidence> examine(std::string_view word, bool is_in_identifier);

  // Whether the dictionaries, without personal words, have it in some case.
  bool knows(std::string_view word);
  // Whether an entry of theirs starts with these small letters.
  bool starts_a_word(std::string_view lower) const;
  bool capitalises_nouns() const { return formation_.capitalises_nouns(); }
  const Casing& casing() const { return dictionaries_.casing(); }

 private:
  uint32_t flags_of(std::string_view entry) const;
  ranking::Attestation attestation_of(std::string_view lower) const;
  bool is_meant(std::string_view word, const std::string& lower) const;
  bool is_form_of_personal_word(const std::string& lower) const;
  std::vector<std::string> known_corrections_of(std::string_view word);
  bool is_worth_searching(const std::string& lower, bool is_in_identifier) const;
  std::optional<Suggestion> find_correction(std::string_view word, const std::string& lower,
                                            bool is_in_identifier, SlipEvidence& evidence);
  void describe_spelling(std::string_view word, const std::string& lower, SlipEvidence& evidence);
  void describe_coinage(const std::string& lower, SlipEvidence& evidence) const;
  void describe_slip(const std::string& lower, const Suggestion& near, SlipEvidence& evidence);

  const Lexicon& lexicon_;
  Lexicon dictionaries_;
  std::optional<Suggester> own_suggester_;  // Only where there are personal words to leave out.
  Suggester& suggester_;
  WordFormation formation_;
  std::optional<ranking::Attestations> attestations_;
  HashCache known_words_;
};

}  // namespace emend
