#include "dictionary/hunspell/entries.h"

#include "automaton/dfa.h"
#include "support/error.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::hunspell {
namespace {

constexpr size_t kLinesPerProgressReport = 1 << 14;
// Marks the spelling of an entry that is not in NFC, beside the one that is.
constexpr Flag kUnnormalisedFlag = 65512;

// Data fields begin at a tab, or at a blank before two letters and a colon.
size_t find_data_fields(std::string_view line) {
  const size_t tab = std::min(line.find('\t'), line.size());
  for (size_t colon = line.find(':', 4); colon < tab; colon = line.find(':', colon + 1)) {
    if (line[colon - 3] == ' ') return colon - 3;
  }
  return tab;
}

// A slash after a backslash is a letter. So is one that begins a line, whose rest is then read as
// flags: that is how some dictionaries write comments.
size_t find_flags(std::string_view entry) {
  if (entry.size() > 1 && entry[0] == '/') return 1;
  size_t slash = entry.find('/', 1);
  while (slash != entry.npos && entry[slash - 1] == '\\') slash = entry.find('/', slash + 1);
  return slash;
}

class EntryReader {
 public:
  EntryReader(SourceFile& file, AffixFile& affixes, const Analogies& analogies)
      : file_(file), affixes_(affixes), settings_(affixes.settings), analogies_(analogies) {
    affixes_.flags.give_trait(kUnnormalisedFlag, kSubstandard);
  }

  Entries read(const Observer& observer) {
    std::string_view line;
    while (file_.next_line(line) && line.empty()) {
    }
    if (line.empty()) throw Error(ErrorCode::kBadInput, file_.name() + ": is empty");
    if (!is_ascii_digit(trim(line)[0])) {
      file_.warn("the first line should hold the number of entries");
      read_line(line);
    }
    while (file_.next_line(line)) {
      read_line(line);
      if (file_.line_number() % kLinesPerProgressReport == 0) {
        observer.progress("reading " + file_.name(), file_.fraction_read());
      }
    }
    sort();
    return std::move(entries_);
  }

 private:
  void read_line(std::string_view line) {
    const size_t data_start = find_data_fields(line);
    const std::string_view entry = trim(line.substr(0, data_start));
    // Lines that begin with a blank are comments by custom: no word can match them.
    if (entry.empty() || is_ascii_space(line[0])) return;
    const size_t slash = find_flags(entry);
    const std::string_view flag_field = slash == entry.npos ? "" : entry.substr(slash + 1);
    stem_.clear();
    if (!file_.decode(entry.substr(0, slash), stem_)) {
      return file_.warn("the word is not valid UTF-8, and is left out");
    }
    for (size_t at = stem_.find(U"\\/"); at != stem_.npos; at = stem_.find(U"\\/", at + 1)) {
      stem_.erase(at, 1);
    }
    if (stem_.size() > kMaxWordLength) {
      return file_.warn("a word may have at most " + std::to_string(kMaxWordLength) + " letters");
    }
    if (!analogies_.empty()) return add_analogous_words(flag_field);
    read_data_fields(line.substr(data_start));
    add_spellings(read_flags(flag_field));
  }

  FlagSetId read_flags(std::string_view field) {
    return field.empty() ? kNoFlags : affixes_.flags.read_set(field, file_);
  }

  void add_analogous_words(std::string_view flag_field) {
    const auto found = analogies_.find(stem_);
    if (found == analogies_.end()) return;
    const FlagSetId flags = read_flags(flag_field);
    for (const std::u32string& word : found->second) {
      stem_ = settings_.input.convert(word);
      add_spellings(flags);
    }
  }

  // Text may reach the speller in NFC, so an entry in another form gets that spelling too.
  void add_spellings(FlagSetId flags) {
    if (std::ranges::any_of(stem_, [](char32_t letter) { return letter >= kFirstCombiningMark; })) {
      const std::string written = to_utf8(stem_);
      if (!is_nfc(written)) {
        std::u32string normal = settings_.input.convert(to_utf32(to_nfc(written)));
        if (normal != stem_) {
          add_with_capitals(affixes_.flags.with_flag(flags, kUnnormalisedFlag));
          stem_ = std::move(normal);
        }
      }
    }
    add_with_capitals(flags);
  }

