#include "check/languages/judge.h"

#include <algorithm>

#include "check/lines.h"
#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// In another language, at least one byte in this many belongs to an unknown word.
constexpr size_t kBytesPerUnknownByte = 7;
constexpr size_t kWidestGapInPair = 24;
constexpr size_t kWordsInForeignRun = 4;
constexpr size_t kFewestWordsInSentence = 3;

// The head start of the file's main language, and of others that it is known to have.
constexpr int kMainLanguageStart = 8 * kEighthsPerNat;
constexpr int kPresentLanguageStart = 5 * kEighthsPerNat;
// Nearly the most that the letters of one word can give, so a lone typo seldom changes language.
constexpr int kLeadOfPresentLanguage = 30;
// Languages that are this close to the best may be settled by their dictionaries.
constexpr int kCloseSecond = 10 * kEighthsPerNat;

bool starts_without_capital(std::string_view text, ByteRange word) {
  return !is_capital(next_code_point(text, word.begin));
}

size_t count_without_capital(std::string_view text, std::span<const ByteRange> words) {
  return std::ranges::count_if(words,
                               [&](ByteRange word) { return starts_without_capital(text, word); });
}

size_t total_size(std::span<const ByteRange> words) {
  size_t size = 0;
  for (const ByteRange word : words) size += word.end - word.begin;
  return size;
}

}  // namespace

ScannedText ScannedText::part(ByteRange within) const {
  const auto first = std::ranges::lower_bound(unknown, within.begin, {}, &ByteRange::begin);
  const auto last = std::ranges::lower_bound(unknown, within.end, {}, &ByteRange::begin);
  return {whole, within, kind, {first, last}};
}

bool ScannedText::is_doubtful() const {
  return !unknown.empty() && total_size(unknown) * kBytesPerUnknownByte >= range.end - range.begin;
}

LanguageJudge::LanguageJudge(const CheckSettings& settings, const LanguageModel& model,
                             UnknownWordFinder find)
    : settings_(settings), find_unknown_(std::move(find)), weigher_(model) {}

const std::vector<LanguageId>& LanguageJudge::languages_of(const Lexicon& lexicon) {
  const auto [entry, is_new] = languages_.try_emplace(&lexicon);
  std::vector<LanguageId>& languages = entry->second;
  for (size_t index = 0; is_new && !lexicon.is_personal(index); ++index) {
    const std::string& tag = lexicon.dictionaries()[index]->language();
    const LanguageId id = model().find(tag);
    if (!tag.empty() && std::ranges::count(languages, id) == 0) languages.push_back(id);
  }
  return languages;
}

bool LanguageJudge::is_foreign_pair(const ScannedText& text, size_t index, const Lexicon& lexicon) {
  const ByteRange first = text.unknown[index - 1];
  const ByteRange second = text.unknown[index];
  if (second.begin - first.end > kWidestGapInPair ||
      count_without_capital(text.whole, text.unknown.subspan(index - 1, 2)) == 0 ||
      std::ranges::none_of(text_of(text.whole, {first.end, second.begin}), is_ascii_space)) {
    return false;
  }
  size_t run = 1;
  while (run < kWordsInForeignRun && run <= index &&
         text.unknown[index - run + 1].begin == text.unknown[index - run].end + 1 &&
         text.whole[text.unknown[index - run].end] == ' ') {
    ++run;
  }
  if (run == kWordsInForeignRun) return true;
  return std::ranges::any_of(text.unknown.subspan(index - 1, 2), [&](ByteRange range) {
    const std::string_view word = text_of(text.whole, range);
    if (!is_ascii(word)) return true;
    LanguageSet counting = model().languages_counting(to_ascii_lower(word));
    for (const LanguageId own : languages_of(lexicon)) counting.reset(own);
    return counting.any();
  });
}

bool LanguageJudge::has_foreign_pair(const ScannedText& text, const Lexicon& lexicon) {
  for (size_t index = 1; index < text.unknown.size(); ++index) {
    if (is_foreign_pair(text, index, lexicon)) return true;
  }
  return false;
}

void LanguageJudge::gather(const ScannedText& text, Evidence& evidence) {
  unknown_words_.clear();
  for (const ByteRange word :
       text.unknown.first(std::min(text.unknown.size(), 2 * Evidence::kMaxWords))) {
    unknown_words_.push_back(text_of(text.whole, word));
  }
  evidence.add(text_of(text.whole, text.range), unknown_words_, weigher_);
}

