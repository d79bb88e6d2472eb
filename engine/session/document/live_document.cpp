#include "session/document/live_document.h"

#include <algorithm>
#include <utility>

#include "check/fix/edit_writer.h"
#include "check/fix/plan.h"
#include "check/lines.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend {
namespace {

// Smaller pieces would cost more to walk over than they save in reading.
constexpr size_t kLeastPieceSize = 1024;
constexpr size_t kBytesPerProgressReport = 1 << 16;

// Narrows a replacement to what differs, so that sending a whole text costs no whole check.
void trim_common_ends(std::string_view whole, ByteRange& range, std::string_view& text) {
  std::string_view old = text_of(whole, range);
  for (const size_t step : {256, 1}) {
    const auto fits = [&] { return std::min(old.size(), text.size()) >= step; };
    for (; fits() && text.starts_with(old.substr(0, step)); range.begin += step) {
      old.remove_prefix(step);
      text.remove_prefix(step);
    }
    for (; fits() && text.ends_with(old.substr(old.size() - step)); range.end -= step) {
      old.remove_suffix(step);
      text.remove_suffix(step);
    }
  }
}

bool is_same_carry(const Exemptions::Carry& one, const Exemptions::Carry& other) {
  return one.line == other.line && one.is_off == other.is_off && one.rules_off == other.rules_off &&
         one.language == other.language && one.open_regions == other.open_regions &&
         (one.words == other.words || (one.words && other.words && *one.words == *other.words));
}

}  // namespace

// What a piece holds. Offsets and lines count from its start, so edits elsewhere leave it alone.
struct LiveDocument::Scan {
  struct Spot {
    ByteRange range;
    TextPosition begin;
    TextPosition end;
    std::shared_ptr<const KindTable::Entry> entry;
  };

  Exemptions::Carry before;
  Exemptions::Carry after;
  size_t lines = 0;
  std::vector<Spot> spots;
  std::vector<LanguageUse> languages;
};

// A piece read again with its neighbours, which give context to the words at its ends.
struct LiveDocument::Reading {
  size_t piece;
  size_t first_piece;
  Prose prose;
  EditWriter writer;
  std::optional<std::vector<Suspect>> suspects;
};

LiveDocument::LiveDocument(const Format* format, std::string path, ColumnUnit unit)
    : given_format_(format),
      format_(format),
      path_(std::move(path)),
      text_(unit),
      hints_{.path = path_} {}

LiveDocument::~LiveDocument() = default;

void LiveDocument::replace(ByteRange range, std::string_view text) {
  marks_.clear();
  trim_common_ends(text_.bytes(), range, text);
  if (range.begin == range.end && text.empty()) return;
  reading_.reset();
  // A reader may need the rest of a piece to tell what its start is.
  const size_t last_surveyed = pieces_.empty() ? 0 : piece_at(kSurveyedBytes);
  is_survey_due_ |=
      last_surveyed + 2 >= pieces_.size() || range.begin <= pieces_[last_surveyed + 2].begin;
  note_change_of_uses(range, text);
  const Damage damage{range.begin, text_.bytes().size() - range.end};
  damage_ = {std::min(damage.unchanged_head, damage_.value_or(damage).unchanged_head),
             std::min(damage.unchanged_tail, damage_.value_or(damage).unchanged_tail)};
  text_.replace(range, text);
}

void LiveDocument::set_format(const Format* format) {
  if (std::exchange(given_format_, format) == format) return;
  format_ = format;
  marks_.clear();
  reading_.reset();
  pieces_.clear();
  size_when_cut_ = 0;
  damage_ = {0, 0};
  is_survey_due_ = true;
}

void LiveDocument::set_language_hints(std::string declared, std::string likely) {
  hints_ = {std::move(declared), std::move(likely), path_};
  is_survey_due_ = true;
}

void LiveDocument::note_change_of_uses(ByteRange range, std::string_view text) {
  const std::string_view whole = text_.bytes();
  ByteRange words = range;
  while (words.begin > 0 && !is_ascii_space(whole[words.begin - 1])) --words.begin;
  while (words.end < whole.size() && !is_ascii_space(whole[words.end])) ++words.end;
  std::string after(text_of(whole, {words.begin, range.begin}));
  after.append(text).append(text_of(whole, {range.end, words.end}));
  kinds_.note_change(text_of(whole, words), after);
}

