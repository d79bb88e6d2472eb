#pragma once

// "Did you mean": the most probable meaning of a whole query. Misspelt words, missing spaces and
// needless ones are weighed together, in the light of their neighbours.

#include <memory>
#include <string>
#include <string_view>

#include "dictionary/lexicon.h"

namespace emend {

class EntryIndex;

namespace matching {
struct LanguageKnowledge;
}

struct Correction {
  std::string text;       // What is right stays byte for byte.
  double confidence = 1;  // The chance that all of it is what was meant.
};

// Holds scratch memory, so each thread needs its own.
class QueryCorrector {
 public:
  // `lexicon` has at least one dictionary.
  explicit QueryCorrector(const Lexicon& lexicon);
  ~QueryCorrector();

  // The words of `entries`, which may be null, are correct too, and are preferred.
  Correction correct(std::string_view query, const EntryIndex* entries = nullptr);

 private:
  std::unique_ptr<matching::LanguageKnowledge> knowledge_;
};

}  // namespace emend
