#include "match/query_corrector.h"

#include <algorithm>
#include <cmath>

#include "match/correct/correction_costs.h"
#include "match/correct/word_proposer.h"
#include "match/entry_index.h"
#include "match/search/match_query.h"

namespace emend {
namespace {

using matching::LatticePath;
using matching::LatticeWord;
using matching::Phrase;

std::string text_of(const Phrase& phrase, const LatticePath& path) {
  std::string text;
  for (const LatticeWord* word : path.words) {
    if (word->begin > 0) {
      text += phrase.is_boundary(word->begin) ? phrase.space_before(word->begin) : " ";
    }
    text += word->correction.empty() ? phrase.written(word->begin, word->end) : word->correction;
  }
  return text;
}

Correction choose_reading(const Phrase& phrase, const std::vector<LatticePath>& paths,
                          const matching::Snapshot* entries) {
  // Several paths may give one text, and then their chances add up.
  std::vector<Correction> readings;
  double total = 0;
  for (const LatticePath& path : paths) {
    std::string text = text_of(phrase, path);
    const bool fits = entries != nullptr && path.words.size() > 1 &&
                      matching::has_entry_with_words(*entries, text);
    const double cost = path.cost - paths.front().cost - (fits ? matching::kFitsAnEntry : 0);
    const double chance = std::exp(-cost / matching::kConfidenceTemperature);
    total += chance;
    const auto same = std::ranges::find(readings, text, &Correction::text);
    if (same == readings.end()) {
      readings.push_back({std::move(text), chance});
    } else {
      same->confidence += chance;
    }
  }
  Correction best = std::move(*std::ranges::max_element(readings, {}, &Correction::confidence));
  best.confidence /= total;
  return best;
}

// Whoever left out every space left out those after commas too.
bool lacks_space(std::string_view punctuation, std::string_view next) {
  return punctuation.size() == 1 && contains(",;?!", punctuation[0]) && !is_ascii_digit(next[0]);
}

}  // namespace

QueryCorrector::QueryCorrector(const Lexicon& lexicon)
    : knowledge_(std::make_unique<matching::LanguageKnowledge>(lexicon)) {}

QueryCorrector::~QueryCorrector() = default;

Correction QueryCorrector::correct(std::string_view query, const EntryIndex* entries) {
  const std::shared_ptr<const matching::Snapshot> snapshot =
      entries != nullptr ? entries->snapshot() : nullptr;
  const bool is_lower_case = knowledge_->lexicon.casing().shape(query) == CaseShape::kLower;
  const bool has_spaces = contains(trim(query), ' ');
  Correction whole;
  size_t done = 0;
  bool was_split = false;
  for (const Phrase& phrase : Phrase::all_in(query)) {
    const matching::WordLattice lattice =
        propose_words(phrase, *knowledge_, snapshot.get(), is_lower_case);
    const Correction part = choose_reading(
        phrase, lattice.best_paths(knowledge_->models.front().context()), snapshot.get());
    const std::string_view between = query.substr(done, phrase.begin() - done);
    was_split |= !has_spaces && contains(part.text, ' ');
    whole.text.append(between);
    if (was_split && done > 0 && lacks_space(between, part.text)) whole.text += ' ';
    whole.text += part.text;
    whole.confidence *= part.confidence;
    done = phrase.end();
  }
  whole.text.append(query.substr(done));
  return whole;
}

}  // namespace emend
