#include "dictionary/hunspell/form_lookup.h"

#include "dictionary/hunspell/archive.h"
#include "dictionary/word_flags.h"

namespace emend::hunspell {
namespace {

std::optional<Dfa> optional_automaton(const DictionaryFile& file, std::string_view section) {
  const std::optional<std::string_view> bytes = file.find_section(section);
  return bytes ? std::optional(Dfa(*bytes, file.name())) : std::nullopt;
}

}  // namespace

FormLookup::FormLookup(const DictionaryFile& file, const Dfa& words)
    : file_(file),
      words_(words),
      settings_(from_archive<Settings>(file.section(kSettingsSection), file.name())),
      stored_forms_(optional_automaton(file, kStoredWordsSection)),
      stored_parts_(optional_automaton(file, kStoredPartsSection)) {}

const Dfa& FormLookup::written_parts() const {
  std::call_once(has_written_parts_,
                 [&] { written_parts_.emplace(file_.section(kPartsSection), file_.name()); });
  return *written_parts_;
}

const Analyzer& FormLookup::analyzer() const {
  std::call_once(has_analyzer_, [&] {
    analyzer_.emplace(from_archive<Morphology>(file_.section(kMorphologySection), file_.name()),
                      file_.name());
  });
  return *analyzer_;
}

const CompoundModel& FormLookup::compounds() const {
  std::call_once(has_compounds_, [&] {
    compounds_.emplace(settings_, analyzer(), forms(),
                       stored_parts_ ? *stored_parts_ : written_parts());
  });
  return *compounds_;
}

Reading FormLookup::find(std::u32string_view word, FormQuery query) const {
  if (!settings_.is_reversed) return find_stored(word, query);
  return find_stored(std::u32string(word.rbegin(), word.rend()), query);
}

Reading FormLookup::find_stored(std::u32string_view word, FormQuery query) const {
  const uint32_t value = value_of(forms(), word);
  const Reading unfit = kReadsBound | (query.is_title ? kReadsCapitalsOnly : Reading{0});
  Reading reading = entry_reading(value);
  if (reading == 0 || (reading & unfit)) {
    reading = affixed_reading(value);
    if (value & kIsAmbiguous) {
      const std::optional<Analysis> first = analyzer().with_affixes(word);
      reading = first ? reading_of(first->traits, settings_) : 0;
    }
  }
  if (reading != 0 && !(reading & unfit)) {
    return query.is_offer && (value & kNeverSuggest) ? kFound | kReadsForbidden : reading;
  }
  if (!settings_.has_compounds) return 0;
  const Traits refused = query.is_offer ? kNoSuggest : Traits{0};
  const auto first = CompoundSplitter(compounds(), query.had_capitals, refused).split(word);
  return first ? reading_of(*first & (kKeepsCase | kWarns), settings_) : 0;
}

}  // namespace emend::hunspell
