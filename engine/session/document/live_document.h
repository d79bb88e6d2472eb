#pragma once

// A text that is being edited, with findings that always equal those of Checker::check.
//
// The text is cut into pieces at its format's restart points. A piece keeps its suspects until an
// edit touches it, the reader's state or the directives that reach it from above change, or the
// start of the text changes language.

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/checker.h"
#include "check/exemptions.h"
#include "check/fix/plan.h"
#include "session/document/editable_text.h"
#include "session/document/kind_table.h"

namespace emend {

struct Mark {
  ByteRange range;
  TextPosition begin;
  TextPosition end;
  const KindTable::Entry* entry;  // Has its word, kind, rule and message.
};

struct Advice {
  std::vector<Suggestion> replacements;  // Of the mark's whole range, escaped for its place.
  bool is_fixable = false;
};

class LiveDocument {
 public:
  // Without a format, that of `path` and the first text that is checked.
  LiveDocument(const Format* format, std::string path, ColumnUnit unit);
  ~LiveDocument();

  const EditableText& text() const { return text_; }
  // `range` must lie within the text.
  void replace(ByteRange range, std::string_view text);
  bool is_prose(size_t offset);
  // Null until the text has decided, if none was given.
  const Format* format() const { return format_; }
  void set_format(const Format* format);
  // What the editor knows of its language. See LanguageHints; either may be empty.
  void set_language_hints(std::string declared, std::string likely);

  // If the observer stops it, the next call goes on from there.
  void check(Checker& checker, const WantedKinds& wanted, const Observer& observer);
  // Empty between an edit and the end of the next check.
  const std::vector<Mark>& marks() const { return marks_; }
  // Those that the last check met, the one with the most text first. Those that were left alone
  // have a note.
  std::vector<LanguageUse> languages() const;
  // Throws unless `checker` has the settings of the last check.
  Advice advise(const Mark& mark, Checker& checker, size_t limit);

  // Moves on to settings that differ from those of the last check only in accepting `words`. The
  // next check then reads only the pieces that have a form of them. Returns false if no mark can
  // have changed, so that no check is due.
  bool take_accepted_words(const SharedSettings& settings, std::span<const std::string> words);

  // Checks the whole text as the command does. Each edit replaces a finding's whole range.
  FixPlan plan_fixes(Checker& checker, WantedKinds wanted, FixSafety least);

 private:
  struct Scan;
  struct Reading;

  struct Piece {
    size_t begin;
    ReaderState state;
    std::unique_ptr<Scan> scan;  // Null if it is due.
  };

  // All edits since the text was last cut lie between these.
  struct Damage {
    size_t unchanged_head;
    size_t unchanged_tail;
  };

  void note_change_of_uses(ByteRange range, std::string_view text);
  void cut_pieces();
  size_t piece_at(size_t offset) const;
  std::string_view source_of(size_t first_piece, size_t end_piece) const;
  FileLanguages languages_of_start(Checker& checker) const;
  void survey_languages(Checker& checker);
  void forget_outdated_scans();
  void scan_pieces(Checker& checker, const Observer& observer);
  std::unique_ptr<Scan> scan_piece(size_t index, const Exemptions::Carry& before, Checker& checker);
  void gather_marks();
  Reading& reading_around(size_t offset);

  const Format* given_format_;
  const Format* format_;
  std::string path_;
  EditableText text_;
  std::vector<Piece> pieces_;
  size_t size_when_cut_ = 0;
  std::optional<Damage> damage_;
  SharedSettings settings_;
  WantedKinds wanted_;
  LanguageHints hints_;
  FileLanguages file_languages_;
  bool is_survey_due_ = true;
  bool has_outdated_lexicon_ = false;  // That of `file_languages_`, after words were accepted.
  KindTable kinds_;
  std::vector<Mark> marks_;
  std::unique_ptr<Reading> reading_;  // The last one, since requests come in bunches.
};

}  // namespace emend
