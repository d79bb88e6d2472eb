#pragma once

#include <mutex>
#include <optional>
#include <string_view>

#include "dictionary/dictionary_file.h"
#include "dictionary/hunspell/compound_splitter.h"
#include "dictionary/hunspell/form_value.h"

namespace emend::hunspell {

struct FormQuery {
  bool had_capitals = false;  // As the user wrote it.
  bool is_title = false;      // The user wrote it just so, with one capital.
  bool is_offer = false;      // What must never be suggested counts as absent.
};

// Finds a word in exactly one spelling: as an entry, an affixed form or a compound. The tables for
// compounds are read when a word first needs them. Threads may share it.
class FormLookup {
 public:
  // `file` and `words` must outlive this.
  FormLookup(const DictionaryFile& file, const Dfa& words);

  const Settings& settings() const { return settings_; }
  // In the spelling of the affix file.
  const Dfa& forms() const { return stored_forms_ ? *stored_forms_ : words_; }
  // As users write them. Only for a dictionary with compounds.
  const Dfa& written_parts() const;

  // 0 if the word is unknown.
  Reading find(std::u32string_view word, FormQuery query) const;

 private:
  Reading find_stored(std::u32string_view word, FormQuery query) const;
  const Analyzer& analyzer() const;
  const CompoundModel& compounds() const;

  const DictionaryFile& file_;
  const Dfa& words_;
  Settings settings_;
  std::optional<Dfa> stored_forms_;
  std::optional<Dfa> stored_parts_;
  mutable std::once_flag has_analyzer_;
  mutable std::optional<Analyzer> analyzer_;
  mutable std::once_flag has_compounds_;
  mutable std::optional<CompoundModel> compounds_;
  mutable std::once_flag has_written_parts_;
  mutable std::optional<Dfa> written_parts_;
};

}  // namespace emend::hunspell
