"""Typos are planted in the prose of each format, and `emend check` must report them. A typo swaps
two letters of a long word that stands among at least six plain words on its line. Which lines are
prose is decided by a pattern, not by Emend's readers, so a few typos land in examples and count as
missed. The last column counts the other words that are reported, beside what is reported when the
same files are read as plain text.

BibTeX and Sweave come from Debian's R packages, POD from Perl, and Razor and JSX from project
templates on npm. The other files are made from Python's tutorial by pandoc, html2jade, and Python's
`email` and `difflib`. Typst needs the newer pandoc of conda-forge, and is left out without
micromamba.
"""

import difflib
import random
import re
import shutil
import subprocess
from collections import Counter
from collections.abc import Iterable
from email.message import EmailMessage
from pathlib import Path

from harness import EMEND, PYTHON_DOCS, SCRATCH, Command, Report, Row, require

TITLE = "Typos found in each format"
PACKAGES = ["python3.11-doc", "pandoc", "perl", "npm"]
TARGETS = ["dictionaries"]

FOLDER = SCRATCH / "readers"
MOST_TYPOS = 400
PHRASE = re.compile(r"(?<![^\s{>])(?:[A-Za-z]+,? ){5,}[A-Za-z]+")
TITLE_PHRASE = re.compile(r"(?<![^\s{\"])(?:[A-Za-z]+,? )+[A-Za-z]+")
LONG_WORD = re.compile(r"\b[A-Za-z][a-z]{6,}\b")
# Lines of a format that hold no prose, even if they read like it.
NOT_PROSE = {"pod": r"\s", "bib": r"(?!\s*(title|note|abstract)\s*=)", "patch": r"[^+]",
             "rnw": r".*(<-|\")", "eml": r">"}


def fetch(name: str, *command: str) -> Path:
    """The folder in which a command has downloaded something, unpacked."""
    folder = FOLDER / "sources" / name
    if not (folder / "complete").exists():
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        for package in folder.glob("*.deb"):
            Command(["dpkg-deb", "-x", package, folder], statuses=(0,)).run()
        for package in folder.glob("*.tgz"):
            Command(["tar", "-xf", package, "-C", folder], statuses=(0,)).run()
        (folder / "complete").touch()
    return folder


def read_all(paths: Iterable[Path]) -> list[str]:
    return sorted({path.read_text(errors="replace") for path in paths})


def tutorial(to: str, pandoc: str | Path = "pandoc") -> str:
    chapters = [PYTHON_DOCS / f"tutorial/{name}.rst.txt"
                for name in ("classes", "controlflow", "errors", "modules")]
    return Command([pandoc, "--quiet", "--no-highlight", "-f", "rst", "-t", to, *chapters],
                   statuses=(0,)).text()


def as_pug(html: str) -> str:
    folder = fetch("html2jade", "npm", "install", "--prefix", ".", "html2jade@0.8.6")
    (folder / "page.html").write_text(html)
    script = ("require(process.argv[1]).convertHtml(fs.readFileSync(0, 'utf8'), {},"
              " (error, pug) => process.stdout.write(pug))")
    return Command(["node", "-e", script, folder / "node_modules/html2jade"], folder / "page.html",
                   statuses=(0,)).text()


def as_mail(paragraphs: list[str]) -> list[str]:
    messages = []
    for index in range(0, len(paragraphs) - 3, 4):
        quoted, *own = paragraphs[index:index + 4]
        message = EmailMessage()
        message["From"], message["Subject"] = "someone@example.org", "Re: the tutorial"
        message.set_content("\n\n".join([re.sub("(?m)^", "> ", quoted), *own]),
                            cte="quoted-printable" if index % 8 else "8bit")
        message.add_attachment(quoted.encode(), maintype="application", subtype="octet-stream")
        messages.append(message.as_bytes().decode())
    return messages


