#include "dictionary/hunspell/import.h"

#include "automaton/packing.h"
#include "automaton/sorted_builder.h"
#include "dictionary/dictionary.h"
#include "dictionary/hunspell/analyzer.h"
#include "dictionary/hunspell/archive.h"
#include "dictionary/hunspell/form_compiler.h"
#include "dictionary/hunspell/form_value.h"
#include "dictionary/hunspell/rewriting.h"
#include "support/file.h"
#include "unicode/code_points.h"

namespace emend::hunspell {
namespace {

// Where there are more, each is resolved when a text holds it.
constexpr uint64_t kMaxResolvedForms = 200'000;

// Undoes what ICONV did to make a private spelling: Hangul into jamo, "ij" into one letter.
ConversionTable to_users_spelling(const AffixFile& affixes) {
  std::vector<Replacement> rows = affixes.output;
  std::erase_if(rows, [&](const Replacement& row) {
    return row.at_start || row.at_end || is_ascii(to_utf8(row.from)) ||
           affixes.settings.input.convert(row.to) != row.from;
  });
  return ConversionTable(std::move(rows));
}

class Importer {
 public:
  Importer(const AffixFile& affixes, const Entries& entries, const Observer& observer)
      : affixes_(affixes),
        entries_(entries),
        observer_(observer),
        users_spelling_(to_users_spelling(affixes)) {}

  DictionaryImage build() {
    StateStore store;
    auto [words, parts] = compile_automata(store);
    observer_.progress("packing", 0);
    StateStore ambiguous_store;
    const StateId ambiguous = copy_with_values(
        store, has_ambiguous_forms_ ? words : StateStore::kEmpty,
        [](uint32_t value) { return value & kIsAmbiguous ? value : 0; }, ambiguous_store);
    if (affixes_.settings.has_compounds || has_ambiguous_forms_) {
      Morphology morphology = make_morphology(affixes_, entries_);
      const bool may_resolve = count_words(ambiguous_store, ambiguous) <= kMaxResolvedForms;
      if (affixes_.settings.has_compounds || !may_resolve) {
        image_.set_section(kMorphologySection, to_archive(morphology));
      }
      if (has_ambiguous_forms_ && may_resolve) {
        words =
            resolve(Analyzer(std::move(morphology), ""), ambiguous_store, ambiguous, store, words);
      }
    }
    add_automaton(store, words, kWordsSection, kStoredWordsSection);
    if (affixes_.settings.has_compounds)
      add_automaton(store, parts, kPartsSection, kStoredPartsSection);
    image_.set_section(kSettingsSection, to_archive(affixes_.settings));
    image_.set_property(kImportProperty, kImportVersion);
    image_.set_property(kWordCharactersProperty, to_utf8(affixes_.word_characters));
    add_hints();
    return std::move(image_);
  }

 private:
  // The forms that stand alone, and the parts of compounds.
  std::pair<StateId, StateId> compile_automata(StateStore& target) {
    StateStore store;
    WideUnion unions(store);
    const StateId forms = compile_forms(affixes_, entries_, unions, observer_);
    const auto settle = [&](uint32_t merged) {
      const uint32_t value = FormValues::settle(merged);
      if (value & kIsAmbiguous) has_ambiguous_forms_ = true;
      return value;
    };
    const StateId words = copy_with_values(store, forms, settle, target);
    if (!affixes_.settings.has_compounds) return {words, StateStore::kEmpty};
    return {words, copy_with_values(
                       store, forms, [](uint32_t value) { return value & kPartBits; }, target)};
  }

  // Saturates. The store must hold nothing but this automaton.
  static uint64_t count_words(const StateStore& store, StateId root) {
    std::vector<uint64_t> counts(root + 1);
    for (StateId state = 1; state <= root; ++state) {
      counts[state] = store.value(state) != 0;
      for (const StateStore::Arc& arc : store.arcs(state)) counts[state] += counts[arc.target];
      counts[state] = std::min(counts[state], kMaxResolvedForms + 1);
    }
    return counts[root];
  }

  StateId resolve(const Analyzer& analyzer, const StateStore& ambiguous_store, StateId ambiguous,
                  StateStore& store, StateId words) const {
    SortedBuilder builder(store);
    std::u32string word;
    const auto visit = [&](const auto& self, StateId state) -> void {
      if (const uint32_t value = ambiguous_store.value(state)) {
        if (const std::optional<Analysis> first = analyzer.with_affixes(word)) {
          builder.add(word,
                      FormValues::resolve(value, reading_of(first->traits, affixes_.settings)));
        }
      }
      for (const StateStore::Arc& arc : ambiguous_store.arcs(state)) {
        word.push_back(arc.label);
        self(self, arc.target);
        word.pop_back();
      }
    };
    visit(visit, ambiguous);
    const auto resolved = [](uint32_t left, uint32_t right) {
      return left & kIsAmbiguous ? right : left;
    };
    return StateUnion(store, resolved).unite(words, builder.finish());
  }

  void add_automaton(StateStore& store, StateId stored, std::string_view written_section,
                     std::string_view stored_section) {
    WideUnion unions(store);
    StateId written = affixes_.settings.is_reversed ? reverse_words(stored, unions) : stored;
    if (!users_spelling_.rows().empty()) written = convert_words(written, users_spelling_, unions);
    image_.set_section(written_section, pack_dfa(store, written));
    if (written != stored) image_.set_section(stored_section, pack_dfa(store, stored));
  }

  void add_hints() {
    SuggestionHints hints = affixes_.hints;
    for (const Replacement& row : affixes_.replacements) {
      if (row.from.empty()) continue;
      hints.replacements.push_back({to_utf8(users_spelling_.convert(row.from)),
                                    to_utf8(users_spelling_.convert(row.to)), row.at_start,
                                    row.at_end});
    }
    store_suggestion_hints(hints, image_);
  }

  const AffixFile& affixes_;
  const Entries& entries_;
  const Observer& observer_;
  ConversionTable users_spelling_;
  DictionaryImage image_;
  bool has_ambiguous_forms_ = false;
};

}  // namespace

std::filesystem::path affix_path_of(const std::filesystem::path& entries_path) {
  return std::filesystem::path(entries_path)
      .replace_extension(entries_path.extension() == ".DIC" ? ".AFF" : ".aff");
}

Source read_source(const std::filesystem::path& entries_path) {
  const std::filesystem::path affix_path = affix_path_of(entries_path);
  return {read_file(affix_path), read_file(entries_path), affix_path.string(),
          entries_path.string()};
}

DictionaryImage import(Source source, std::string_view language, const Observer& observer) {
  SourceFile affix_file(std::move(source.affixes), source.affixes_name, observer);
  AffixFile affixes(affix_file, language);
  if (language.empty()) language = affixes.language;
  SourceFile entry_file(std::move(source.entries), source.entries_name, observer);
  entry_file.set_encoding(affixes.encoding, language);
  const Entries entries = read_entries(entry_file, affixes, observer);
  try {
    DictionaryImage image = Importer(affixes, entries, observer).build();
    image.set_property(kLanguageProperty, language);
    return image;
  } catch (const Error& error) {
    if (error.code() != ErrorCode::kLimitExceeded) throw;
    throw Error(error.code(), source.entries_name + ": " + error.what());
  }
}

}  // namespace emend::hunspell
