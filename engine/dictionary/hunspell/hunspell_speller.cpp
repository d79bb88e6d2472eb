#include "dictionary/hunspell/hunspell_speller.h"

#include "dictionary/hunspell/plain_words.h"
#include "dictionary/hunspell/word_judge.h"
#include "support/format_version.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::hunspell {
namespace {

class HunspellSpeller final : public Speller {
 public:
  HunspellSpeller(const DictionaryFile& file, const Dfa& words) : lookup_(file, words) {}

  Verdict judge(std::string_view word) const override {
    return plain_words_.accepts(word) ? Verdict::kCorrect : judge_fully(word, false);
  }

  bool may_offer(std::string_view word) const override {
    // With a hyphen at an edge, it is correct only as a piece of a longer phrase.
    if (word.empty() || word.front() == '-' || word.back() == '-') return false;
    return judge_fully(word, true) == Verdict::kCorrect;
  }

  CompoundParts compound_parts() const override {
    if (!lookup_.settings().has_compounds) return {};
    CompoundParts parts{&lookup_.written_parts(), kMayBegin, kMayContinue, kMayEnd,
                        lookup_.settings().shortest_part};
    if (lookup_.settings().is_reversed) std::swap(parts.begins, parts.ends);
    return parts;
  }

 private:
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
      needs_rewriting = needs_rewriting || plain_words_.may_be_rewritten(letter);
      highest = std::max(highest, letter);
    }
    if (needs_rewriting && !is_valid_utf8(word)) return Verdict::kUnknown;
    const Verdict verdict = WordJudge(lookup_, is_offer).judge(std::move(letters), needs_rewriting);
    if (verdict != Verdict::kUnknown || highest < kFirstCombiningMark || is_nfc(word))
      return verdict;
    return WordJudge(lookup_, is_offer).judge(to_utf32(to_nfc(word)), true);
  }

  FormLookup lookup_;
  PlainWords plain_words_{lookup_.settings(), lookup_.forms()};
};

}  // namespace

bool is_imported(const DictionaryFile& file) { return !file.property(kImportProperty).empty(); }

std::unique_ptr<const Speller> make_speller(const DictionaryFile& file, const Dfa& words) {
  const auto version = parse_number<uint64_t>(file.property(kImportProperty));
  if (!version) throw_damaged(file.name(), "its affix tables have no version");
  require_readable_version(file.name(), *version, kImportVersion);
  return std::make_unique<HunspellSpeller>(file, words);
}

}  // namespace emend::hunspell