  void add_with_capitals(FlagSetId flags) {
    const CaseShape shape = settings_.letter_case.shape(stem_);
    add(flags);
    if (shape != CaseShape::kMixed && (shape != CaseShape::kUpper || flags == kNoFlags)) return;
    if (affixes_.grammar.traits(flags) & kForbiddenWord) return;
    settings_.letter_case.make_lower(stem_);
    settings_.letter_case.capitalize(stem_);
    add(affixes_.flags.with_flag(flags, kStandsForCapitalsFlag));
  }

  void add(FlagSetId flags) {
    settings_.drop_ignored(stem_);
    if (stem_.empty()) return;
    entries_.sorted.push_back({add_text(entries_.pool, stem_), flags});
    if (settings_.is_reversed)
      std::reverse(entries_.pool.end() - stem_.size(), entries_.pool.end());
  }

  void read_data_fields(std::string_view data) {
    const std::vector<std::u32string>& aliases = affixes_.morphology_aliases;
    std::u32string fields;
    if (const size_t alias = aliases.empty() ? 0 : leading_number(data);
        alias > 0 && alias <= aliases.size()) {
      fields = aliases[alias - 1];
    } else if (contains(data, "ph:")) {
      fields = file_.decode(data);
    }
    for (std::u32string_view rest = fields; !rest.empty();) {
      const std::u32string_view field = rest.substr(0, rest.find_first_of(U" \t"));
      if (field.size() > 3 && field.starts_with(U"ph:")) add_misspelling(field.substr(3));
      rest.remove_prefix(std::min(field.size() + 1, rest.size()));
    }
  }

  void add_misspelling(std::u32string_view pattern) {
    Replacement replacement{std::u32string(pattern), stem_};
    if (const size_t arrow = pattern.find(U"->");
        arrow != pattern.npos && arrow > 0 && arrow + 2 < pattern.size()) {
      replacement.from = pattern.substr(0, arrow);
      replacement.to = pattern.substr(arrow + 2);
    }
    if (replacement.from.ends_with('*') && replacement.from.size() > 2 &&
        replacement.to.size() > 1) {
      replacement.from.resize(replacement.from.size() - 2);
      replacement.to.pop_back();
    }
    affixes_.replacements.push_back(replacement);
    const LetterCase& letter_case = settings_.letter_case;
    if (letter_case.shape(stem_) != CaseShape::kTitle ||
        letter_case.shape(replacement.from) != CaseShape::kLower) {
      return;
    }
    // These languages write names in lower case inside compounds and derived words.
    if (settings_.is_hungarian || affixes_.language == "de") {
      letter_case.make_lower(affixes_.replacements.emplace_back(replacement).to);
    }
    letter_case.capitalize(affixes_.replacements.emplace_back(replacement).from);
  }

  bool stands_for_capitals(const Entry& entry) const {
    return affixes_.grammar.traits(entry.flags) & kStandsForCapitals;
  }

  // Gives homonyms one Text. A stand-in for capitals survives only where it is alone.
  void sort() {
    std::vector<Entry>& sorted = entries_.sorted;
    std::ranges::stable_sort(sorted, {}, [&](const Entry& entry) { return entries_.stem(entry); });
    size_t kept = 0;
    for (Entry entry : sorted) {
      if (kept > 0 && entries_.stem(sorted[kept - 1]) == entries_.stem(entry)) {
        if (stands_for_capitals(entry)) continue;
        entry.stem = sorted[kept - 1].stem;
        kept -= stands_for_capitals(sorted[kept - 1]);
      }
      sorted[kept++] = entry;
    }
    sorted.resize(kept);
  }

  SourceFile& file_;
  AffixFile& affixes_;
  const Settings& settings_;
  const Analogies& analogies_;
  Entries entries_;
  std::u32string stem_;
};

}  // namespace

Entries read_entries(SourceFile& file, AffixFile& affixes, const Analogies& analogies,
                     const Observer& observer) {
  return EntryReader(file, affixes, analogies).read(observer);
}

}  // namespace emend::hunspell
