// What readers say about their text besides its words.

#include "document/extracted.h"
#include "support/strings.h"

namespace emend::test {
namespace {

// The words of `text` for which `holds(prose, span, word's range of the text)`.
template <typename Holds>
std::string words_where(std::string_view format, std::string_view text, Holds holds) {
  const Prose prose = extract_prose(*find_format(format), text);
  std::vector<std::string_view> words;
  for (const Span& span : prose.spans()) {
    for (size_t at = span.range.begin, end = at; at < span.range.end; at = ++end) {
      while (end < span.range.end && is_ascii_letter(prose.text()[end])) ++end;
      if (end > at && holds(prose, span, ByteRange{at, end}))
        words.push_back(prose.text().substr(at, end - at));
    }
  }
  return join(words, " ");
}

std::string pinned(std::string_view format, std::string_view text, Pin reason) {
  return words_where(format, text, [=](const Prose& prose, const Span&, ByteRange word) {
    return prose.pin_of(prose.source_range(word)) == reason;
  });
}

std::string in_blocks(std::string_view format, std::string_view text, BlockKind kind) {
  return words_where(format, text, [=](const Prose& prose, const Span&, ByteRange word) {
    return prose.block_at(word.begin).kind == kind;
  });
}

// The words that directly follow the one before them, in one block.
std::string neighbours(std::string_view format, std::string_view text) {
  size_t previous = std::string_view::npos;
  return words_where(format, text, [&](const Prose& prose, const Span&, ByteRange word) {
    const size_t before = std::exchange(previous, word.begin);
    return before < word.begin && before >= prose.block_at(word.begin).range.begin &&
           !prose.hides_word_in({before, word.begin});
  });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(span_traits)

BOOST_AUTO_TEST_CASE(what_others_depend_on_is_pinned) {
  BOOST_TEST(pinned("md", "# a\nb\n\nc\n---\n# d {#e}", Pin::kAnchor) == "a c");
  BOOST_TEST(pinned("md", "[a] [b](c) [d][] [e][f] g", Pin::kLabel) == "a d");
  BOOST_TEST(pinned("rst", "a\n===\nb", Pin::kAnchor) == "a");
  BOOST_TEST(pinned("rst", "a_ `b`_ `c <d>`_ :term:`e`\n\n.. glossary::\n\n  f\n    g",
                    Pin::kLabel) == "a b e f");
  BOOST_TEST(pinned("rs", "/// a [b] [sic]", Pin::kLabel) == "b");
  BOOST_TEST(pinned("go", "// a:\n//\n//\tb\n//\n// c", Pin::kCode) == "b");
  BOOST_TEST(pinned("yaml", "- run: |\n    a\n  b: c\nscript:\n- d\ne: f", Pin::kCode) ==
             "run a script d");
  BOOST_TEST(pinned("txt", "a > b\n> c\nd", Pin::kQuotation) == "c");
  BOOST_TEST(pinned("csv", "a,b", Pin::kData) == "a b");
  BOOST_TEST(pinned("patch", "+a", Pin::kPatch) == "a");
}

BOOST_AUTO_TEST_CASE(running_prose_is_told_from_other_blocks) {
  BOOST_TEST(in_blocks("md", "# a\nb\n- c\n\n| d |\n\n> e", BlockKind::kParagraph) == "b e");
  BOOST_TEST(in_blocks("html", "<h1>a</h1><p>b <i>c</i><li>d<td>e", BlockKind::kParagraph) ==
             "b c");
  BOOST_TEST(
      in_blocks("tex",
                R"(\section{a \emph{b}} c \begin{itemize}\item d\end{itemize} e \caption{f})",
                BlockKind::kParagraph) == "c e");
  BOOST_TEST(in_blocks("c", "a(\"b\"); // c", BlockKind::kParagraph) == "c");
}

BOOST_AUTO_TEST_CASE(hidden_words_part_their_neighbours) {
  BOOST_TEST(neighbours("md", "a *b* `x` c [d](y) e $z$ f\n\ng") == "b d e");
  BOOST_TEST(neighbours("html", "a <b>b</b> <code>x</code> c<p>d") == "b");
  BOOST_TEST(neighbours("tex", R"(a~\emph{b} \ref{x} c $y$ d e)") == "b e");
  BOOST_TEST(neighbours("c", "// a\n// b `x` c\n//\n// d\n\n/* e\n * f */") == "b f");
}

BOOST_AUTO_TEST_CASE(comments_data_and_examples_are_marked) {
  const auto with = [](bool SpanTraits::*trait) {
    return [=](const Prose&, const Span& span, ByteRange) { return span.traits.*trait; };
  };
  BOOST_TEST(words_where("py", "'''a'''\nb = 'c' # d", with(&SpanTraits::is_comment)) == "a d");
  BOOST_TEST(words_where("yaml", "a: \"b\" # c", with(&SpanTraits::is_data)) == "a b");
  BOOST_TEST(words_where("md", "a\n```sh\n# b\n```\nc", with(&SpanTraits::only_typos)) == "b");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