LanguageId LanguageJudge::best_of(const LanguageScores& scores, const LanguageSet& among) const {
  std::optional<size_t> best;
  const bool is_any = among.none();
  for (size_t id = 0; id < model().languages().size(); ++id) {
    if ((is_any || among[id]) && (!best || scores[id] < scores[*best])) best = id;
  }
  return best.value_or(kOtherLanguage);
}

std::optional<LanguageId> LanguageJudge::convincing_language(const ScannedText& text,
                                                             const Lexicon& lexicon) {
  if (!text.is_doubtful() || !has_foreign_pair(text, lexicon)) return std::nullopt;
  evidence_.clear();
  gather(text, evidence_);
  const LanguageId best = best_of(evidence_.scores());
  if (!evidence_.case_for(best, languages_of(lexicon)).is_convincing()) return std::nullopt;
  return best;
}

bool LanguageJudge::is_plainly_own(const ScannedText& text, const Lexicon& lexicon,
                                   LanguageId other) {
  evidence_.clear();
  gather(text, evidence_);
  if (evidence_.size() < kFewestWordsInSentence || 2 * text.unknown.size() > evidence_.size())
    return false;
  LanguageScores scores = evidence_.scores();
  scores[other] -= kCloseSecond;
  return std::ranges::count(languages_of(lexicon), best_of(scores)) > 0;
}

LanguageId LanguageJudge::own_language(const ScannedText& text, const Lexicon& lexicon,
                                       LanguageId likely) {
  evidence_.clear();
  gather(text, evidence_);
  LanguageScores scores = evidence_.scores();
  scores[likely] -= kPresentLanguageStart;
  LanguageSet own;
  for (const LanguageId id : languages_of(lexicon)) own.set(id);
  return best_of(scores, own);
}

std::optional<LanguageVerdict> LanguageJudge::judge(const ScannedText& text, const Lexicon& lexicon,
                                                    const FileLanguages& file, bool follows_file) {
  follows_file = follows_file && file.present.any();
  const bool is_left_alone_by_default = follows_file && file.lexicon == nullptr;
  if (!is_left_alone_by_default && !text.is_doubtful()) return std::nullopt;
  const bool has_pair = has_foreign_pair(text, lexicon);
  if (!has_pair && !follows_file) return std::nullopt;

  const std::vector<LanguageId>& own = languages_of(lexicon);
  const std::vector<LanguageId>& usual = languages_of(settings_.lexicon);
  if (follows_file && own != usual) {
    LanguageVerdict verdict = rescan({&text, 1}, usual[0], &settings_.lexicon);
    if (verdict.unknown.empty()) return verdict;
  }
  evidence_.clear();
  gather(text, evidence_);
  LanguageScores scores = evidence_.scores();
  LanguageSet present = file.present;
  for (const LanguageId id : usual) present.set(id);
  for (const LanguageId id : own) present.set(id);
  for (size_t id = 0; id < kMaxLanguages; ++id) {
    if (present[id]) scores[id] -= id == file.main ? kMainLanguageStart : kPresentLanguageStart;
  }
  const LanguageId best = best_of(scores);
  if (has_pair && evidence_.case_for(best, own).is_convincing()) {
    return confirm(text, best, scores, file).value_or(LanguageVerdict{});
  }
  if (!follows_file) return std::nullopt;
  const LanguageId likely = best_of(scores, present);
  if (std::ranges::count(own, likely) > 0) return std::nullopt;
  if (is_left_alone_by_default && likely == file.main) return LanguageVerdict{likely};
  if (evidence_.case_for(likely, own).lead < kLeadOfPresentLanguage) {
    if (is_left_alone_by_default && !text.is_doubtful()) return std::nullopt;
    return is_left_alone_by_default ? std::optional(LanguageVerdict{file.main}) : std::nullopt;
  }
  LanguageVerdict verdict = rescan({&text, 1}, likely, lexicon_of(likely, file));
  if (total_size(verdict.unknown) > total_size(text.unknown)) return std::nullopt;
  return verdict;
}

