#include "check/fix/edit_writer.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

#include "check/fix/layout.h"
#include "check/fix/quoting.h"
#include "check/lines.h"
#include "support/error.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// Each reading back is a pass over the file. This keeps the total linear.
constexpr size_t kMaxBytesReadBack = size_t{256} << 20;

// After this many refusals at similar places and no success, the rest are refused untried.
constexpr size_t kMaxRefusalsAlike = 8;

// Changes only the letters that differ, if they and their neighbours stand plainly at one end of
// `written`. The neighbours keep a new letter from joining a command or an entity.
std::optional<Replacement> replace_beside_markup(std::string_view written, std::string_view word,
                                                 std::string_view correction) {
  const std::u32string from = to_utf32(word);
  const std::u32string to = to_utf32(correction);
  const size_t same_start = std::ranges::mismatch(from, to).in1 - from.begin();
  const size_t same_end =
      std::mismatch(from.rbegin(), from.rend() - same_start, to.rbegin(), to.rend() - same_start)
          .first -
      from.rbegin();
  if (same_end > 0) {
    const std::string head = to_utf8(from.substr(0, from.size() - same_end + 1));
    if (written.starts_with(head)) {
      return Replacement{{0, head.size()}, to_utf8(to.substr(0, to.size() - same_end + 1))};
    }
  }
  if (same_start > 0) {
    const std::string tail = to_utf8(from.substr(same_start - 1));
    if (written.ends_with(tail)) {
      return Replacement{{written.size() - tail.size(), written.size()},
                         to_utf8(to.substr(same_start - 1))};
    }
  }
  return std::nullopt;
}

// A phrase that runs over a line break keeps the break, if the correction has as many words.
std::optional<Replacement> replace_between_spaces(std::string_view written, std::string_view word,
                                                  std::string_view correction) {
  std::vector<std::string_view> new_words = split(correction, ' ');
  std::string text;
  size_t at = 0;
  size_t index = 0;
  for (size_t begin = 0; begin < word.size(); ++index) {
    const size_t end = document::skip_while(word, begin, [](char c) { return !is_ascii_space(c); });
    const size_t found = written.find(word.substr(begin, end - begin), at);
    if (index == new_words.size() || found == std::string_view::npos) return std::nullopt;
    text.append(written.substr(at, found - at)).append(new_words[index]);
    at = found + end - begin;
    begin = document::skip_spaces(word, end);
  }
  if (index != new_words.size() || at != written.size()) return std::nullopt;
  return Replacement{{0, written.size()}, text};
}

// With its range in `written`.
std::optional<Replacement> replace_letters(std::string_view written, std::string_view word,
                                           std::string_view correction) {
  if (written.find_first_of("\r\n") != std::string_view::npos) {
    return replace_between_spaces(written, word, correction);
  }
  if (written == word || to_plain_spelling(written) == word) {
    return Replacement{{0, written.size()}, std::string(correction)};
  }
  return replace_beside_markup(written, word, correction);
}

bool may_be_syntax(char byte) { return document::is_punctuation(byte) && byte != '-'; }

// Plain, behind a backslash, doubled, and as a character reference. The reader understands those in
// a program's strings too, but the program would not.
std::vector<std::string> ways_of_writing(std::string_view text, SpanKind kind) {
  std::vector<std::string> ways(4);
  for (const char byte : text) {
    const bool is_special = may_be_syntax(byte) && byte != '.' && byte != ',';
    const std::string plain(1, byte);
    ways[0] += plain;
    ways[1] += is_special ? "\\" + plain : plain;
    ways[2] += is_special ? plain + plain : plain;
    ways[3] += is_special ? "&#" + std::to_string(static_cast<int>(byte)) + ";" : plain;
  }
  if (kind != SpanKind::kProse) ways.pop_back();
  return ways;
}

// The quotation marks that open something on the line before `offset`. They mostly decide how
// punctuation must be written there.
std::string open_quotes_before(std::string_view source, size_t offset) {
  constexpr size_t kReach = 256;
  std::string_view before = text_of(source, {offset - std::min(offset, kReach), offset});
  before = text_of(before, line_around(before, before.size()));
  std::string open;
  for (const char quote : {'\'', '"', '`'}) {
    if (std::ranges::count(before, quote) % 2 == 1) open += quote;
  }
  return open;
}

[[noreturn]] void refuse_correction(const std::string& reason) {
  throw Error(ErrorCode::kUnsupported, reason);
}

}  // namespace

struct EditWriter::Attempt {
  const Finding* finding;
  std::string wanted;             // What a reader should see.
  ByteRange range;                // Of the bytes that change.
  std::vector<std::string> ways;  // To write those.
  bool is_plain = false;          // The one way holds no punctuation, so it needs no reading back.
  size_t way = 0;
  std::string refusal;

  Replacement edit() const { return {range, ways[way]}; }
};

