#pragma once

// Gives each stretch of a text its lexicon, before the rules run.
//
// A span is scanned with the lexicon of its declared language, or of the file's main one. Only
// where unknown words crowd is a paragraph weighed, and perhaps scanned again with another lexicon.
// So a verdict depends on the paragraph and on FileLanguages alone, and is the same whether a file
// is checked whole, in blocks or in an editor's pieces.

#include <optional>
#include <span>

#include "check/languages/judge.h"

namespace emend {

class LanguageRouter {
 public:
  // Called for each stretch that is to be checked, in order, with the words that its lexicon
  // rejects.
  using Visit = std::function<void(const Span&, const Lexicon&, std::vector<ByteRange>& unknown)>;

  LanguageRouter(const CheckSettings& settings, UnknownWordFinder find_unknown);

  // `prose` is that of a file, or of enough of its start to cover kSurveyedBytes.
  FileLanguages survey(const Prose& prose, const LanguageHints& hints);

  // `spans` are those of `prose`, perhaps cut further. Adds the languages that it meets to `uses`.
  void route(const Prose& prose, std::span<const Span> spans, const FileLanguages& file,
             std::vector<LanguageUse>& uses, const Visit& visit);

 private:
  class SpanRouter;

  const Lexicon* declared_lexicon(std::string_view language) const;
  void drop_words_of_file_languages(std::string_view text, const FileLanguages& file,
                                    std::vector<ByteRange>& unknown) const;

  const CheckSettings& settings_;
  UnknownWordFinder find_unknown_;
  std::optional<LanguageJudge> judge_;  // Nothing where no language is detected.
  std::vector<ByteRange> unknown_;
  // What the last survey scanned, which route() need not scan again if it gets the same text.
  std::string surveyed_text_;
  size_t surveyed_reach_ = 0;
  std::vector<ScannedText> surveyed_;
  std::vector<ByteRange> surveyed_unknown_;
};

}  // namespace emend