// Close relatives differ in few words, which their dictionaries know better than the model does.
std::optional<LanguageVerdict> LanguageJudge::confirm(const ScannedText& text, LanguageId language,
                                                      const LanguageScores& scores,
                                                      const FileLanguages& file) {
  LanguageVerdict verdict = rescan({&text, 1}, language, lexicon_of(language, file));
  const auto misses = [&](const LanguageVerdict& each) {
    return count_without_capital(text.whole, each.unknown);
  };
  // A note about a relative of the file's language would only mislead.
  if (verdict.lexicon == nullptr && file.present.any()) {
    const LanguageId present = best_of(scores, file.present);
    if (scores[present] - scores[language] <= kCloseSecond &&
        lexicon_of(present, file) == nullptr) {
      return LanguageVerdict{present};
    }
  }
  constexpr size_t kWordsPerTypo = 7;
  if (verdict.lexicon == nullptr || misses(verdict) * kWordsPerTypo > evidence_.size()) {
    LanguageScores others = scores;
    others[language] = others[kOtherLanguage] = INT32_MAX;
    const LanguageId second = best_of(others);
    if (scores[second] - scores[language] <= kCloseSecond) {
      LanguageVerdict rival = rescan({&text, 1}, second, lexicon_of(second, file));
      const size_t to_beat =
          verdict.lexicon != nullptr ? misses(verdict) : 1 + evidence_.size() / (2 * kWordsPerTypo);
      if (rival.lexicon != nullptr && misses(rival) < to_beat) return rival;
    }
  }
  if (fits_badly(text.whole, verdict)) return std::nullopt;
  return verdict;
}

// Text without its diacritics has many unknown words too, but the model counts those.
bool LanguageJudge::fits_badly(std::string_view whole, const LanguageVerdict& verdict) const {
  const LanguageCase made = evidence_.case_for(verdict.language, {});
  const auto misses = static_cast<int>(count_without_capital(whole, verdict.unknown));
  return misses >= 3 && 3 * misses > made.words && 2 * made.counted < made.words;
}

LanguageVerdict LanguageJudge::best_variety(std::span<const ScannedText> texts, LanguageId language,
                                            const std::vector<std::string>& tags) {
  // Only as much as the evidence holds, so that the two can be compared.
  evidence_.clear();
  size_t gathered = 0;
  while (gathered < texts.size() && evidence_.size() < Evidence::kMaxWords) {
    gather(texts[gathered++], evidence_);
  }
  LanguageVerdict best{language};
  size_t best_misses = 0;
  for (const std::string& tag : tags) {
    const Lexicon* lexicon = installed(tag);
    if (lexicon == nullptr) continue;
    const size_t misses = rescan(texts, language, lexicon).unknown.size();
    // A later variety must be clearly better, or one typo that it accepts would choose it.
    if (best.lexicon != nullptr && 4 * (misses + 1) > 3 * best_misses) continue;
    best = rescan(texts.first(gathered), language, lexicon);
    best_misses = misses;
    if (misses < 2) break;
  }
  if (best.lexicon == nullptr)
    best = rescan(texts.first(gathered), language, lexicon_of(language, {}));
  if (best.unknown.size() > evidence_.size()) best.unknown.resize(evidence_.size());
  return !texts.empty() && fits_badly(texts[0].whole, best) ? LanguageVerdict{} : best;
}

LanguageVerdict LanguageJudge::rescan(std::span<const ScannedText> texts, LanguageId language,
                                      const Lexicon* lexicon) {
  LanguageVerdict verdict{language, lexicon};
  for (const ScannedText& text : lexicon != nullptr ? texts : texts.first(0)) {
    find_unknown_(*lexicon, text.whole, text.range, text.kind, verdict.unknown);
  }
  return verdict;
}

const Lexicon* LanguageJudge::installed(std::string_view tag) const {
  const bool may_open = settings_.lexicon_for && settings_.languages->may_open(tag);
  return may_open ? settings_.lexicon_for(tag) : nullptr;
}

const Lexicon* LanguageJudge::lexicon_of(LanguageId language, const FileLanguages& file) {
  if (language == file.main) return file.lexicon;
  if (language == kOtherLanguage) return nullptr;
  if (std::ranges::count(languages_of(settings_.lexicon), language) > 0) return &settings_.lexicon;
  std::optional<const Lexicon*>& known = installed_[language];
  if (known) return *known;
  const KnownLanguage& wanted = model().languages()[language];
  for (const std::string& tag : wanted.dictionaries) {
    if (const Lexicon* lexicon = installed(tag)) return known.emplace(lexicon);
  }
  return known.emplace(installed(wanted.code));
}

}  // namespace emend
