#include "document/extracted.h"

#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"

namespace emend::test {
namespace {

size_t end_of_letters(std::string_view text, size_t at) {
  for (size_t next = at; next < text.size(); at = next) {
    const char32_t c = next_code_point(text, next);
    if (!is_capital(c) && !is_small_letter(c)) break;
  }
  return at;
}

std::string with_line_ends(std::string_view text, std::string_view line_end) {
  std::string changed;
  for (const char byte : text) changed += byte == '\n' ? line_end : std::string_view(&byte, 1);
  return changed;
}

}  // namespace

std::vector<ExtractedWord> extracted_words(const Prose& prose) {
  std::vector<ExtractedWord> words;
  for (const Span& run : prose.spans()) {
    const std::string_view text = prose.text().substr(0, run.range.end);
    for (size_t at = run.range.begin; at < text.size();) {
      size_t end = end_of_letters(text, at);
      if (end == at) {
        next_code_point(text, at);
        continue;
      }
      if (text.substr(end).starts_with('\'') && end_of_letters(text, end + 1) > end + 1)
        end = end_of_letters(text, end + 1);
      words.push_back({std::string(text.substr(at, end - at)), prose.source_range({at, end}),
                       run.kind, std::string(run.language)});
      at = end;
    }
  }
  return words;
}

std::string describe(const Prose& prose, bool with_identifiers) {
  std::vector<std::string> shown;
  for (const ExtractedWord& word : extracted_words(prose)) {
    if (word.kind == SpanKind::kIdentifier && !with_identifiers) continue;
    const std::string kind =
        word.kind == SpanKind::kProse ? "" : (word.kind == SpanKind::kString ? "s:" : "i:");
    shown.push_back(kind + word.text + (word.language.empty() ? "" : "@" + word.language));
  }
  return join(shown, " ");
}

void check_samples(std::string_view format, std::initializer_list<Sample> samples) {
  BOOST_REQUIRE(find_format(format) != nullptr);
  for (const Sample& sample : samples) {
    for (const std::string_view line_end : {"\n", "\r\n", "\r"}) {
      const std::string text = with_line_ends(sample.text, line_end);
      const Prose prose = extract_prose(*find_format(format), text);
      const std::string found = describe(prose, contains(sample.words, "i:"));
      BOOST_CHECK_MESSAGE(found == sample.words, format << ": " << sample.text << "\n  gave     "
                                                        << found << "\n  expected " << sample.words
                                                        << "\n  line end " << int{line_end[0]});
      if (found != sample.words) break;
      for (const ExtractedWord& word : extracted_words(prose)) {
        const std::string written =
            text.substr(word.source.begin, word.source.end - word.source.begin);
        BOOST_CHECK_MESSAGE(
            written == word.text || written.find_first_of("\\&<*\"{}_`#@") != std::string::npos,
            word.text << " maps to " << written);
      }
    }
  }
}

}  // namespace emend::test