// Cuts anew from the last restart point that the damage cannot have moved, up to the first after it
// that is where it was and has the state that it had.
void LiveDocument::cut_pieces() {
  if (!damage_) return;
  const std::string_view whole = text_.bytes();
  if (format_ == nullptr) format_ = &detect_format(path_, whole);
  if (is_packaged(*format_)) format_ = find_format("txt");

  RestartPoint point{0, initial_state(*format_, whole)};
  if (!pieces_.empty() && pieces_.front().state != point.state) {
    pieces_.clear();
    is_survey_due_ = true;
  }
  // A point depends on its whole line and a little more, and a line feed can join the line end
  // before it.
  const size_t head = damage_->unchanged_head;
  const size_t damaged_line =
      text_.line_begin(text_.line_of(head - std::min(head, kRestartReach + 1)));
  size_t first = damaged_line == 0 || pieces_.empty() ? 0 : piece_at(damaged_line - 1);
  if (first > 0) point = {pieces_[first].begin, pieces_[first].state};
  const size_t growth = whole.size() - size_when_cut_;  // Wraps around if the text shrank.
  const size_t old_tail = size_when_cut_ - damage_->unchanged_tail;
  auto kept = std::ranges::lower_bound(pieces_, old_tail, {}, &Piece::begin);

  std::vector<Piece> fresh;
  const auto starts_at_point = [&](const Piece& piece, size_t shift) {
    return piece.begin + shift == point.offset && piece.state == point.state;
  };
  for (;; point = next_restart_point(*format_, whole, point)) {
    while (kept != pieces_.end() && kept->begin + growth < point.offset) ++kept;
    if (point.offset == whole.size() || (kept != pieces_.end() && starts_at_point(*kept, growth)))
      break;
    // A piece that still ends where it did, before the damage, keeps its suspects.
    if (fresh.size() == 1 && point.offset <= head && first + 1 < pieces_.size() &&
        starts_at_point(pieces_[first + 1], 0)) {
      ++first;
      fresh.clear();
    }
    if (fresh.empty() || point.offset - fresh.back().begin >= kLeastPieceSize)
      fresh.push_back({point.offset, point.state, nullptr});
  }
  for (auto piece = kept; piece != pieces_.end(); ++piece) piece->begin += growth;
  pieces_.insert(pieces_.erase(pieces_.begin() + first, kept),
                 std::make_move_iterator(fresh.begin()), std::make_move_iterator(fresh.end()));
  size_when_cut_ = whole.size();
  damage_.reset();
}

size_t LiveDocument::piece_at(size_t offset) const {
  return std::ranges::upper_bound(pieces_, offset, {}, &Piece::begin) - pieces_.begin() - 1;
}

std::string_view LiveDocument::source_of(size_t first_piece, size_t end_piece) const {
  const size_t end = end_piece < pieces_.size() ? pieces_[end_piece].begin : text_.bytes().size();
  return text_of(text_.bytes(), {pieces_[first_piece].begin, end});
}

void LiveDocument::check(Checker& checker, const WantedKinds& wanted, const Observer& observer) {
  marks_.clear();
  if (settings_ != checker.settings() || wanted != wanted_) {
    wanted_ = wanted;
    reading_.reset();
    for (Piece& piece : pieces_) piece.scan.reset();
    kinds_.clear();
    settings_ = checker.settings();
    is_survey_due_ = true;
  }
  cut_pieces();
  if (kinds_.take_changes()) forget_outdated_scans();
  if (has_outdated_lexicon_) {
    is_survey_due_ |= std::ranges::any_of(pieces_, [](const Piece& piece) { return !piece.scan; });
  }
  survey_languages(checker);
  scan_pieces(checker, observer);
  kinds_.update(text_.bytes(), checker, observer);
  gather_marks();
}

FileLanguages LiveDocument::languages_of_start(Checker& checker) const {
  const Prose start =
      extract_piece(*format_, source_of(0, piece_at(kSurveyedBytes) + 1), pieces_.front().state);
  return checker.survey_languages(start, hints_);
}

void LiveDocument::survey_languages(Checker& checker) {
  if (!is_survey_due_ || pieces_.empty()) return;
  FileLanguages before = std::exchange(file_languages_, languages_of_start(checker));
  is_survey_due_ = has_outdated_lexicon_ = false;
  // Once a word is accepted, the same language has another lexicon.
  if (before.lexicon != nullptr && file_languages_.lexicon != nullptr) {
    before.lexicon = file_languages_.lexicon;
  }
  if (before == file_languages_) return;
  reading_.reset();
  for (Piece& piece : pieces_) piece.scan.reset();
}

