// In these samples "zz" stands where nothing may be checked.

#include "document/extracted.h"

namespace emend::test {

BOOST_AUTO_TEST_SUITE(markup)

BOOST_AUTO_TEST_CASE(markdown_code) {
  check_samples("md",
                {
                    {"a\n\n```zz\nzz\n\nzz\n```\nb", "a b"},
                    {"````\n```\nzz\n```\n````\na\n~~~\nzz", "a"},
                    {"a\n\n    zz\n\n\tzz\n\nb\n    c", "a b c"},
                    {"- a\n\n    b\n\n      zz\n1. c\n   ```\n   zz\n   ```\n   d", "a b c d"},
                    {"> ```\n> zz\na", "a"},
                    {"> a\n>\n>     zz\n> - b\nc", "a b c"},
                    {"a `zz` b ``zz ` zz`` c `zz\nzz` d ` e", "a b c d e"},
                    {"`zz`s and `zz`'s a", "and a"},
                    {"a `b\n\nc` d", "a b c d"},
                    {"| a ` | b |\n|---|---|\n| c ` | `zz` |", "a b c"},
                    {"a \\`b\\` c", "a b c"},
                    {"```zz``` a", "a"},
                });
}

BOOST_AUTO_TEST_CASE(markdown_links_and_emphasis) {
  check_samples("md",
                {
                    {"[a](zz/zz_(zz)#zz \"b\") ![c](<zz zz>) [d][zz] [e]", "a b c d e"},
                    {"[zz]: zz/zz 'a'\n[zz]: <zz>\n\n[b]: c d", "a b c d"},
                    {"a[^zz] <zz://zz> <zz@zz.zz>\n\n[^zz]: b\n\n    c", "a b c"},
                    {"**B**old un*believ*able _one_ __two__ width*height",
                     "Bold unbelievable one two width height"},
                    {"caf&eacute; na&#239;ve don&#x27;t a&nbsp;b R&D", "café naïve don't a b R D"},
                    {"[a]({{ zz.zz }}/zz) b", "a b"},
                });
}

BOOST_AUTO_TEST_CASE(markdown_extensions) {
  check_samples("md",
                {
                    {"---\ntitle: a\nzz: zz\ndescription: >\n  b\nzz:\n  - zz\n---\nc", "a b c"},
                    {"+++\ntitle = \"a\"\nzz = 1\n+++\nb", "a b"},
                    {"---\n\nNo front matter\n", "No front matter"},
                    {"a $zz_i$ b $5 or $6 c\n\n$$\nzz\n$$\nd \\(zz^2\\)", "a b or c d"},
                    {"# a {#zz .zz}\n{{< zz zz >}} {% zz %} :zz: @zz b", "a b"},
                    {"> [!ZZ]\n> a\n\n!!! zz \"b\"\n\n    c\n\n:::zz d\ne\n:::", "a b c d e"},
                    {"```{note}\na {zz}`zz`\n```\nb", "a b"},
                    {"<div class=\"zz\" title=\"a\">\nb "
                     "<code>zz</code>\n</div>\n\n<pre>\nzz\n\nzz</pre>\n\n<!-- c\n\nd -->",
                     "a b s:c s:d"},
                    {"if a <b and c then", "if a b and c then"},
                });
  check_samples("mdx", {{"import {Zz} from 'zz'\nexport const zz = 1\n\n<Zz zz={() => zz > 1} "
                         "title=\"a\">\n\n    b {zz + zz}\n\n</Zz>",
                         "a b"}});
}

BOOST_AUTO_TEST_CASE(restructured_text_inline) {
  check_samples("rst",
                {
                    {"a :py:func:`zz` ``zz\nzz`` `zz` |zz| [zz]_ [#zz]_ b", "a b"},
                    {":ref:`a <zz>` :ref:`zz` :term:`b` `c <zz://zz>`_ `d`__ e_ :meth:`f <zz>`",
                     "a b c d e s:f"},
                    {":class:`zz`\\ s ``zz``\\s ``zz``'s `a`:emphasis: `zz`:code:", "a"},
                    {"*a* **b** c\\ d", "a b cd"},
                    {".. function:: zz(fdst)\n\n   *fdst* is *not*", "is not"},
                });
}

BOOST_AUTO_TEST_CASE(restructured_text_blocks) {
  check_samples(
      "rst",
      {
          {"a::\n\n   zz\n\n   zz\n\nb\n\n   c", "a b c"},
          {"* a::\n\n     zz\n\n  b\n\n::\n\n> zz\n\nc", "a b c"},
          {"a\n\n>>> zz\nzz\n\nb", "a b"},
          {".. code-block:: zz\n   :caption: a\n   :zz: zz\n\n   zz\n\nb", "a b"},
          {".. note:: a\n   b\n\n   c\n\n.. warning::\n   d", "a b c d"},
          {".. versionchanged:: 3.2zz a\n   b\n\n.. versionadded:: 3.1\n   c", "a b c"},
          {".. method:: zz(zz,\n      zz)\n   :zz:\n\n   a\n\n   :param zz zz: b\n      c\n   "
           ":type zz: zz",
           "a b c"},
          {".. module:: zz\n   :synopsis: a\n      b\n.. _zz:\n.. _zz zz: zz\n\nc\n=", "a b c"},
          {".. |zz| replace:: a\n.. [zz] b\n.. c\n   d\n\ne", "a b s:c s:d e"},
          {"..\n\n   a", "a"},
          {".. toctree::\n   :zz: 2\n\n   zz\n\n.. math:: zz\n\n.. image:: zz\n   :alt: a", "a"},
          {".. list-table:: a\n   :widths: 1\n\n   * - b\n     - ``zz``", "a b"},
      });
}

BOOST_AUTO_TEST_CASE(html) {
  check_samples(
      "html",
      {
          {"<!DOCTYPE zz><title>a</title><style>zz{}</style><SCRIPT>zz<zz; '</p>'</SCRIPT>b",
           "a b"},
          {"<img src=zz alt=a TITLE='b &amp; c' class=\"zz>zz\"><input type=submit value=d><input "
           "value=zz>",
           "a b c d"},
          {"<meta name=description content=a><meta name=zz content=zz>", "a"},
          {"<b>W</b>ord <a>Home</a><a>about</a> <td>a</td><td>b</td>c<br>d",
           "Word Home about a b c d"},
          {"<pre>zz<pre>zz</pre>zz</pre>a <code>zz</code>s <p spellcheck=false>zz</p> <code>b",
           "a b"},
          {"<p lang=de>a<span lang=fr>b <span>c</span> d</span> e</p>f<img lang=es alt=g>h",
           "a@de b@fr c@fr d@fr e@de f g@es h"},
          {"<p lang=C>a<p lang='{{ zz }}'>b<p lang=und>c", "a b c"},
          {"&Scaron;koda Stra&szlig;e &oelig;uf &#x110000;a &zz;b &#xD800;",
           "Škoda Straße œuf a b"},
          {"a < b <!-- c <i>d</i> --> {{ zz }} <?php zz->zz ?> <a href=\"<?= zz ?>\">e \\(zz\\)",
           "a b c d e"},
      });
  check_samples("vue", {{"<p :zz=\"zz\">a {{ zz }}</p><script>// b\n</script>", "a b"}});
}

BOOST_AUTO_TEST_CASE(xml) {
  check_samples("xml", {
                           {"<?xml version='1.0'?><!DOCTYPE zz [<!ENTITY zz SYSTEM 'zz>zz'><!-- "
                            "zz' -->]><zz:zz zz='zz'>a &zz; b</zz:zz>",
                            "a b"},
                           {"<para xml:lang='de'>a<filename>zz</filename><![CDATA[b]]></para>c",
                            "a@de s:b@de c"},
                           {"<string>don\\'t\\nStop</string>", "don't Stop"},
                       });
}

BOOST_AUTO_TEST_CASE(latex_letters) {
  check_samples("tex", {
                           {R"(gar\c{c}on \`a l'\'ecole na\"\i ve na\"{\i}ve sch{\"o}n \v Skoda)",
                            "garçon à l'école naïve naïve schön Škoda"},
                           {R"(Stra\ss e Fu\ss{} ist gro{\ss} \L\'od\'z hy\-phen shelf{}ful)",
                            "Straße Fuß ist groß Łódź hyphen shelfful"},
                           {R"(\textbf{B}old a~b ``c'' \emph{d} e)", "Bold a b c d e"},
                           {R"(gr"un "and" so)", "grün and so"},
                           {R"(\usepackage[english,ngerman]{babel} "Ubel gro"s Auf"|lage "`a"')",
                            "Übel@de groß@de Auflage@de a@de"},
                       });
}

BOOST_AUTO_TEST_CASE(latex_commands) {
  check_samples(
      "tex",
      {
          {"a $zz\\$zz$ $$zz$$ \\(zz\\) \\[zz \\text{ b c } \\text{zz}\\] $n$th d", "a b c d"},
          {"\\begin{align*}zz\n%zz\nzz\\end{align*} a $zz\n\nb", "a b"},
          {R"(\label{zz}\eqref{zz} \citep[a][b]{zz} \href{zz}{c} \url{zz%zz} \includegraphics[zz]{zz} \textcolor{zz}{d})",
           "a b c d"},
          {R"(\verb|zz{| a \begin{verbatim}zz\end{zz}\end{verbatim} \texttt{zz} {\tt zz} \lstinline!zz! b)",
           "a b"},
          {R"(\newcommand{\zz}[1]{zz} a \def\zz#1{zz} b \vskip 2pt plus 1fil c\\[2ex] d)",
           "a b c d"},
          {R"(\section*[a]{b} \begin{tabular}{zz} c & d \end{tabular} \begin{theorem}[E] \item[f] \zz[zz=zz]{g})",
           "a b c d E f g"},
          {"\\documentclass[zz]{zz}\\zz{zz}\\title{a}\n\\begin{document}\\zz{b}\\end{document}zz",
           "a b"},
          {R"(\PassOptionsToPackage{zz}{zz}\begin{Highlighting}zz\end{Highlighting} a)", "a"},
          {R"(a \iffalse zz \figref{zz} zz \fi b)", "a b"},
          {"a \\% b % c\nd % \\zz{zz}", "a b s:c d"},
          {R"(a \foreignlanguage{french}{b {c} d} e \begin{otherlanguage}{polish}f\end{otherlanguage} g \selectlanguage{british}h)",
           "a b@fr c@fr d@fr e f@pl g h@en-GB"},
      });
}

BOOST_AUTO_TEST_CASE(asciidoc) {
  check_samples(
      "adoc",
      {
          {"= a\n:zz: zz\n:description: b\n\n[[zz]]\n.c\n[source,zz]\n----\nzz\n\nzz\n----\nd",
           "a b c d"},
          {"Title\n-----\n\na\n\n....\nzz\n....\n\n====\nb\n====\n\n  zz\n\n[source]\nzz\n\nc",
           "Title a b c"},
          {"`zz` +zz+ {zz} <<zz>> <<zz,a>> link:zz[b] zz://zz/zz[c^] image::zz[d,zz=zz] kbd:[zz] "
           "[.zz]#e# C++ f",
           "a b c d e C f"},
          {"a\u00A0`zz`", "a"},
          {"**B**old _a_ \"`b`\" footnote:[c]\n// d\ninclude::zz[zz]", "Bold a b c s:d"},
      });
}

BOOST_AUTO_TEST_CASE(org) {
  check_samples(
      "org",
      {
          {"#+TITLE: a\n#+ZZ: zz\n* TODO b :zz:zz:\nSCHEDULED: <2020-01-01 Zz>\n:PROPERTIES:\n:ZZ: "
           "zz\n:END:\nc",
           "a b c"},
          {"#+BEGIN_SRC zz\nzz\n#+END_SRC\n: zz\n#+begin_quote\na\n#+end_quote\n#+begin_src\nzz\n* "
           "b",
           "a b"},
          {"/a/ *b* =zz= ~zz zz~ [[zz][c]] [[zz]] [fn:zz] $zz$ \\zz {{{zz}}} src_zz{zz} d = e = f",
           "a b c d e f"},
          {"\\begin{zz}\nzz\n\\end{zz}\n| a | =zz= |\n# b", "a s:b"},
      });
  const Prose prose = extract_prose(*find_format("org"), "/very/ good");
  BOOST_TEST(prose.text() == "very  good");
}

BOOST_AUTO_TEST_CASE(gettext) {
  check_samples(
      "po",
      {
          {"msgid \"\"\nmsgstr \"\"\n\"Zz: zz\\n\"\n\"Language: pt_BR\\n\"\n\n#: zz\nmsgctxt "
           "\"zz\"\nmsgid \"zz\"\nmsgstr \"a\"",
           "a@pt_BR"},
          {"msgid \"zz\"\nmsgid_plural \"zz\"\nmsgstr[0] \"Fen\"\n\"ster\\n\"\nmsgstr[1] \"%(zz)s "
           "{zz} <b>a</b>\"\n#~ msgstr \"zz\"",
           "Fenster a"},
          {"msgid \"_Zz\"\nmsgstr \"Da_tei\"\nmsgid \"&Zz\"\nmsgstr \"Hil&fe\"", "Datei Hilfe"},
          {"msgid \"\"\nmsgstr \"Language: \\n\"\n\nmsgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] "
           "\"\"",
           "a b"},
      });
}

BOOST_AUTO_TEST_CASE(notebook) {
  check_samples(
      "ipynb",
      {
          {R"({"cells": [{"source": ["caf\u00e9 `zz`\n", "```\n", "zz\n```\nwo", "rd"], "cell_type": "markdown"},
          {"cell_type": "raw", "source": "zz"},
          {"cell_type": "code", "outputs": [{"source": "zz"}], "source": "x = \"a\\nb\" // c"}],
          "metadata": {"language_info": {"name": "C++"}}})",
           "café word i:x s:a s:b c"},
          {R"({"broken": "a)", "s:broken s:a"},
      });
}

