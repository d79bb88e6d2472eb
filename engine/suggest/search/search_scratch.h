#pragma once

#include <memory>
#include <optional>

#include "suggest/model/automaton_trie.h"
#include "suggest/model/word_model.h"
#include "suggest/search/beam_search.h"

namespace emend::ranking {

// One dictionary's models, with the memory that searching them reuses.
struct SearchScratch {
  SearchScratch(SharedDictionary dictionary, bool is_personal)
      : model(std::move(dictionary), is_personal) {}

  // With nothing unfolded.
  AutomatonTrie& fresh_automaton() {
    if (!automaton) {
      return automaton.emplace(model.dictionary().words(), model.letters(),
                               model.least_uncounted_prior());
    }
    automaton->clear();
    return *automaton;
  }

  // An unused trie of the compounds. Null if the dictionary has none.
  AutomatonTrie* fresh_compounds() {
    if (compounds) {
      compounds->clear();
    } else if (const CompoundParts parts = model.dictionary().speller().compound_parts();
               parts.dfa != nullptr && parts.ends != 0) {
      compounds.emplace(parts, model.letters(), model.least_uncounted_prior());
    }
    return compounds ? &*compounds : nullptr;
  }

  WordModel model;
  EditTable table;
  EditTable reversed_table;
  BeamScratch beam;
  SoundModel::Query sounds;
  std::optional<AutomatonTrie> automaton;
  std::optional<AutomatonTrie> compounds;
};

}  // namespace emend::ranking
