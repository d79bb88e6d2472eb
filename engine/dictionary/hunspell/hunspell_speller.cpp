#include "dictionary/hunspell/hunspell_speller.h"

#include <bitset>

#include "dictionary/hunspell/word_judge.h"
#include "dictionary/word_flags.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::hunspell {
namespace {

// No shorter word can be over either of Hunspell's limits.
constexpr size_t kSurelyShortBytes = 100;

class HunspellSpeller final : public Speller {
 public:
  HunspellSpeller(const DictionaryFile& file, const Dfa& words) : lookup_(file, words) {
    const Settings& settings = lookup_.settings();
    for (const char32_t letter : settings.ignored) rewritten_.set(letter % kRewrittenBits);
    for (const ConversionTable::Row& row : settings.input.rows()) {
      rewritten_.set(settings.input.text(row.pattern)[0] % kRewrittenBits);
    }
    // Invalid bytes are no letters, whatever the dictionary holds.
    rewritten_.set(kReplacementCharacter % kRewrittenBits);
    if (settings.is_reversed) rewritten_.set();
  }

  Verdict judge(std::string_view word) const override {
    return is_plainly_correct(word) ? Verdict::kCorrect : judge_fully(word, false);
  }

  bool may_offer(std::string_view word) const override {
    return !word.empty() && judge_fully(word, true) == Verdict::kCorrect;
  }

  CompoundParts compound_parts() const override {
    if (!lookup_.settings().has_compounds) return {};
    CompoundParts parts{&lookup_.written_parts(), kMayBegin, kMayContinue, kMayEnd,
                        lookup_.settings().shortest_part};
    if (lookup_.settings().is_reversed) std::swap(parts.begins, parts.ends);
    return parts;
  }

 private:
  static constexpr size_t kRewrittenBits = 1 << 16;

  // Most words of a text are forms as they stand, and cost one walk over their bytes.
  bool is_plainly_correct(std::string_view word) const {
    if (word.size() >= kSurelyShortBytes || word.starts_with(' ') || word.ends_with('.'))
      return false;
    const Dfa& forms = lookup_.forms();
    Dfa::State state = forms.root();
    for (size_t position = 0; position < word.size();) {
      const char32_t letter = next_code_point(word, position);
      state = forms.step(state, letter);
      if (state == Dfa::kDead || rewritten_[letter % kRewrittenBits]) return false;
    }
    const uint32_t value = forms.value(state);
    return is_correct(value) && !(value & (kIsAmbiguous | kReadsCapitalsOnly << kEntryShift));
  }

  Verdict judge_fully(std::string_view word, bool is_offer) const {
    // Longer than any word, even with its accents decomposed.
    if (word.size() > 4 * kMaxWordBytes) return Verdict::kUnknown;
    std::u32string letters;
    letters.reserve(word.size() + 1);
    bool needs_rewriting = false;
    char32_t highest = 0;
    for (size_t position = 0; position < word.size();) {
      const char32_t letter = next_code_point(word, position);
      letters.push_back(letter);
      needs_rewriting = needs_rewriting || rewritten_[letter % kRewrittenBits];
      highest = std::max(highest, letter);
    }
    if (needs_rewriting && !is_valid_utf8(word)) return Verdict::kUnknown;
    const Verdict verdict = WordJudge(lookup_, is_offer).judge(std::move(letters), needs_rewriting);
    if (verdict != Verdict::kUnknown || highest < kFirstCombiningMark || is_nfc(word))
      return verdict;
    return WordJudge(lookup_, is_offer).judge(to_utf32(to_nfc(word)), true);
  }

  FormLookup lookup_;
  // The letters at which ICONV or IGNORE may change a word.
  std::bitset<kRewrittenBits> rewritten_;
};

}  // namespace

bool is_imported(const DictionaryFile& file) { return !file.property(kImportProperty).empty(); }

std::unique_ptr<const Speller> make_speller(const DictionaryFile& file, const Dfa& words) {
  if (file.property(kImportProperty) != kImportVersion) {
    throw Error(ErrorCode::kNewerFormat,
                file.name() + ": made by another version of Emend; compile it again");
  }
  return std::make_unique<HunspellSpeller>(file, words);
}

}  // namespace emend::hunspell
