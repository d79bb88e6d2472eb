// In these samples "zz" stands where nothing may be checked.

#include "document/extracted.h"
#include "document/markup/tex_root.h"
#include "support/strings.h"

namespace emend::test {

BOOST_AUTO_TEST_SUITE(more_formats)

BOOST_AUTO_TEST_CASE(typst) {
  check_samples(
      "typ", {
                 {"= a <zz>\n\n*b* @zz. $zz$ `zz` c // d\n```c\nzz // e\n```", "a b c s:d e"},
                 {"#set zz(zz: \"zz\",\n  zz: 1)\n#let zz = zz => [a]\n#import \"zz\": zz\nb "
                  "#zz.zz(zz)[c] d #zz. e",
                  "a b c d e"},
                 {"#figure(zz(\"zz\"), caption: [a [b] c]) #if zz [d] else [e] f #zz(title: \"g\")",
                  "a b c d e f g"},
                 {"a #text(lang: \"fr\")[b] c\n#set text(lang: \"de\", region: \"ch\")\nd "
                  "#raw(lang: \"go\", \"zz zz\") e",
                  "a b@fr c d@de-CH e@de-CH"},
                 {"#zz(zz\n\nA $zz\n\nb", "A b"},
             });
}

BOOST_AUTO_TEST_CASE(texinfo) {
  check_samples("texi", {
                            {"\\input zz\n@node Zz\n@chapter a\nb @code{zz @var{zz}}s @emph{c} "
                             "@xref{Zz}. @uref{zz, d}\n@c e\n@bye\nzz",
                             "a b c d s:e"},
                            {"@table @code\n@item zz\na\n@itemize\n@item b\n@end itemize\n@item "
                             "zz\n@end table\n@deffn Zz zz\nc\n@end deffn",
                             "a b c"},
                            {"@example\nzz\n\nzz\n@end example\n@menu\n* Zz:: a\n@end "
                             "menu\n@documentlanguage de\nsch@\"on Stra@ss{}e",
                             "a schön@de Straße@de"},
                        });
}

BOOST_AUTO_TEST_CASE(pod) {
  check_samples("pod", {
                           {"=head1 a\n\nB<b> C<zzE<gt>zz> C<< zz->zz >> L<zz/zz> L<c|zz> $zz "
                            "cafE<eacute>\n\n  zz\n\n=item d\n\n=cut\n\nzz",
                            "a b c café s:d"},
                           {"=begin html\n\nzz\n\n=end html\n\n=for zz zz\nzz\n\na", "a"},
                       });
  check_samples("pl", {{"zz; # a\n\n=head2 b\n\nC<zz> c\n\n=cut\n\n# d", "a b c d"}});
}

BOOST_AUTO_TEST_CASE(bibtex) {
  check_samples("bib", {
                           {"@book{zz,\u00A0title\u00A0=\u00A0{a}}", "a"},
                           {"% a\n@book{zz, author = {Zz}, title = {{B}ayes na{\\\"i}ve 5% $zz$ "
                            "b},\n url = \"zz\", note = \"c\" # zz # {d}}",
                            "s:a Bayes naïve b c d"},
                           {"@book{zz, title = {a}, langid = {german}}\n@book(zz, TITLE = "
                            "{b\n@misc{zz, abstract = {c}}",
                            "a@de b c"},
                       });
}

BOOST_AUTO_TEST_CASE(formats_built_on_latex) {
  check_samples("rnw", {{"<<zz, fig.cap=\"a\">>=\nzz$zz # b\n\nzz\n@\nc \\Sexpr{zz}", "a b c"}});
  check_samples("lhs", {{"a `zz`\n\n> zz -- b\n\nc", "a b c"},
                        {"a |zz|\n\n> zz\n\n\\begin{code}\nzz -- b\n\\end{code}\nc", "a b c"}});
  check_samples("tex",
                {
                    {"\\lettrine[zz=1]{C}{omputer} \\Glsxtrlong{zz} \\acrfullpl{zz} "
                     "\\glsdisp{zz}{a}\n% LocalWords: zz",
                     "Computer a"},
                    {"% !TeX spellcheck = de_CH_frami\n\\usepackage[ngerman]{babel} a", "a@de_CH"},
                    {"\\setmainlanguage[variant=british]{english}a", "a@en-GB"},
                    {"\\PassOptionsToPackage{main=french,english}{babel} a", "a@fr"},
                });
}

BOOST_AUTO_TEST_CASE(a_chapter_names_its_main_file) {
  BOOST_TEST(tex_root_of("% a\n%!TEX root = ../main.tex\n\\chapter{b}") == "../main.tex");
  BOOST_TEST(tex_root_of("\\documentclass[../main]{subfiles}") == "../main.tex");
  BOOST_TEST(tex_root_of("a\n% !TeX root = main.tex").empty());
  BOOST_TEST(tex_document_language(
                 "\\usepackage[english,ngerman]{babel}\\begin{document}\\selectlanguage{french}") ==
             "de");
}

BOOST_AUTO_TEST_CASE(pug_and_razor) {
  check_samples(
      "pug", {
                 {"doctype zz\nzz.zz#zz(zz=\"zz\",\n  title=\"a\") b #{zz} #[em c] #[code zz]\n  | "
                  "d\n  li: zz e\n  zz= zz\n- zz",
                  "a b c d e"},
                 {"p.\n  a\n\n  b\nscript.\n  zz\neach zz in zz\n  +zz(zz)\n  //- c\n", "a b s:c"},
             });
  check_samples(
      "razor",
      {
          {"@using Zz\n<p title=\"a @zz\">b @zz.Zz(zz)[zz]. c @(zz + zz) @* d *@</p>", "a b c s:d"},
          {"@if (zz < zz) {\n  zz(\"a }\");\n  <p>b <i>c</i></p>\n  zz();\n  @:d\n} else {\n  <br> "
           "zz;\n} e",
           "s:a b c d e"},
          {"@code {\n  List<Zz> zz; // a\n}\nb", "a b"},
      });
}

BOOST_AUTO_TEST_CASE(mail) {
  check_samples(
      "eml",
      {
          {"From: Zz\nSubject: Re: [zz] a\n b\nZz: zz\n\nZz wrote:\n> zz\n\nc\n-- \nzz\n\nzz",
           "a b c"},
          {"From zz 1:1\nSubject: a\n\nb\n-- \nzz\n\nFrom zz 1:1\nTo: zz\n\nc", "a b c"},
          {"Content-Type: multipart/mixed; boundary=\"zz\"\n\nzz\n--zz\n\na\n--zz\nContent-Type: "
           "image/png\n\nzz\n--zz\nContent-Type: text/html\n\n<p zz>b\n--zz--\nzz",
           "a b"},
      });
  const auto words = [](std::string_view text) {
    return describe(extract_prose(*find_format("eml"), text));
  };
  BOOST_TEST(words("Content-Type: text/plain; charset=ISO-8859-2\nContent-Transfer-Encoding: "
                   "quoted-printable\n\n=BFal wo=\nrd") == "żal word");
  BOOST_TEST(words("Content-Transfer-Encoding: base64\n\nQSBjYWbD\nqSB3b3Jk\n") == "A café word");
}

BOOST_AUTO_TEST_CASE(patches_and_data) {
  check_samples("patch", {{"zz\n--- zz\n+++ b/zz.md\n@@ zz\n zz\n-zz\n+a `zz\n+zz` b\n--- zz\n+++ "
                           "zz.c\t1\n+zz; // c\n zz\n+ * d",
                           "a b c d"}});
  check_samples("requirements", {{"#\u00A0a\u00A0b", "a b"}});
  check_samples("csv", {{"a,\"b\nc\",1\nd,\"e", "s:a s:b s:c s:d s:e"}});
  check_samples("requirements",
                {{"# a b\nzz[zz]>=1 ; zz  # c d\n-r zz.txt\nzz\n  # via zz\n# zz==1\nIt must",
                  "a b c d It must"}});
}

BOOST_AUTO_TEST_CASE(prose_that_markdown_keeps_in_code) {
  check_samples("md",
                {
                    {"```{r zz, fig.cap=\"a\", zz=\"zz\"}\n#| label: zz\n#| fig-cap: |\n#|   "
                     "b\nzz(\"zz\") # c\n```\n```zz\n# zz\n```",
                     "a b c"},
                    {"{{< figure src=\"zz\" caption=\"a\" >}} b \\@ref(zz:zz) (ref:zz) c", "a b c"},
                    {"---\ntitle: a\nlang: \"fr\"\n---\nb", "a@fr b@fr"},
                });
  check_samples("rst", {{".. code-block:: python\n\n   zz = 'zz'  # a\n\nb", "a b"}});
  check_samples("adoc", {{"[source,c]\n----\nzz; // a\n----\nb", "a b"}});
  check_samples("org", {{"#+begin_src sh :zz\nzz # a\n#+end_src\nb", "a b"}});
}

BOOST_AUTO_TEST_CASE(names_in_documentation_are_no_prose) {
  check_samples(
      "py",
      {
          {"'''a\n\nParameters\n----------\nzz, *zz : zz of zz, zz\n    b\n\nNotes\n-----\nc\n'''",
           "a Parameters b Notes c"},
          {"'''a\n\nArgs:\n    zz (zz): b\n        c: d\n    **zz: e\n\nf: g\n'''",
           "a Args b c d e f g"},
      });
  check_samples("rs",
                {
                    {"/// a [zz] [zz::zz()] [b](zz::Zz) [c][zz]\n///\n/// [zz]: zz::Zz", "a b c"},
                    {"/// ```\n#[doc = zz!(\n  1)]\n/// zz\n/// ```\n/// a", "a"},
                });
  check_samples("po", {{"msgid \"*zz*\"\nmsgstr \"a :func:`zz` ``zz`` *zz* *b*\\nc\"\nmsgid "
                        "\"zz\"\nmsgstr \"`d' `e'\"",
                        "a b c d e"}});
}

BOOST_AUTO_TEST_CASE(jsx_text_is_prose) {
  check_samples("js", {
                          {"zz = (\n<Zz zz={() => zz > 1} zz=\"a\">\n  It's // b {zz && <i>c</i>} "
                           "<br/> d\n</Zz>); zz // e",
                           "s:a It's b c d e"},
                          {"zz = <>a</>; zz = <Zz>zz; if (zz < zz) { zz }", "a"},
                      });
}

BOOST_AUTO_TEST_CASE(one_word_spans_an_access_key_or_two_strings) {
  check_samples("cs",
                {
                    {R"("E&xit" "R&D" "a&b" "?a=1 b&c")", "s:Exit s:R s:D s:a s:b s:a s:b s:c"},
                    {"\"a wo\" +\n \"rd\"; \"a b\", \"c\"; \"a\" + \"b\"; \"a b\\n\" + \"c\"",
                     "s:a s:word s:a s:b s:c s:a s:b s:a s:b s:c"},
                });
  check_samples("c", {{"\"a wo\"\n\"rd\"", "s:a s:word"}});
  check_samples("xml", {{"<string>E&amp;xit</string>", "Exit"}});
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