def as_patch(paragraphs: list[str]) -> str:
    old, new = ("\n\n".join(kept).splitlines(keepends=True)
                for kept in (paragraphs[::2], paragraphs))
    return "".join(difflib.unified_diff(old, new, "a/tutorial.md", "b/tutorial.md"))


def samples() -> dict[str, tuple[str, list[str]]]:
    debian = fetch("r", "apt-get", "download", "r-cran-rcpp", "r-cran-survival")
    npm = fetch("templates", "npm", "pack", "generator-aspnet@0.3.3", "create-next-app@14.2.3")
    paragraphs = [text for text in tutorial("markdown").split("\n\n") if text[0].isalpha()]
    found = {
        "BibTeX": ("bib", read_all(debian.rglob("*.bib"))),
        "Sweave": ("rnw", read_all(debian.rglob("*.Rnw"))),
        "Literate Haskell": ("lhs", [tutorial("latex+lhs"), tutorial("markdown+lhs")]),
        "Texinfo": ("texi", [tutorial("texinfo")]),
        "POD": ("pod", read_all(Path("/usr/share/perl").glob("*.*.*/[E-T]*/*.pod"))),
        "Pug": ("pug", [as_pug(tutorial("html"))]),
        "Razor": ("cshtml", read_all(npm.rglob("*.cshtml"))),
        "JSX": ("tsx", read_all(npm.rglob("page.tsx"))),
        "Mail": ("eml", as_mail(paragraphs)),
        "Patches": ("patch", [as_patch(paragraphs)]),
    }
    if shutil.which("micromamba"):
        folder = fetch("pandoc", "micromamba", "create", "-y", "-p", "./env", "-c", "conda-forge",
                       "pandoc=3.6")
        found["Typst"] = ("typ", [tutorial("typst", folder / "env/bin/pandoc")])
    return found


def plant(extension: str, texts: list[str]) -> tuple[list[str], Counter[str]]:
    lines = [text.split("\n") for text in texts]
    phrase = TITLE_PHRASE if extension == "bib" else PHRASE
    places = []
    for file, number, line in ((file, *each) for file in lines for each in enumerate(file)):
        found = None if re.match(NOT_PROSE.get(extension, "$"), line) else phrase.search(line)
        word = found and LONG_WORD.search(line, found.start(), found.end())
        # Quoted-printable may cut the first and the last word of a line.
        if word and word[0][3] != word[0][4] and not (
                extension == "eml" and (word.start() == 0 or line[word.end():] == "=")):
            places.append((file, number, word))
    typos: Counter[str] = Counter()
    for file, number, word in random.Random(1).sample(places, min(MOST_TYPOS, len(places))):
        typo = word[0][:3] + word[0][4] + word[0][3] + word[0][5:]
        file[number] = file[number][:word.start()] + typo + file[number][word.end():]
        typos[typo] += 1
    return ["\n".join(file) for file in lines], typos


def reported(folder: Path, *options: str) -> Counter[str]:
    return Counter(Command([EMEND, "check", "-d", "en_US", "--format", "list", *options,
                            *sorted(folder.iterdir())]).text().split())


def measure(name: str, extension: str, texts: list[str]) -> Row:
    planted, typos = plant(extension, texts)
    require(bool(typos), f"{name}: no prose to plant typos in")
    folder = FOLDER / extension
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for index, text in enumerate(planted):
        (folder / f"{index}.{extension}").write_text(text)
    ours, as_text = reported(folder), reported(folder, "--type", "txt")
    (FOLDER / f"missed-{extension}.txt").write_text("\n".join(typos - ours))
    share = (typos & ours).total() / typos.total()
    return Row(f"{name}, {typos.total()} typos", f"{share:.1%}", "",
               f"{(ours - typos).total():,} other words; as text {(as_text - typos).total():,}",
               "95%", share >= 0.95)


def run() -> Report:
    return Report([measure(name, *sample) for name, sample in samples().items()])
