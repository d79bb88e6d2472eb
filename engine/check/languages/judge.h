#pragma once

// Decides the language of one stretch of text, which has been scanned with some lexicon.

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "check/languages/detection.h"
#include "check/settings.h"
#include "document/prose.h"
#include "language/evidence.h"

namespace emend {

// Appends the words within a range of a text that a lexicon rejects.
using UnknownWordFinder = std::function<void(const Lexicon&, std::string_view text, ByteRange,
                                             SpanKind, std::vector<ByteRange>& unknown)>;

struct ScannedText {
  std::string_view whole;
  ByteRange range;
  SpanKind kind;
  std::span<const ByteRange> unknown;

  ScannedText part(ByteRange within) const;
  // Whether enough of it is unknown for it to be in another language.
  bool is_doubtful() const;
};

struct LanguageVerdict {
  LanguageId language = kOtherLanguage;
  const Lexicon* lexicon = nullptr;  // Null if the text is left alone.
  std::vector<ByteRange> unknown;    // To that lexicon.
};

class LanguageJudge {
 public:
  // `settings` must have choices.
  LanguageJudge(const CheckSettings& settings, const LanguageModel& model, UnknownWordFinder find);

  const LanguageModel& model() const { return weigher_.model(); }
  // Those of its dictionaries, each once. Empty if none of them names one.
  const std::vector<LanguageId>& languages_of(const Lexicon& lexicon);

  // Null unless detection may turn to that dictionary.
  const Lexicon* installed(std::string_view tag) const;

  // The cheap test that spares nearly all text any weighing: whether the unknown word at `index`
  // and the one before it stand close together, and may be words of another language.
  bool is_foreign_pair(const ScannedText& text, size_t index, const Lexicon& lexicon);
  bool has_foreign_pair(const ScannedText& text, const Lexicon& lexicon);

  void gather(const ScannedText& text, Evidence& evidence);
  // Of `among`, or of all if that is empty. Scores that are equal go to the first.
  LanguageId best_of(const LanguageScores& scores, const LanguageSet& among = {}) const;

  // The verdict on a text that was scanned with `lexicon`; nothing if that is the right one. Unless
  // `follows_file`, only convincing evidence counts.
  std::optional<LanguageVerdict> judge(const ScannedText& text, const Lexicon& lexicon,
                                       const FileLanguages& file, bool follows_file);
  // The language that the text is plainly in, if that is none of the lexicon's.
  std::optional<LanguageId> convincing_language(const ScannedText& text, const Lexicon& lexicon);
  // Whether it is in one of the lexicon's languages, although it stands among text in `other`.
  bool is_plainly_own(const ScannedText& text, const Lexicon& lexicon, LanguageId other);
  // Which of the lexicon's own languages it is in.
  LanguageId own_language(const ScannedText& text, const Lexicon& lexicon, LanguageId likely);

  // Which of `tags` is installed and rejects least of `texts`, which are thought to be in
  // `language`. If even that shows them to be in some other language, the verdict is
  // kOtherLanguage.
  LanguageVerdict best_variety(std::span<const ScannedText> texts, LanguageId language,
                               const std::vector<std::string>& tags);

 private:
  LanguageVerdict rescan(std::span<const ScannedText> texts, LanguageId language,
                         const Lexicon* lexicon);
  const Lexicon* lexicon_of(LanguageId language, const FileLanguages& file);
  std::optional<LanguageVerdict> confirm(const ScannedText& text, LanguageId language,
                                         const LanguageScores& scores, const FileLanguages& file);
  bool fits_badly(std::string_view whole, const LanguageVerdict& verdict) const;

  const CheckSettings& settings_;
  UnknownWordFinder find_unknown_;
  WordWeigher weigher_;
  Evidence evidence_;
  std::vector<std::string_view> unknown_words_;
  std::map<const Lexicon*, std::vector<LanguageId>> languages_;
  std::array<std::optional<const Lexicon*>, kMaxLanguages> installed_;
};

}  // namespace emend
