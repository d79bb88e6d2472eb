#include "check/languages/survey.h"

#include <algorithm>
#include <utility>

#include "check/languages/paragraphs.h"
#include "support/strings.h"

namespace emend {
namespace {

// The head start of the language that a path names, and of the one that most paragraphs have.
constexpr int kSurveyHeadStart = 8 * kEighthsPerNat;
constexpr int kLeadOfLikelyLanguage = 3 * kEighthsPerNat;

class LanguageSurvey {
 public:
  LanguageSurvey(const CheckSettings& settings, LanguageJudge& judge, const std::string& likely)
      : settings_(settings),
        judge_(judge),
        own_(judge.languages_of(settings.lexicon)),
        likely_tag_(likely),
        likely_(judge.model().find(likely)) {}

  FileLanguages run(const Prose& prose, std::span<const ScannedText> start) {
    FileLanguages file{.main = own_[0], .lexicon = &settings_.lexicon};
    if (own_.size() > 1) file.main = commonest_own_language(start);
    // "en-GB" in a path adds its spellings.
    if (is_own(likely_) && likely_ != kOtherLanguage && contains(likely_tag_, '_')) {
      if (const Lexicon* variety = judge_.installed(likely_tag_)) file.lexicon = variety;
    }
    if (!may_hold_other_languages(start)) return file;

    for (const ScannedText& text : start) sort_paragraphs(prose, text);
    settle_close_relatives();
    judge_short_paragraphs();
    size_t own_size = size_;
    for (size_t id = 0; id < kMaxLanguages; ++id) {
      if (is_own(id)) sizes_[id] = 0;
      file.present[id] = sizes_[id] > 0;
      own_size -= sizes_[id];
    }
    const LanguageId top = commonest();
    if (sizes_[top] * (is_likely(top) ? 2 : 1) > own_size) adopt(top, file);
    return file;
  }

 private:
  struct Paragraph {
    ScannedText text;
    LanguageScores scores;
    LanguageId language;
  };

  static size_t size_of(const ScannedText& text) { return text.range.end - text.range.begin; }
  bool is_own(size_t id) const { return std::ranges::count(own_, id) > 0; }
  bool is_likely(LanguageId id) const { return id == likely_ && id != kOtherLanguage; }
  LanguageId commonest() const { return std::ranges::max_element(sizes_) - sizes_.begin(); }

  LanguageScores scores_of(const Evidence& evidence) const {
    LanguageScores scores = evidence.scores();
    if (is_likely(likely_)) scores[likely_] -= kSurveyHeadStart;
    return scores;
  }

  LanguageId commonest_own_language(std::span<const ScannedText> start) {
    Evidence evidence;
    for (const ScannedText& text : start) judge_.gather(text, evidence);
    if (evidence.size() == 0) return own_[0];
    const LanguageScores scores = scores_of(evidence);
    return std::ranges::min(own_, {}, [&](LanguageId id) { return scores[id]; });
  }

  bool may_hold_other_languages(std::span<const ScannedText> start) {
    size_t doubtful = 0;
    for (const ScannedText& text : start) {
      size_ += size_of(text);
      if (text.is_doubtful()) doubtful += size_of(text);
    }
    return 3 * doubtful > size_ || (is_likely(likely_) && !is_own(likely_)) ||
           std::ranges::any_of(start, [&](const ScannedText& text) {
             return judge_.has_foreign_pair(text, settings_.lexicon);
           });
  }

  void sort_paragraphs(const Prose& prose, const ScannedText& text) {
    for (size_t next = 0, reached = text.range.begin; next < text.unknown.size();) {
      const ScannedText paragraph =
          text.part(paragraph_around(prose, {reached, text.range.end}, text.unknown[next].begin));
      next += std::max<size_t>(paragraph.unknown.size(), 1);
      reached = paragraph.range.end;
      if (!paragraph.is_doubtful()) continue;
      if (!judge_.convincing_language(paragraph, settings_.lexicon)) {
        short_.push_back(paragraph);
        continue;
      }
      Evidence evidence;
      judge_.gather(paragraph, evidence);
      const LanguageScores scores = scores_of(evidence);
      long_.push_back({paragraph, scores, judge_.best_of(scores)});
      sizes_[long_.back().language] += size_of(paragraph);
    }
  }

  // A Croatian text has sentences that look slightly more like Slovenian.
  void settle_close_relatives() {
    const LanguageId top = commonest();
    for (Paragraph& paragraph : long_) {
      if (paragraph.scores[top] - kSurveyHeadStart > paragraph.scores[paragraph.language]) continue;
      sizes_[std::exchange(paragraph.language, top)] -= size_of(paragraph.text);
      sizes_[top] += size_of(paragraph.text);
    }
  }

  // A file of short messages shows its language only in all of them together.
  void judge_short_paragraphs() {
    size_t size = 0;
    for (const ScannedText& text : short_) size += size_of(text);
    const bool is_expected = is_likely(likely_) || 2 * sizes_[commonest()] > size_ - size;
    if (short_.empty() || (3 * size < size_ && !is_expected)) return;
    Evidence evidence;
    for (const ScannedText& text : short_) judge_.gather(text, evidence);
    const LanguageId best = judge_.best_of(scores_of(evidence));
    LanguageCase made = evidence.case_for(best, own_);
    // Labels start with capitals, and so many counted words are no names.
    if (made.unknown_counted >= 4) made.unknown_small = std::max(made.unknown_small, 1);
    const bool is_supported =
        (is_likely(best) || sizes_[best] > 0)
            ? made.lead >= kLeadOfLikelyLanguage
            : made.is_convincing() && 3 * made.unknown_counted >= made.unknown;
    if (!is_supported) return;
    sizes_[best] += size;
    for (const ScannedText& text : short_) long_.push_back({text, {}, best});
  }

  void adopt(LanguageId language, FileLanguages& file) {
    std::vector<ScannedText> texts;
    for (const Paragraph& paragraph : long_) {
      if (paragraph.language == language) texts.push_back(paragraph.text);
    }
    std::vector<std::string> tags = judge_.model().languages()[language].dictionaries;
    // The path may name a variety, or a language that the model lacks.
    if (!likely_tag_.empty() && (likely_ == language || likely_ == kOtherLanguage)) {
      tags.insert(tags.begin(), likely_tag_);
    }
    const LanguageVerdict verdict = judge_.best_variety(texts, language, tags);
    file.main = verdict.language;
    file.lexicon = verdict.lexicon;
    file.present.reset(language).set(file.main);
  }

  const CheckSettings& settings_;
  LanguageJudge& judge_;
  const std::vector<LanguageId>& own_;
  const std::string& likely_tag_;
  LanguageId likely_;
  size_t size_ = 0;
  std::array<size_t, kMaxLanguages> sizes_{};
  std::vector<Paragraph> long_;
  std::vector<ScannedText> short_;
};

}  // namespace

FileLanguages survey_languages(const Prose& prose, std::span<const ScannedText> start,
                               const std::string& likely, const CheckSettings& settings,
                               LanguageJudge& judge) {
  return LanguageSurvey(settings, judge, likely).run(prose, start);
}

}  // namespace emend
