#include "dictionary/hunspell/import.h"

#include <future>

#include "automaton/packing.h"
#include "automaton/set_operations.h"
#include "automaton/sorted_builder.h"
#include "dictionary/dictionary.h"
#include "dictionary/hunspell/analyzer.h"
#include "dictionary/hunspell/archive.h"
#include "dictionary/hunspell/form_compiler.h"
#include "dictionary/hunspell/form_value.h"
#include "dictionary/hunspell/rewriting.h"
#include "support/file.h"
#include "support/parallel.h"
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

// Saturates. The store must hold nothing but this automaton.
uint64_t count_forms(const StateStore& store, StateId root) {
  std::vector<uint64_t> counts(root + 1);
  for (StateId state = 1; state <= root; ++state) {
    counts[state] = store.value(state) != 0;
    for (const StateStore::Arc& arc : store.arcs(state)) counts[state] += counts[arc.target];
    counts[state] = std::min(counts[state], kMaxResolvedForms + 1);
  }
  return counts[root];
}

// Gives each ambiguous form the value of its first derivation. Nothing if there are too many.
std::optional<StateId> resolve_ambiguous(StateStore& store, StateId words, const Analyzer& analyzer,
                                         const Settings& settings) {
  StateStore ambiguous;
  const StateId root = change_values(
      store, words, [](uint32_t value) { return value & kIsAmbiguous ? value : 0; }, ambiguous);
  if (count_forms(ambiguous, root) > kMaxResolvedForms) return std::nullopt;
  SortedBuilder builder(store);
  std::u32string word;
  const auto visit = [&](const auto& self, StateId state) -> void {
    const uint32_t value = ambiguous.value(state);
    if (const auto first = value != 0 ? analyzer.with_affixes(word) : std::nullopt) {
      builder.add(word, FormValues::resolve(value, reading_of(first->traits, settings)));
    }
    for (const StateStore::Arc& arc : ambiguous.arcs(state)) {
      word.push_back(arc.label);
      self(self, arc.target);
      word.pop_back();
    }
  };
  visit(visit, root);
  const auto resolved = [](uint32_t left, uint32_t right) {
    return left & kIsAmbiguous ? right : left;
  };
  return StateUnion(store, resolved).unite(words, builder.finish());
}

class Importer {
 public:
  Importer(const AffixFile& affixes, const Entries& entries)
      : affixes_(affixes), entries_(entries), users_spelling_(to_users_spelling(affixes)) {}

  // What only compounds need is built on a second thread.
  DictionaryImage build(const Observer& observer) {
    const bool has_compounds = affixes_.settings.has_compounds;
    // Where no thread can start, libc++ waits for ever instead of deferring the work.
    const auto if_needed = has_compounds && available_threads() > 1
                               ? std::launch::async | std::launch::deferred
                               : std::launch::deferred;
    const std::shared_future morphology =
        std::async(if_needed, [&] { return make_morphology(affixes_, entries_); }).share();
    StateStore store;
    const StateId forms = compile_forms(affixes_, entries_, store, observer);
    observer.progress("packing", 0);
    std::future parts = std::async(if_needed, [&] { return pack_parts(store, forms); });
    const bool is_resolved = add_words(store, forms, morphology);
    if (has_compounds) add(parts.get(), kPartsSection, kStoredPartsSection);
    if (has_compounds || !is_resolved)
      image_.set_section(kMorphologySection, to_archive(morphology.get()));
    image_.set_section(kSettingsSection, to_archive(affixes_.settings));
    image_.set_property(kImportProperty, std::to_string(kImportVersion));
    image_.set_property(kWordCharactersProperty, to_utf8(affixes_.word_characters));
    add_hints();
    return std::move(image_);
  }

 private:
  struct PackedSpellings {
    std::string written;
    std::string stored;  // Empty if it is the same.
  };

  // Returns whether no form is left ambiguous.
  bool add_words(const StateStore& source, StateId forms,
                 const std::shared_future<Morphology>& morphology) {
    uint32_t all_bits = 0;
    const auto settle = [&](uint32_t merged) {
      const uint32_t value = FormValues::settle(merged);
      all_bits |= value;
      return value;
    };
    StateStore store;
    const StateId words = change_values(source, forms, settle, store);
    const std::optional<StateId> resolved =
        all_bits & kIsAmbiguous
            ? resolve_ambiguous(store, words, Analyzer(morphology.get(), ""), affixes_.settings)
            : words;
    add(pack(store, resolved.value_or(words)), kWordsSection, kStoredWordsSection);
    return resolved.has_value();
  }

  PackedSpellings pack_parts(const StateStore& source, StateId forms) const {
    StateStore store;
    return pack(store, change_values(
                           source, forms, [](uint32_t value) { return value & kPartBits; }, store));
  }

  PackedSpellings pack(StateStore& store, StateId stored) const {
    WideUnion unions(store);
    StateId written = affixes_.settings.is_reversed ? reverse_words(stored, store) : stored;
    if (!users_spelling_.rows().empty()) written = convert_words(written, users_spelling_, unions);
    return {pack_dfa(store, written), written == stored ? "" : pack_dfa(store, stored)};
  }

  void add(PackedSpellings packed, std::string_view written_section,
           std::string_view stored_section) {
    image_.set_section(written_section, std::move(packed.written));
    if (!packed.stored.empty()) image_.set_section(stored_section, std::move(packed.stored));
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
  ConversionTable users_spelling_;
  DictionaryImage image_;
};

}  // namespace

std::filesystem::path affix_path_of(const std::filesystem::path& entries_path) {
  return std::filesystem::path(entries_path)
      .replace_extension(entries_path.extension() == ".DIC" ? ".AFF" : ".aff");
}

Source read_source(const std::filesystem::path& entries_path) {
  const std::filesystem::path affix_path = affix_path_of(entries_path);
  // A project chooses its dictionary, and must not be able to make its checker wait on a pipe.
  if (std::error_code failure; is_other(affix_path, failure)) {
    throw Error(ErrorCode::kBadInput, affix_path.string() + ": not a regular file");
  }
  return {read_file(affix_path), read_file(entries_path), affix_path.string(),
          entries_path.string()};
}

DictionaryImage import(Source source, std::string_view language, const Observer& observer) {
  SourceFile affix_file(std::move(source.affixes), source.affixes_name, observer);
  AffixFile affixes(affix_file, language);
  if (language.empty()) language = affixes.language;
  SourceFile entry_file(std::move(source.entries), source.entries_name, observer);
  entry_file.set_encoding(affixes.encoding, language);
  const Entries entries = read_entries(entry_file, affixes, source.analogies, observer);
  try {
    DictionaryImage image = Importer(affixes, entries).build(observer);
    image.set_property(kLanguageProperty, language);
    return image;
  } catch (const Error& error) {
    if (error.code() != ErrorCode::kLimitExceeded) throw;
    throw Error(error.code(), source.entries_name + ": " + error.what());
  }
}

}  // namespace emend::hunspell
