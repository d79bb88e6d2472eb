#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "dictionary/dictionary.h"
#include "suggest/model/channel.h"
#include "suggest/model/context_model.h"
#include "suggest/model/letter_model.h"
#include "suggest/model/misspellings.h"
#include "suggest/model/sections.h"
#include "suggest/model/sound_model.h"
#include "suggest/model/text_scanner.h"
#include "suggest/model/vocabulary.h"

namespace emend::ranking {

// Everything that ranks the words of one dictionary. Each part is opened on first use, so one
// thread owns it. A part that the dictionary lacks is null.
class WordModel {
 public:
  WordModel(SharedDictionary dictionary, bool is_personal)
      : dictionary_(std::move(dictionary)), is_personal_(is_personal) {}

  const Dictionary& dictionary() const { return *dictionary_; }
  bool is_personal() const { return is_personal_; }
  bool writes_latin() {
    if (!writes_latin_) writes_latin_ = dictionary_->writes_latin();
    return *writes_latin_;
  }

  const Letters& letters();
  const Channel& channel();
  const Vocabulary* vocabulary() { return vocabulary_.get(counts_file(), kVocabularySection); }
  const StoredTrie* reversed() { return reversed_.get(counts_file(), kReversedSection); }
  const SoundModel* sounds() { return sounds_.get(file(), kSoundsSection); }
  const LetterModel* letter_model() { return letter_model_.get(file(), kLettersSection); }
  const Misspellings* misspellings() { return misspellings_.get(file(), kMisspellingsSection); }
  const ContextModel* context() {
    return vocabulary() ? context_.get(file(), kContextSection, *vocabulary()) : nullptr;
  }

  // Whether the automaton may hold words that the vocabulary lacks.
  bool has_uncounted_words() { return !vocabulary() || !vocabulary()->is_complete(); }
  // No such word has a lower prior, but for the few that the profile calls frequent.
  Cost least_uncounted_prior();

  struct Prior {
    WordId word = kNoWord;
    Cost cost = 0;
  };
  // That of a counted word covers all its capitalisations.
  Prior prior_of(std::string_view entry);

  Neighbours neighbours(const NearbyWords& nearby);

 private:
  const DictionaryFile& file() const { return dictionary_->file(); }
  const DictionaryFile& counts_file() {
    if (counts_file_ == nullptr) counts_file_ = &dictionary_->counts_file();
    return *counts_file_;
  }

  SharedDictionary dictionary_;
  bool is_personal_;
  const DictionaryFile* counts_file_ = nullptr;
  std::optional<bool> writes_latin_;
  std::optional<Letters> letters_;
  std::optional<Channel> channel_;
  LazyModel<Vocabulary> vocabulary_;
  LazyModel<StoredTrie> reversed_;
  LazyModel<SoundModel> sounds_;
  LazyModel<LetterModel> letter_model_;
  LazyModel<Misspellings> misspellings_;
  LazyModel<ContextModel> context_;
};

}  // namespace emend::ranking