BOOST_AUTO_TEST_CASE(subtitles) {
  check_samples("srt", {{"1\n00:00:01,000 --> 00:00:02,000 Zz:1\n{\\an8}<font "
                         "color=zz>a</font>\n<i>b</i>\n\n2\n0 --> 1\nNOTE c",
                         "a b NOTE c"}});
  check_samples("vtt",
                {{"WEBVTT zz\nZz: zz\n\nSTYLE\nzz\n\nzz\n0 --> 1 zz:zz\n<v Zz>a <c.zz>b</c>&nbsp;c",
                  "a b c"}});
  check_samples("ass",
                {{"[Script Info]\nZz: zz\nDialogue: 0,0,1,Zz,Zz,0,0,0,,{\\zz}a,\\Nb", "a b"}});
}

BOOST_AUTO_TEST_CASE(commit_message) {
  check_samples(
      "commit",
      {{"zz(zz): a\n\nb `zz`\n\n    c\n\nSigned-off-by: Zz\n# zz\n# ---- >8 ----\nzz", "a b s:c"}});
}

BOOST_AUTO_TEST_CASE(roff) {
  check_samples(
      "man",
      {{".\\\" zz\n.TH ZZ 1\n.SH A\nb \\fBc\\fR don\\(aqt \\*(zz d\n.nf\nzz\n.fi\n.B e",
        "A b s:c don't d s:e"},
       {R"(na\(:ive caf\['e] Stra\(sse \[u017C]al \[u0065_0301]t\(oa a\(oqb\(emc \[uZZZZ]d\(:)",
        "naïve café Straße żal étå a b c d"}});
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
