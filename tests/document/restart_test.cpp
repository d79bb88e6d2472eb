// Reading a text in pieces must give what reading it whole gives, for every format.

#include <random>

#include "common/environment.h"
#include "document/extracted.h"
#include "fuzz/prose_invariants.h"

namespace emend::test {
namespace {

// Pieces of syntax, to be strung together at random. A ¦ parts them.
constexpr std::string_view kCommonFragments =
    "\n¦\n¦\n¦\n\n¦\n\n¦\r\n¦\r¦ ¦  ¦    ¦\t¦word¦other ¦Two "
    "words.¦é¦(¦)¦[¦]¦{¦}¦\"¦'¦`¦\\¦*¦_¦|¦=¦:¦"
    ",¦<¦>¦@¦$¦%¦#¦&¦/¦- ¦.";

constexpr std::string_view kMarkdownFragments =
    "* ¦1. ¦> ¦# ¦```¦\n```\n¦\n```sh\n¦\n```{r}\n#| fig-cap: ¦~~~¦``¦---¦\n---\n¦===¦title: "
    "¦lang: de\n¦"
    "$$¦](¦[^a]: ¦[a]: b¦<!--¦-->¦<pre>¦</pre>¦<b lang=de>¦</b>¦<p>¦&eacute;¦!!! "
    "note¦:::¦```{note}¦"
    "{{< a caption=\"b\" >}}¦import ";
constexpr std::string_view kHtmlFragments =
    "\n<p>¦\n</p>¦\n <li>¦\n<a>¦\n<x>¦<b>¦</b>¦<div "
    "lang=de>¦<div>¦</div>¦<code>¦</code>¦<pre>¦</pre>¦"
    "<script>¦</script>¦<!--¦-->¦<![CDATA[¦]]>¦<i title=¦<?¦?>¦{{¦}}¦\\(¦\\)¦&amp;¦@if ¦@code "
    "{¦@*¦*@";
constexpr std::string_view kTexFragments =
    "\\begin{a}¦\\end{a}¦\\begin{itemize}¦\\item ¦\\begin{tabular}¦\\begin{code}¦\\end{code}¦"
    "\\section{¦\\emph{¦\\label{¦\\label¦\\cite¦\\lettrine{A}{¦\\selectlanguage{french}¦"
    "\\foreignlanguage{german}{¦\\documentclass{a}¦\\begin{document}¦\\newcommand¦\\\"o¦\\verb¦"
    "\\iffalse¦\\fi¦% !TeX spellcheck = de_DE¦\n<<a>>=\n¦\n@\n¦\n> ¦\n@a{b, "
    "title={¦langid={german}";
constexpr std::string_view kCodeFragments =
    "/*¦*/¦// ¦/// ¦/// ```\n¦# ¦-- ¦\"\"\"¦r\"¦f'¦\"a b\" + \"c\"¦\"a "
    "b\"\n\"c\"¦<<A¦\nA\n¦<?¦?>¦return ¦"
    "\n#[doc = ¦Args:\n¦ = <a>¦</a>¦<b c={¦/>¦\n run: ¦${¦\n=head1 ¦\n=cut\n¦@doc ¦;";

constexpr std::pair<std::string_view, std::string_view> kFragmentsByFormat[] = {
    {"markdown mdx lhaskell", kMarkdownFragments},
    {"html vue xml php razor", kHtmlFragments},
    {"latex sweave lhaskell bibtex", kTexFragments},
    {"rst",
     "::¦.. ¦:a:¦``¦\n====\n¦.. function:: f(word)¦*word*¦.. glossary::¦.. code:: c\n\n  // ¦.. "
     "note:: ¦>>> ¦`_¦* "},
    {"asciidoc",
     "\n----\n¦\n////\n¦[source,c]\n¦// ¦\n== ¦\n:lang: de\n¦* ¦::¦\n+\n¦```c¦link:a[¦<<"},
    {"org",
     "\n* ¦\n#+begin_src c\n¦\n#+end_src\n¦// ¦\n#+language: de\n¦\n:logbook:¦[[¦\n\\begin{a}¦1. "},
    {"typst",
     "#set text(lang: \"de\")¦#text(lang: \"fr\")[¦#f(¦#let a = ¦#if a [¦ else ¦\n= ¦```c\n// "
     "¦```¦// ¦/*¦*/¦title: ¦<a>"},
    {"texinfo",
     "@code{¦@emph{¦@c ¦\n@item ¦\n@table @code\n¦\n@end table\n¦\n@example\n¦\n@end "
     "example\n¦\n@menu\n¦\n@node ¦\n@section ¦\n@deffn ¦@\"o¦\n@documentlanguage de\n¦\\input"},
    {"pod", "\n\n=head1 ¦\n\n=item ¦\n\n=cut¦\n\n=begin a¦\n\n=end¦B<¦C<< ¦ >>¦L<¦E<eacute>¦Z<>"},
    {"pug",
     "\np ¦\n  p.\n    ¦\n  | ¦\n// ¦\nscript.¦\nif ¦a(title=\"b\")¦li: ¦#{¦#[b "
     "¦<b>¦\nhtml(lang=\"de\")"},
    {"razor", "@{¦@:¦@(¦ else {¦\n@using ¦;"},
    {"mail",
     "Subject: ¦\nFrom a 1:1\nTo: ¦\nContent-Type: a; boundary=b\n¦\n--b\n¦\n--b--\n¦Content-Type: "
     "text/html\n¦Content-Transfer-Encoding: base64\n¦Content-Transfer-Encoding: "
     "quoted-printable\n¦=C3=A9¦=\n¦\n> ¦\n-- \n¦QSB3b3Jk"},
    {"patch", "\n+¦\n+¦\n-¦\n--- a\n+++ b.c\n¦\n--- a\n+++ b.md\n¦\n@@¦// ¦* "},
    {"roff", "\n.SH ¦\n.PP¦\n.TP¦\n.nf¦\n.fi¦\n.B ¦\\fB¦\\(:a"},
    {"po",
     "\nmsgid \"¦\nmsgid \"\"¦\nmsgstr \"¦\nmsgstr \"\"¦\n\"¦\"\n¦Language: de¦\\n¦``¦*word*"},
    {"ipynb",
     "{\"cells\":[¦\n{\"cell_type\":\"markdown\",\"source\":\"A "
     "*b*\"},¦\n{\"cell_type\":\"code\",\"source\":[\"# a¦\"]}"},
    {"subtitles", "WEBVTT¦\n0 --> 1\n¦\nDialogue: ,,,,,,,,,¦<i>¦\\N"},
    {"commit", "```¦\n> ¦>>> ¦\nArgs:\n¦\nAcked-by: ¦-- >8 --"},
};

class RandomDocuments {
 public:
  explicit RandomDocuments(const Format& format) {
    add(kCommonFragments);
    if (is_source_code(format)) add(kCodeFragments);
    for (const auto& [names, fragments] : kFragmentsByFormat) {
      if (document::is_listed(format_name(format), names)) add(fragments);
    }
  }

