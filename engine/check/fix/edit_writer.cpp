#include "check/fix/edit_writer.h"

#include <algorithm>
#include <vector>

#include "check/fix/layout.h"
#include "check/fix/quoting.h"
#include "check/lines.h"
#include "support/error.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// Reading back costs a pass over the file for each edit. This keeps the total linear.
constexpr size_t kMaxBytesReadBack = size_t{256} << 20;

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

// Whether `after` is `before` with one `word` turned into `correction`.
bool differs_by_correction(std::string_view before, std::string_view after, std::string_view word,
                           std::string_view correction) {
  if (before.size() + correction.size() != after.size() + word.size()) return false;
  const size_t same = std::ranges::mismatch(before, after).in1 - before.begin();
  for (size_t at = same - std::min(same, word.size()); at <= same; ++at) {
    if (document::has_at(before, at, word) && document::has_at(after, at, correction) &&
        before.substr(at + word.size()) == after.substr(at + correction.size())) {
      return true;
    }
  }
  return false;
}

[[noreturn]] void refuse_correction(const std::string& reason) {
  throw Error(ErrorCode::kUnsupported, reason);
}

}  // namespace

Replacement EditWriter::correct(const Finding& finding, std::string_view correction) {
  if (is_packaged(format_)) {
    refuse_correction("files of type " + std::string(format_name(format_)) +
                      " cannot be rewritten");
  }
  if (finding.span_kind == SpanKind::kIdentifier &&
      !std::ranges::all_of(correction, document::is_name_byte)) {
    refuse_correction("'" + std::string(correction) + "' cannot be part of a name");
  }
  const std::string wanted = is_nfc(finding.word) ? std::string(correction) : to_nfd(correction);
  const std::optional<Replacement> letters =
      replace_letters(text_of(source_, finding.range), finding.word, wanted);
  if (!letters) refuse_correction("the markup inside it would be lost");
  Replacement edit{
      {finding.range.begin + letters->range.begin, finding.range.begin + letters->range.end},
      letters->text};

  const bool is_plain =
      std::ranges::none_of(wanted, may_be_syntax) || &format_ == find_format("txt");
  if (!is_plain && would_end_quoted_value(format_, source_, finding.span_kind, edit)) {
    refuse_correction("its quotation mark would end the value that it is in");
  }
  for (std::string& way :
       is_plain ? std::vector{edit.text} : ways_of_writing(edit.text, finding.span_kind)) {
    edit.text = std::move(way);
    if (!is_plain && !reads_back(edit, finding.word, wanted)) continue;
    if (&format_ == find_format("rst")) require_same_rst_layout(source_, edit);
    return edit;
  }
  refuse_correction("'" + wanted + "' cannot be written safely at this place");
}

bool EditWriter::takes_first_suggestion_as_it_is(const Finding& finding) {
  if (finding.suggestions.empty()) return false;
  const std::string& correction = finding.suggestions.front().text;
  try {
    const Replacement edit = correct(finding, correction);
    return edit.range == finding.range && to_nfc(edit.text) == correction;
  } catch (const Error&) {
    return false;
  }
}

bool EditWriter::reads_back(const Replacement& edit, std::string_view word,
                            std::string_view correction) {
  bytes_read_back_ += source_.size();
  if (bytes_read_back_ > kMaxBytesReadBack) {
    refuse_correction("too many corrections in this file hold punctuation; run again");
  }
  if (!prose_) prose_ = extract_prose(format_, source_);
  const std::string changed = apply_replacements(source_, {&edit, 1});
  const Prose after = extract_prose(format_, changed);
  return std::ranges::equal(prose_->spans(), after.spans(), {}, &Span::kind, &Span::kind) &&
         differs_by_correction(prose_->text(), after.text(), word, correction);
}

}  // namespace emend
