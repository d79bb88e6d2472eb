#include "document/markup/latex_arguments.h"

#include "document/markup/entities.h"
#include "document/markup/latex_vocabulary.h"

namespace emend::document {
namespace {

// An argument may start on the next line, but not in the next paragraph.
size_t skip_blanks_and_line_end(std::string_view text, size_t at) {
  at = skip_blanks(text, at);
  return is_line_end(byte_at(text, at)) ? skip_blanks(text, after_line_end(text, at)) : at;
}

}  // namespace

size_t tex_command_end(std::string_view text, size_t backslash) {
  const size_t end = skip_while(text, backslash + 1,
                                [](char byte) { return is_ascii_letter(byte) || byte == '@'; });
  return end == backslash + 1 && !is_high_byte(byte_at(text, end)) ? std::min(end + 1, text.size())
                                                                   : end;
}

std::optional<TexLetter> parse_tex_letter(std::string_view text, size_t at) {
  size_t end = tex_command_end(text, at);
  const std::string_view name = slice(text, at + 1, end);
  if (const std::string_view letter = tex_letter(name); !letter.empty()) {
    // TeX swallows the spaces after a command.
    const size_t next = skip_blanks(text, end);
    return TexLetter{
        has_at(text, end, "{}") ? end + 2 : (is_word_byte(byte_at(text, next)) ? next : end),
        std::string(letter)};
  }
  const char32_t mark = tex_accent(name);
  if (mark == 0) return std::nullopt;
  end = skip_blanks(text, end);
  const bool braced = byte_at(text, end) == '{';
  end += braced ? 1 : 0;
  const bool dotless = byte_at(text, end) == '\\' &&
                       is_listed(slice(text, end + 1, tex_command_end(text, end)), "i j");
  end += dotless ? 1 : 0;
  if (!is_ascii_letter(byte_at(text, end)) || (braced && byte_at(text, end + 1) != '}'))
    return std::nullopt;
  TexLetter letter{end + (braced ? 2 : 1), accented(slice(text, end, end + 1), mark)};
  if (dotless && !braced)
    letter.end = has_at(text, letter.end, "{}") ? letter.end + 2 : skip_blanks(text, letter.end);
  return letter;
}

size_t TexArguments::skip_argument(size_t at) {
  const bool is_long = text_[at] == '{' && searches_.allows_search_from(at);
  const size_t end = skip_brackets(text_, at, is_long ? SearchBudget::kReach : kInlineReach);
  if (end == kNowhere && is_long) searches_.note_failure(at + SearchBudget::kReach);
  return end == kNowhere ? at + 1 : end;
}

size_t TexArguments::skip_arguments(size_t at, size_t count) {
  const bool only_options = count == 0;
  while (count > 0 || only_options) {
    const size_t next = only_options ? at : skip_blanks_and_line_end(text_, at);
    const char open = byte_at(text_, next);
    if (open != '[' && (open != '{' || only_options)) break;
    count -= open == '{' ? 1 : 0;
    at = skip_argument(next);
  }
  return at;
}

size_t TexArguments::skip_all_arguments(size_t at, bool is_in_preamble) {
  if (byte_at(text_, at) == '\\' && !is_in_preamble) at = tex_command_end(text_, at);
  while (true) {
    const bool hides_line_end = byte_at(text_, at) == '%' && is_line_end(byte_at(text_, at + 1));
    const size_t next = skip_blanks_and_line_end(text_, at + (hides_line_end ? 1 : 0));
    if (byte_at(text_, next) != '{' && byte_at(text_, next) != '[') return at;
    at = skip_argument(next);
  }
}

std::string_view TexArguments::argument_at(size_t at) const {
  at = skip_blanks(text_, at);
  const size_t close =
      byte_at(text_, at) == '{' ? find_within(text_, "}", at, kInlineReach) : kNowhere;
  return close == kNowhere ? std::string_view() : slice(text_, at + 1, close);
}

size_t TexArguments::skip_verbatim(size_t at) {
  const char delimiter = byte_at(text_, at);
  if (delimiter == '{') return skip_argument(at);
  return skip_while(text_, at + 1,
                    [=](char byte) { return byte != delimiter && !is_line_end(byte); }) +
         1;
}

size_t TexArguments::skip_dimension(size_t at) const {
  while (true) {
    const size_t number =
        skip_while(text_, at, [](char byte) { return contains("0123456789.+- ", byte); });
    const size_t end = skip_while(text_, number, is_ascii_lower);
    if (!is_listed(slice(text_, number, end),
                   "pt mm cm in em ex bp pc sp fil fill plus minus width height depth"))
      return at;
    at = end;
  }
}

}  // namespace emend::document
