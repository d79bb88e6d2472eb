#include "check/languages/router.h"

#include <algorithm>
#include <utility>

#include "catalog/language_tag.h"
#include "check/languages/paragraphs.h"
#include "check/languages/survey.h"
#include "check/languages/tex_root.h"
#include "check/lines.h"
#include "language/language_code.h"
#include "support/strings.h"

namespace emend {
namespace {

// A span that ends this soon after the surveyed text is scanned whole, so that it need not be
// again.
constexpr size_t kScannedPastSurvey = 64 << 10;
// No text further past a span has a say on its words.
constexpr size_t kReachOfExcuses = 256;

// Reports the stretches of one call of route(), and the languages that they have.
class RoutedStretches {
 public:
  RoutedStretches(const CheckSettings& settings, std::vector<LanguageUse>& uses,
                  const LanguageRouter::Visit& visit)
      : settings_(settings), uses_(uses), visit_(visit) {}

  void check(const Span& span, const Lexicon& lexicon, std::vector<ByteRange>& unknown) {
    if (span.kind != SpanKind::kIdentifier && !lexicon.language().empty()) {
      if (std::exchange(last_lexicon_, &lexicon) != &lexicon) {
        last_use_ = &add_language_use(uses_, {std::string(lexicon.language())});
      }
      last_use_->size += span.range.end - span.range.begin;
    }
    visit_(span, lexicon, unknown);
  }

  void leave_alone(LanguageId language, const LanguageModel& model, ByteRange range) {
    LanguageUse& use = left_alone_[language];
    if (use.tag.empty()) use = settings_.languages->left_alone(model.languages()[language]);
    use.size = range.end - range.begin;
    add_language_use(uses_, use);
    last_lexicon_ = nullptr;
  }

 private:
  const CheckSettings& settings_;
  std::vector<LanguageUse>& uses_;
  const LanguageRouter::Visit& visit_;
  const Lexicon* last_lexicon_ = nullptr;
  LanguageUse* last_use_ = nullptr;  // Of that lexicon.
  std::map<LanguageId, LanguageUse> left_alone_;
};

}  // namespace

// Cuts one scanned span where its language changes.
class LanguageRouter::SpanRouter {
 public:
  SpanRouter(LanguageRouter& router, const Prose& prose, const Span& span,
             const FileLanguages& file, std::string_view declared, RoutedStretches& stretches)
      : settings_(router.settings_),
        judge_(*router.judge_),
        prose_(prose),
        span_(span),
        file_(file),
        is_declared_(!declared.empty()),
        likely_(is_declared_ ? judge_.model().find(take_until(declared, ',')) : file.main),
        stretches_(stretches) {}

  void run(const ScannedText& text, const Lexicon& lexicon) {
    const bool weighs_all = judge_.languages_of(lexicon).size() > 1 || file_.present.any();
    const Lexicon& usual = led_by(lexicon, likely_);
    size_t reached = text.range.begin;
    for (size_t next = 0; next < text.unknown.size();) {
      if (!weighs_all && (next == 0 || !judge_.is_foreign_pair(text, next, lexicon))) {
        ++next;
        continue;
      }
      const ScannedText paragraph =
          text.part(paragraph_around(prose_, {reached, text.range.end}, text.unknown[next].begin));
      keep(text.part({reached, paragraph.range.begin}), usual);
      route_paragraph(paragraph, lexicon);
      reached = paragraph.range.end;
      ++next;
      while (next < text.unknown.size() && text.unknown[next].begin < reached) ++next;
    }
    keep(text.part({reached, text.range.end}), usual);
    flush();
  }

 private:
  void route_paragraph(const ScannedText& paragraph, const Lexicon& lexicon) {
    const std::optional<LanguageVerdict> verdict = judge(paragraph, lexicon, true);
    if (!verdict) return route_sentences(paragraph, lexicon);
    if (is_declared_) return follow(*verdict, paragraph);
    if (verdict->lexicon == nullptr) return leave_foreign_sentences(paragraph, *verdict, lexicon);
    route_sentences({paragraph.whole, paragraph.range, paragraph.kind, verdict->unknown},
                    *verdict->lexicon);
  }

  // The quotation may be most of the paragraph.
  void leave_foreign_sentences(const ScannedText& paragraph, const LanguageVerdict& verdict,
                               const Lexicon& lexicon) {
    const std::vector<ByteRange> sentences = sentences_of(paragraph.whole, paragraph.range);
    for (const ByteRange range : sentences) {
      const ScannedText sentence = paragraph.part(range);
      if (sentences.size() > 1 && judge_.is_plainly_own(sentence, lexicon, verdict.language)) {
        keep(sentence, led_by(lexicon, likely_));
      } else {
        follow(verdict, sentence);
      }
    }
  }