EditWriter::Attempt EditWriter::begin_attempt(const Finding& finding,
                                              std::string_view correction) const {
  if (is_packaged(format_)) {
    refuse_correction("files of type " + std::string(format_name(format_)) +
                      " cannot be rewritten");
  }
  if (finding.span_kind == SpanKind::kIdentifier &&
      !std::ranges::all_of(correction, document::is_name_byte)) {
    refuse_correction("'" + std::string(correction) + "' cannot be part of a name");
  }
  Attempt attempt{&finding, is_nfc(finding.word) ? std::string(correction) : to_nfd(correction)};
  const std::optional<Replacement> letters =
      replace_letters(text_of(source_, finding.range), finding.word, attempt.wanted);
  if (!letters) refuse_correction("the markup inside it would be lost");
  attempt.range = {finding.range.begin + letters->range.begin,
                   finding.range.begin + letters->range.end};
  attempt.is_plain =
      std::ranges::none_of(attempt.wanted, may_be_syntax) || &format_ == find_format("txt");
  attempt.ways = attempt.is_plain ? std::vector{letters->text}
                                  : ways_of_writing(letters->text, finding.span_kind);
  if (!attempt.is_plain &&
      would_end_quoted_value(format_, source_, finding.span_kind, attempt.edit())) {
    refuse_correction("its quotation mark would end the value that it is in");
  }
  return attempt;
}

// Sets the first way that reads back, or else the refusal.
void EditWriter::find_way(Attempt& attempt) {
  Attempt* const alone = &attempt;
  for (attempt.way = 0; attempt.way < attempt.ways.size(); ++attempt.way) {
    if (attempt.is_plain || reads_back({&alone, 1})) return;
  }
  attempt.refusal = bytes_read_back_ > kMaxBytesReadBack
                        ? "too many corrections in this file hold punctuation; run again"
                        : "'" + attempt.wanted + "' cannot be written safely at this place";
}

// Their ways are guesses. Halving finds the few that are wrong.
void EditWriter::confirm(std::span<Attempt* const> attempts) {
  if (attempts.size() == 1) return find_way(*attempts.front());
  if (attempts.empty() || reads_back(attempts)) return;
  confirm(attempts.first(attempts.size() / 2));
  confirm(attempts.subspan(attempts.size() / 2));
}

// Whether the reader sees the corrections, and no other change, once all these edits are made.
bool EditWriter::reads_back(std::span<Attempt* const> attempts) {
  bytes_read_back_ += source_.size();
  if (bytes_read_back_ > kMaxBytesReadBack) return false;
  const auto read = [this](std::string_view text) {
    return state_ ? extract_piece(format_, text, *state_) : extract_prose(format_, text);
  };
  if (!prose_) prose_ = read(source_);
  std::vector<Replacement> in_source;
  std::vector<Replacement> in_text;
  for (const Attempt* attempt : attempts) {
    const std::string& word = attempt->finding->word;
    const size_t begin = text_offset_of(*prose_, attempt->finding->range.begin);
    if (!document::has_at(prose_->text(), begin, word)) return false;
    in_source.push_back(attempt->edit());
    in_text.push_back({{begin, begin + word.size()}, attempt->wanted});
  }
  const std::string changed = apply_replacements(source_, in_source);
  const Prose after = read(changed);
  return std::ranges::equal(prose_->spans(), after.spans(), {}, &Span::kind, &Span::kind) &&
         after.text() == apply_replacements(prose_->text(), in_text);
}

// Throws unless the attempt has found a way that also keeps the layout.
Replacement EditWriter::finish_attempt(const Attempt& attempt) const {
  if (!attempt.refusal.empty()) refuse_correction(attempt.refusal);
  if (&format_ == find_format("rst")) require_same_rst_layout(source_, attempt.edit());
  return attempt.edit();
}

Replacement EditWriter::correct(const Finding& finding, std::string_view correction) {
  Attempt attempt = begin_attempt(finding, correction);
  find_way(attempt);
  return finish_attempt(attempt);
}

std::vector<EditWriter::Outcome> EditWriter::correct_all(std::span<const Finding* const> findings) {
  // What has been learnt from the places of one kind.
  struct Precedent {
    std::optional<size_t> way;
    size_t refusals = 0;
  };
  std::map<std::tuple<SpanKind, std::string, std::string>, Precedent> precedents;
  std::vector<Attempt> attempts(findings.size());
  std::vector<Attempt*> guessed;
  for (size_t index = 0; index < findings.size(); ++index) {
    const Finding& finding = *findings[index];
    Attempt& attempt = attempts[index];
    try {
      attempt = begin_attempt(finding, finding.suggestions.front().text);
    } catch (const Error& error) {
      attempt.refusal = error.what();
    }
    if (!attempt.refusal.empty() || attempt.is_plain) continue;
    std::string signs = attempt.wanted;
    std::erase_if(signs, [](char byte) { return !may_be_syntax(byte); });
    Precedent& precedent =
        precedents[{finding.span_kind, signs, open_quotes_before(source_, finding.range.begin)}];
    if (precedent.way) {
      attempt.way = *precedent.way;
      guessed.push_back(&attempt);
    } else if (precedent.refusals == kMaxRefusalsAlike) {
      attempt.refusal = "'" + attempt.wanted + "' cannot be written safely at such a place";
    } else if (find_way(attempt); attempt.refusal.empty()) {
      precedent.way = attempt.way;
    } else {
      ++precedent.refusals;
    }
  }
  confirm(guessed);

  std::vector<Outcome> outcomes(attempts.size());
  for (size_t index = 0; index < attempts.size(); ++index) {
    try {
      outcomes[index].edit = finish_attempt(attempts[index]);
    } catch (const Error& error) {
      outcomes[index].refusal = error.what();
    }
  }
  return outcomes;
}

}  // namespace emend