bool LiveDocument::take_accepted_words(const SharedSettings& settings,
                                       std::span<const std::string> words) {
  if (!settings_) return true;
  settings_ = settings;
  reading_.reset();
  has_outdated_lexicon_ = true;
  kinds_.take_accepted_words(words);
  // After an edit, the pieces no longer say where their spots are.
  const auto may_be_broken = [&](const Piece& piece, ByteRange spot) {
    const std::string_view whole = text_.bytes();
    return damage_ || whole.substr(piece.begin + spot.end).starts_with('-') ||
           trim(whole.substr(0, piece.begin + spot.begin)).ends_with('-');
  };
  bool has_changed = false;
  for (Piece& piece : pieces_) {
    if (!piece.scan) continue;
    const bool must_read = std::ranges::any_of(piece.scan->spots, [&](const Scan::Spot& spot) {
      return spot.entry->must_be_found_again() ||
             (spot.entry->is_half_of_accepted && may_be_broken(piece, spot.range));
    });
    has_changed |= must_read;
    if (must_read) piece.scan.reset();
  }
  if (has_changed) marks_.clear();
  return has_changed;
}

void LiveDocument::forget_outdated_scans() {
  const auto is_due = [](const Scan::Spot& spot) { return spot.entry->must_be_found_again(); };
  for (Piece& piece : pieces_) {
    if (piece.scan && std::ranges::any_of(piece.scan->spots, is_due)) piece.scan.reset();
  }
}

FixPlan LiveDocument::plan_fixes(Checker& checker, WantedKinds wanted, FixSafety least) {
  cut_pieces();
  if (pieces_.empty()) return {};
  const std::string_view source = text_.bytes();
  wanted.unknown = false;
  const std::vector<Finding> findings =
      checker.check(extract_prose(*format_, source), {.wanted = wanted, .suggestions = 1}, hints_);
  FixPlan plan = emend::plan_fixes({*format_, source, path_}, findings, least);
  for (auto& [index, edit] : plan.fixes) {
    edit = {findings[index].range, text_after_edit(source, findings[index].range, edit)};
  }
  return plan;
}

std::vector<LanguageUse> LiveDocument::languages() const {
  std::vector<LanguageUse> uses;
  for (const Piece& piece : pieces_) {
    if (!piece.scan) continue;
    for (const LanguageUse& use : piece.scan->languages) add_language_use(uses, use);
  }
  std::ranges::stable_sort(uses, std::greater(), &LanguageUse::size);
  return uses;
}

void LiveDocument::scan_pieces(Checker& checker, const Observer& observer) {
  Exemptions::Carry at_start = Exemptions::carry_at_start(text_.bytes());
  if (const Scan* known = pieces_.empty() ? nullptr : pieces_.front().scan.get();
      known != nullptr && is_same_carry(known->before, at_start)) {
    at_start = known->before;
  }
  const Exemptions::Carry* carry = &at_start;
  size_t unreported = 0;
  for (size_t index = 0; index < pieces_.size(); carry = &pieces_[index++].scan->after) {
    std::unique_ptr<Scan>& scan = pieces_[index].scan;
    if (scan && is_same_carry(scan->before, *carry)) {
      // Sharing the set makes the next comparison one of pointers.
      if (scan->before.words == carry->words) continue;
      if (scan->after.words == scan->before.words) scan->after.words = carry->words;
      scan->before.words = carry->words;
      continue;
    }
    scan = scan_piece(index, *carry, checker);
    unreported += source_of(index, index + 1).size();
    if (unreported < kBytesPerProgressReport) continue;
    unreported = 0;
    observer.progress(kCheckingStage, 0.5 * static_cast<double>(index) / pieces_.size());
  }
}

std::unique_ptr<LiveDocument::Scan> LiveDocument::scan_piece(size_t index,
                                                             const Exemptions::Carry& before,
                                                             Checker& checker) {
  const std::string_view source = source_of(index, index + 1);
  const Prose prose = extract_piece(*format_, source, pieces_[index].state);
  Exemptions exemptions(source, settings_->ignored_text, before);
  const size_t base = pieces_[index].begin;
  const size_t first_line = text_.line_of(base);
  auto scan = std::make_unique<Scan>(
      Scan{before, exemptions.carry(), text_.line_of(base + source.size()) - first_line});
  size_t known_offset = 0;
  TextPosition known;
  const auto position_of = [&](size_t offset) -> TextPosition {
    known = text_.position_of(base + offset, known_offset, known);
    known_offset = base + offset;
    return {known.line - first_line, known.column};
  };
  for (const Suspect& suspect :
       checker.find_suspects(prose, exemptions, file_languages_, wanted_)) {
    const ByteRange range = prose.source_range(suspect.range);
    scan->spots.push_back({range, position_of(range.begin), position_of(range.end),
                           kinds_.entry_for(text_of(prose.text(), suspect.range), suspect)});
  }
  scan->languages = checker.languages_met();
  return scan;
}