  // A paragraph may quote a sentence in another language.
  void route_sentences(const ScannedText& paragraph, const Lexicon& lexicon) {
    const bool has_choice = judge_.languages_of(lexicon).size() > 1 && !is_declared_;
    const LanguageId own = has_choice ? judge_.own_language(paragraph, lexicon, likely_) : likely_;
    if (!has_choice && !judge_.has_foreign_pair(paragraph, lexicon)) {
      return keep(paragraph, led_by(lexicon, own));
    }
    const std::vector<ByteRange> sentences = sentences_of(paragraph.whole, paragraph.range);
    if (sentences.size() == 1) return keep(paragraph, led_by(lexicon, own));
    for (const ByteRange range : sentences) {
      const ScannedText sentence = paragraph.part(range);
      if (const auto verdict = judge(sentence, lexicon, false)) {
        follow(*verdict, sentence);
      } else {
        const bool matters = has_choice && !sentence.unknown.empty();
        keep(sentence,
             led_by(lexicon, matters ? judge_.own_language(sentence, lexicon, own) : own));
      }
    }
  }

  // A declaration wins, but templates declare English for anything. So what is plainly in another
  // language gets no corrections, and filler text is left alone.
  std::optional<LanguageVerdict> judge(const ScannedText& text, const Lexicon& lexicon,
                                       bool follows_file) {
    if (!is_declared_) return judge_.judge(text, lexicon, file_, follows_file);
    const std::optional<LanguageId> language = judge_.convincing_language(text, lexicon);
    if (!language) return std::nullopt;
    if (*language == judge_.model().find("la")) return LanguageVerdict{*language};
    return LanguageVerdict{*language,
                           &settings_.languages->for_passage_in(lexicon, "und"),
                           {text.unknown.begin(), text.unknown.end()}};
  }

  void follow(const LanguageVerdict& verdict, const ScannedText& text) {
    if (verdict.lexicon != nullptr) {
      return keep({text.whole, text.range, text.kind, verdict.unknown},
                  is_declared_ ? *verdict.lexicon : led_by(*verdict.lexicon, verdict.language));
    }
    flush();
    stretches_.leave_alone(verdict.language, judge_.model(), text.range);
  }

  // Of several languages, that of the passage makes the suggestions.
  const Lexicon& led_by(const Lexicon& lexicon, LanguageId language) {
    if (judge_.languages_of(lexicon).size() < 2) return lexicon;
    for (size_t index = 0; !lexicon.is_personal(index); ++index) {
      const std::string& tag = lexicon.dictionaries()[index]->language();
      if (!tag.empty() && judge_.model().find(tag) == language) {
        return settings_.languages->for_passage_in(lexicon, tag);
      }
    }
    return lexicon;
  }

  // Stretches with one lexicon are joined again, so that rules see as much as they can at once.
  void keep(const ScannedText& text, const Lexicon& lexicon) {
    if (trim(text_of(text.whole, text.range)).empty()) {
      kept_.end = text.range.end;
      return;
    }
    if (&lexicon != kept_lexicon_) {
      flush();
      kept_lexicon_ = &lexicon;
      kept_.begin = text.range.begin;
    }
    kept_.end = text.range.end;
    kept_unknown_.insert(kept_unknown_.end(), text.unknown.begin(), text.unknown.end());
  }

  void flush() {
    if (kept_lexicon_ == nullptr) return;
    Span part = span_;
    part.range = kept_;
    stretches_.check(part, *std::exchange(kept_lexicon_, nullptr), kept_unknown_);
    kept_unknown_.clear();
  }