  std::string next(size_t most_fragments) {
    std::string text;
    for (size_t count = random_() % most_fragments; count > 0; --count) {
      text += fragments_[random_() % fragments_.size()];
    }
    return text;
  }

 private:
  void add(std::string_view list) {
    for (size_t at = 0; at < list.size(); at = document::find_past(list, "¦", at)) {
      fragments_.push_back(document::slice(list, at, list.find("¦", at)));
    }
  }

  std::vector<std::string_view> fragments_;
  std::mt19937 random_{1};
};

std::vector<const Format*> text_formats() {
  std::vector<const Format*> formats;
  for (const std::string_view name : format_names()) {
    if (!is_packaged(*find_format(name))) formats.push_back(find_format(name));
  }
  return formats;
}

// EMEND_ROUNDS multiplies them, for a longer search.
int scaled_rounds(int rounds) {
  const char* factor = std::getenv("EMEND_ROUNDS");
  return rounds * (factor == nullptr ? 1 : parse_number<int>(factor).value_or(1));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(restarts)

BOOST_AUTO_TEST_CASE(pieces_give_what_the_whole_gives) {
  for (const Format* format : text_formats()) {
    RandomDocuments documents(*format);
    const bool is_one_of_many =
        is_source_code(*format) &&
        !document::is_listed(format_name(*format), "javascript python rust yaml php");
    for (int round = scaled_rounds(is_one_of_many ? 100 : 1000); round > 0; --round) {
      const std::string text = documents.next(40);
      const std::string_view fault = broken_invariant(*format, text);
      if (fault.empty()) continue;
      BOOST_ERROR(format_name(*format) << ": " << fault << " in:\n" << text);
      break;
    }
  }
}

// Otherwise an edit would have to move points far before it, and an editor does not look there.
BOOST_AUTO_TEST_CASE(a_point_depends_only_on_the_text_near_it) {
  const std::string padding = repeated("word " + std::string(120, '.') + "\n\n", 10);
  for (const Format* format : text_formats()) {
    RandomDocuments documents(*format);
    for (int round = scaled_rounds(is_source_code(*format) ? 10 : 100); round > 0; --round) {
      const std::string head = documents.next(20) + "\n" + padding;
      const std::string one = head + documents.next(30);
      const std::string other = head + documents.next(30);
      const std::vector<RestartPoint> points = restart_points(*format, one);
      for (size_t index = 1; index < points.size(); ++index) {
        if (find_line_end(one, points[index].offset) + kRestartReach >= head.size()) break;
        const RestartPoint point = next_restart_point(*format, other, points[index - 1]);
        if (point.offset == points[index].offset && point.state == points[index].state) continue;
        if (initial_state(*format, other) != points[0].state) break;
        BOOST_FAIL(format_name(*format) << ": a point of\n" << one << "\nmoves in\n" << other);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(every_format_has_points_in_ordinary_text) {
  const std::pair<std::string_view, std::string_view> samples[] = {
      {"text unknown markdown mdx rst asciidoc org latex sweave lhaskell commit typst texinfo pod "
       "mail",
       "A line.\n\n"},
      {"html vue xml razor", "<p>A line.</p>\n"},
      {"bibtex", "@book{a, title={A line}}\n"},
      {"roff", ".PP\nA line.\n"},
      {"po", "msgid \"A line\"\nmsgstr \"\"\n"},
      {"subtitles", "0 --> 1\nA line.\n\n"},
      {"json", "\"a\": \"A line\",\n"}};
  for (const Format* format : text_formats()) {
    const std::string_view name = format_name(*format);
    if (name == "generated") continue;
    std::string text = repeated("a = 1\n", 20);
    for (const auto& [names, sample] : samples) {
      if (document::is_listed(name, names)) text = repeated(sample, 20);
    }
    if (name == "ipynb") text = "{\"cells\": [\n" + repeated("{\"source\": \"a\"},\n", 20) + "{}]}";
    BOOST_TEST(restart_points(*format, text).size() >= 20U, name << " has too few");
  }
}

BOOST_AUTO_TEST_CASE(markdown_restarts_between_blocks) {
  const std::string_view text = "a\nb\n\n```\n\nc\n```\n- d\n\n  e\n- f\n";
  std::vector<size_t> offsets;
  for (const RestartPoint& point : restart_points(*find_format("md"), text))
    offsets.push_back(point.offset);
  BOOST_TEST(offsets == (std::vector<size_t>{0, text.find("```"), text.find("- d"),
                                             text.find("- f"), text.size()}));
}

BOOST_AUTO_TEST_CASE(an_open_brace_in_latex_changes_only_its_paragraph) {
  const auto last_state = [](std::string_view text) {
    return restart_points(*find_format("tex"), text).rbegin()[1].state;
  };
  BOOST_TEST((last_state("a \\emph{b\n\nc\n\nd") == last_state("a b\n\nc\n\nd")));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