void LiveDocument::gather_marks() {
  size_t line = 0;
  for (const Piece& piece : pieces_) {
    for (const auto& [range, begin, end, entry] : piece.scan->spots) {
      if (!is_worth_reporting(entry->kind, entry->suspect, wanted_)) continue;
      marks_.push_back({{piece.begin + range.begin, piece.begin + range.end},
                        {line + begin.line, begin.column},
                        {line + end.line, end.column},
                        entry.get()});
    }
    line += piece.scan->lines;
  }
}

LiveDocument::Reading& LiveDocument::reading_around(size_t offset) {
  const size_t piece = piece_at(offset);
  if (!reading_ || reading_->piece != piece) {
    const size_t first = piece - std::min<size_t>(piece, 1);
    const std::string_view source = source_of(first, piece + 2);
    const ReaderState& state = pieces_[first].state;
    reading_ = std::make_unique<Reading>(Reading{
        piece, first, extract_piece(*format_, source, state), EditWriter(*format_, source, state)});
  }
  return *reading_;
}

bool LiveDocument::is_prose(size_t offset) {
  if (offset >= text_.bytes().size()) return false;
  cut_pieces();
  const Reading& reading = reading_around(offset);
  const Prose& prose = reading.prose;
  const size_t wanted = offset - pieces_[reading.first_piece].begin;
  const auto source_at = [&](size_t at) { return prose.source_range({at, at + 1}); };
  const auto run = std::ranges::partition_point(prose.spans(), [&](const Span& candidate) {
    return prose.source_range(candidate.range).end <= wanted;
  });
  if (run == prose.spans().end() || run->kind != SpanKind::kProse) return false;
  size_t at = run->range.begin;
  for (size_t last = run->range.end - 1; at < last;) {
    const size_t middle = at + (last - at) / 2;
    if (source_at(middle).end <= wanted) {
      at = middle + 1;
    } else {
      last = middle;
    }
  }
  // Markup within a run stands in the prose as a space.
  return source_at(at).begin <= wanted &&
         (prose.text()[at] != ' ' || source_at(at).end - source_at(at).begin == 1);
}

Advice LiveDocument::advise(const Mark& mark, Checker& checker, size_t limit) {
  if (checker.settings() != settings_) {
    throw Error(ErrorCode::kInvalidArgument, "the checker has changed since the last check");
  }
  Reading& reading = reading_around(mark.range.begin);
  const Prose& prose = reading.prose;
  const Piece& first = pieces_[reading.first_piece];
  if (!reading.suspects) {
    if (std::exchange(has_outdated_lexicon_, false))
      file_languages_.lexicon = languages_of_start(checker).lexicon;
    Exemptions exemptions(prose.source(), settings_->ignored_text, first.scan->before);
    reading.suspects = checker.find_suspects(prose, exemptions, file_languages_, wanted_);
  }
  const ByteRange range{mark.range.begin - first.begin, mark.range.end - first.begin};
  const auto source_range = [&](const Suspect& found) { return prose.source_range(found.range); };
  const auto suspect = std::ranges::find(*reading.suspects, range, source_range);
  if (suspect == reading.suspects->end()) return {};

  Finding finding{range, mark.entry->word, mark.entry->kind, suspect->span_kind, suspect->rule};
  if (limit > 0) checker.advise(finding, prose, *suspect, kinds_.uses(), limit);
  const std::string_view written = text_of(prose.source(), range);
  Advice advice{.is_fixable = !emend::plan_fixes({*format_, prose.source(), path_, first.state},
                                                 {&finding, 1})
                                   .fixes.empty()};
  for (Suggestion& suggestion : finding.suggestions) {
    try {
      suggestion.text =
          text_after_edit(prose.source(), range, reading.writer.correct(finding, suggestion.text));
    } catch (const Error&) {
      // Letters for letters can only upset a layout, which a user who picks them will see.
      const bool is_plain = std::ranges::all_of(suggestion.text, document::is_name_byte);
      if (written != finding.word || !is_plain) continue;
    }
    advice.replacements.push_back(std::move(suggestion));
  }
  return advice;
}

}  // namespace emend