  const CheckSettings& settings_;
  LanguageJudge& judge_;
  const Prose& prose_;
  const Span& span_;
  const FileLanguages& file_;
  bool is_declared_;
  LanguageId likely_;
  RoutedStretches& stretches_;
  ByteRange kept_;
  const Lexicon* kept_lexicon_ = nullptr;
  std::vector<ByteRange> kept_unknown_;
};

LanguageRouter::LanguageRouter(const CheckSettings& settings, UnknownWordFinder find_unknown)
    : settings_(settings), find_unknown_(std::move(find_unknown)) {
  const LanguageModel* model = settings.languages ? LanguageModel::installed() : nullptr;
  if (model == nullptr) return;
  judge_.emplace(settings, *model, find_unknown_);
  // Nothing is foreign to a list of words that names no language.
  if (judge_->languages_of(settings.lexicon).empty()) judge_.reset();
}

FileLanguages LanguageRouter::survey(const Prose& prose, const LanguageHints& hints) {
  surveyed_.clear();
  surveyed_unknown_.clear();
  std::string declared = language_of_tex_root(hints.path, prose.source());
  if (declared.empty()) declared = hints.declared;
  if (!judge_ || !declared.empty()) return {.declared = declared, .lexicon = &settings_.lexicon};

  const size_t limit = prose.source().size() <= kSurveyedBytes
                           ? prose.text().size()
                           : text_offset_of(prose, kSurveyedBytes);
  for (const Span& span : prose.spans()) {
    if (span.range.begin >= limit) break;
    if (span.kind == SpanKind::kIdentifier || !span.language.empty()) continue;
    const bool is_short = span.range.end <= limit + kScannedPastSurvey;
    const ByteRange range{span.range.begin, is_short ? span.range.end : limit + kSurveyedBytes};
    find_unknown_(settings_.lexicon, prose.text(), range, span.kind, surveyed_unknown_);
    surveyed_.push_back({prose.text(), range, span.kind});
  }
  surveyed_reach_ = surveyed_.empty() ? 0 : surveyed_.back().range.end + kReachOfExcuses;
  surveyed_text_ = prose.text().substr(0, surveyed_reach_);
  std::vector<ScannedText> start;
  start.reserve(surveyed_.size());
  size_t next = 0;
  for (ScannedText& text : surveyed_) {
    const size_t first = next;
    while (next < surveyed_unknown_.size() && surveyed_unknown_[next].begin < text.range.end)
      ++next;
    text.unknown = std::span(surveyed_unknown_).subspan(first, next - first);
    start.push_back(text.range.end <= limit ? text : text.part({text.range.begin, limit}));
  }
  std::string likely = hints.likely;
  // A word processor takes its default from the keyboard, so that is no declaration.
  if (likely.empty() && !prose.default_language().empty()) {
    likely = canonical_language_tag(prose.default_language());
  }
  if (likely.empty()) likely = locale_in_path(hints.path);
  return survey_languages(prose, start, likely, settings_, *judge_);
}

const Lexicon* LanguageRouter::declared_lexicon(std::string_view language) const {
  return settings_.lexicon_for ? settings_.lexicon_for(language) : &settings_.lexicon;
}

// Those who write French comments may well call a variable "exemple".
void LanguageRouter::drop_words_of_file_languages(std::string_view text, const FileLanguages& file,
                                                  std::vector<ByteRange>& unknown) const {
  std::erase_if(unknown, [&](ByteRange range) {
    const std::string_view word = text_of(text, range);
    return (judge_->model().languages_counting(counted_spelling(word)) & file.present).any() ||
           (file.lexicon != nullptr && file.lexicon->accepts(word));
  });
}

void LanguageRouter::route(const Prose& prose, std::span<const Span> spans,
                           const FileLanguages& file, std::vector<LanguageUse>& uses,
                           const Visit& visit) {
  RoutedStretches stretches(settings_, uses, visit);
  if (prose.text().substr(0, surveyed_reach_) != surveyed_text_) surveyed_.clear();
  std::span<const ScannedText> scanned = surveyed_;
  std::string_view last_declared;
  const Lexicon* declared_words = nullptr;
  for (const Span& span : spans) {
    const std::string_view declared =
        span.language.empty() ? std::string_view(file.declared) : span.language;
    const bool is_identifier = span.kind == SpanKind::kIdentifier;
    const Lexicon* lexicon =
        is_identifier || file.lexicon == nullptr ? &settings_.lexicon : file.lexicon;
    if (!declared.empty()) {
      if (declared != last_declared) declared_words = declared_lexicon(last_declared = declared);
      lexicon = declared_words;
    }
    if (lexicon == nullptr) continue;
    while (!scanned.empty() && scanned[0].range.begin < span.range.begin)
      scanned = scanned.subspan(1);
    unknown_.clear();
    if (!scanned.empty() && scanned[0].range == span.range && scanned[0].kind == span.kind &&
        lexicon == &settings_.lexicon) {
      unknown_.assign(scanned[0].unknown.begin(), scanned[0].unknown.end());
    } else {
      find_unknown_(*lexicon, prose.text(), span.range, span.kind, unknown_);
    }
    if (is_identifier && file.present.any())
      drop_words_of_file_languages(prose.text(), file, unknown_);
    if (!judge_ || is_identifier || unknown_.empty()) {
      stretches.check(span, *lexicon, unknown_);
    } else {
      SpanRouter(*this, prose, span, file, declared, stretches)
          .run({prose.text(), span.range, span.kind, unknown_}, *lexicon);
    }
  }
}

}  // namespace emend
