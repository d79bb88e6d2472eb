"""Documents of any size in every format, for the benchmarks and the tests."""

import io
import json
import zipfile
import zlib
from collections.abc import Callable, Mapping, Sequence

# What a format has before its sentences, and around each. All of it may stand on one line.
MARKUP = {
    "txt": ("", "%s"),
    "md": ("", "%s A [link](a.html), *stress* and `code`."),
    "mdx": ("", "%s A <Note kind={1}>note</Note> and `code`."),
    "rst": ("", "%s A :term:`term`, *stress* and ``code``."),
    "adoc": ("", "%s A link:a.html[link], *stress* and `code`."),
    "org": ("", "%s A [[file:a.org][link]], /stress/ and ~code~."),
    "tex": ("", r"%s A \emph{word}, $x^2$ and \cite{key}."),
    "html": ("", '<p class="a">%s A <b>word</b> &amp; <code>code</code>.</p>'),
    "vue": ("", '<p v-if="a">%s A {{ value }}.</p>'),
    "xml": ("", '<para id="a">%s A <emphasis>word</emphasis>.</para>'),
    "man": ("", r"%s A \fBword\fP\-like one."),
    "srt": ("1\n00:00:01,000 --> 00:00:02,000\n", "%s A <i>word</i>."),
    "commit": ("Change it\n\n", "%s"),
    "typ": ("", "%s A #emph[word], $x^2$ and @key."),
    "texi": ("", "%s A @emph{word} and @code{code}."),
    "pod": ("", "%s A B<word> and C<code>."),
    "pug": ("", "p %s A #[em word] and #{code}."),
    "razor": ("", "<p>%s A <b>word</b> and @code.Name</p>"),
    "bib": ("", "@book{key, title = {%s}}"),
    "eml": ("Subject: Notes\n\n", "%s"),
    "patch": ("--- a/a.md\n+++ b/a.md\n@@ -1 +1 @@\n", "+%s"),
    "csv": ("", '1,"%s",'),
    "c": ("", '/* %s */ int count_items(void) { return puts("some text"); }'),
    "py": ("", '"""%s"""; count_items("some text");'),
    "json": ("", '{"text": "%s", "count": 1},'),
}

# Constructs that nest, or that send a reader looking for their end.
HOSTILE_MARKUP = {
    "md": ["> ", "- ", "[", "![a](", "[a][", "`a``", "*a ", "<a ", "<!--", "<code>", "$a ", "{{ "],
    "mdx": ["{", "<A b={", "import a\n"],
    "rst": ["`a ", ":a:`", "*a ", "|a ", ".. note:: ", "- ", "a::\n\n "],
    "adoc": ["a:b[", "<<a", "`a ", "+++a", "[[", "----\n=\n"],
    "org": ["[[", "=a ", "#+begin_src\n", ":a:\n", "\\(", "<<"],
    "tex": ["{", "\\emph{", "\\cite{", "\\a[", "\\begin{a}", "\\begin{verbatim}", "$\\text{"],
    "html": ["<div>", '<a b="', "<code>", "<!--", "<script>", '<p lang="en">', "&a"],
    "xml": ["<a>", "<![CDATA[", "<!DOCTYPE [", "<?a "],
    "man": ["\\f[", "\\h'", ".EX\n"],
    "po": ['msgstr "%(', '"a\n'],
    "ipynb": ["[", '{"cells":'],
    "srt": ["<i", "{\\"],
    "c": ["/* ", 'R"a(', '"\\\n', "// `a "],
    "js": ["`${", "/[", "(", "=<a>", "=<a>{", "=<a b/>"],
    "rs": ["/* ", 'r#"'],
    "py": ['f"{', "'''\""],
    "sh": ['"$(', "<<a\n"],
    "typ": ["#a(", "#a[", "$a ", "`a``", "/* ", "<a", "#if "],
    "texi": ["@code{", "@emph{", "@uref{", "@table\n", "@example\n"],
    "pod": ["C<", "B<", "C<< ", "L<a|", "=begin a\n\n"],
    "pug": ["a(", "a: ", "| #[", "| #{", "a.\n "],
    "razor": ["@{", "@(", "@{<a>", "@*", "@if {}else", "@a.b("],
    "bib": ["@a{b,title={", '@a{b,title="', "@a{}", "@a\n"],
    "eml": ["a: b\n", "Subject: [=?", "From a:\n"],
    "patch": ["+", "+`\n-\n", "--- a\n+++ b.c\n"],
    "csv": ['"a,', ',"""'],
}


def zipped(members: Mapping[str, str]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return packed.getvalue()


def each_in(template: str, lines: Sequence[str]) -> str:
    return "".join(template % line for line in lines)


def docx(lines: Sequence[str]) -> bytes:
    return zipped({"word/document.xml": each_in("<w:p><w:r><w:t>%s</w:t></w:r></w:p>", lines)})


def odt(lines: Sequence[str]) -> bytes:
    return zipped({"content.xml": each_in("<text:p>%s</text:p>", lines)})


def epub(lines: Sequence[str]) -> bytes:
    return zipped({"META-INF/container.xml": '<rootfile full-path="a.opf"/>',
                   "a.opf": '<item id="a" href="a.xhtml"/><itemref idref="a"/>',
                   "a.xhtml": each_in("<p>%s</p>", lines)})


def catalogue(lines: Sequence[str]) -> bytes:
    return each_in('msgid "a"\nmsgstr "%s"\n\n', lines).encode()


def notebook(lines: Sequence[str]) -> bytes:
    cells = [{"cell_type": "markdown", "source": [line]} for line in lines]
    return json.dumps({"cells": cells}, indent=1).encode()


def pdf(pages: Sequence[Sequence[str]]) -> bytes:
    """Poppler makes up for the missing table of objects."""
    kids = b" ".join(b"%d 0 R" % (3 + 2 * index) for index in range(len(pages)))
    objects = [b"<</Type/Catalog/Pages 2 0 R>>",
               b"<</Type/Pages/Count %d/Kids[%s]>>" % (len(pages), kids)]
    for lines in pages:
        width, height = 8 * max(map(len, lines)) + 100, 14 * len(lines) + 100
        drawing = f"BT /F 12 Tf 14 TL 50 {height - 50} Td " + each_in("(%s)' ", lines) + "ET"
        stream = zlib.compress(drawing.encode(), 1)
        objects += [b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 %d %d]/Contents %d 0 R/Resources"
                    b"<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>"
                    % (width, height, len(objects) + 2),
                    b"<</Length %d/Filter/FlateDecode>>\nstream\n%s\nendstream"
                    % (len(stream), stream)]
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % each for each in enumerate(objects, 1))
    return b"%PDF-1.4\n" + body + b"trailer\n<</Root 1 0 R>>\n%%EOF\n"


CONTAINERS: dict[str, Callable[[Sequence[str]], bytes]] = {
    "po": catalogue, "ipynb": notebook, "docx": docx, "odt": odt, "epub": epub,
    "pdf": lambda lines: pdf([lines[at:at + 50] for at in range(0, len(lines), 50)]),
}


def document(extension: str, sentences: Sequence[str], on_one_line: bool = False) -> bytes:
    if extension in CONTAINERS:
        return CONTAINERS[extension]([" ".join(sentences)] if on_one_line else sentences)
    start, template = MARKUP[extension]
    return (start + each_in(template + (" " if on_one_line else "\n"), sentences)).encode()
