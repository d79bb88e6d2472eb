"""Puts typos into clean text, to show the model more kinds of slip than the labels hold."""

import random
import re
import shutil
import unicodedata
from collections import defaultdict
from pathlib import Path

MISSPELLINGS = Path("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt")
KEY_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm", "aeiou", "йцукенгшщзх", "фывапролджэ",
            "ячсмитьбю", "аоеия")
ENDINGS = ".md .rst .txt .html .tex .c .cc .h .py .js .go .rs .java .rb .php .lua".split()
MOST_FILES = 30
WORD_OF_PROSE = re.compile(r"(?<=[ \n>\"'(])[^\W\d_]{3,}(?= [^\W\d_]|[,.:]?[\n<\"')]|[,.] )")
PART_OF_NAME = re.compile(r"(?<=[a-zA-Z])[A-Z][a-z]{4,}|(?<=_)[a-z]{5,}|\b[a-z]{5,}(?=[A-Z_])")


def real_misspellings() -> dict[str, list[str]]:
    """By the word that was meant."""
    typos = defaultdict(list)
    for line in MISSPELLINGS.read_text().splitlines():
        typo, _, meant = line.partition("->")
        if typo.isalpha():
            typos[meant].append(typo)
    return typos


def slip(word: str, generator: random.Random) -> str:
    at = generator.randrange(1, len(word)) if generator.random() < 0.95 else 0
    letter = word[at]
    row = generator.choice([row for row in KEY_ROWS if letter in row] or [letter])
    near = row[(row.index(letter) + generator.choice((-1, 1))) % len(row)]
    bare = unicodedata.normalize("NFD", word)
    bare = "".join(c for c in bare if not unicodedata.combining(c))
    if bare != word and generator.random() < 0.4:
        return bare
    rests = ["", "", "", letter * 2, near, near, letter + near]
    if at + 1 < len(word) and generator.random() < 0.25:
        return word[:at] + word[at + 1] + letter + word[at + 2:]
    return word[:at] + generator.choice(rests) + word[at + 1:]


def plant(root: Path, copy: Path, count: int, is_english: bool) -> set[tuple[str, str]]:
    """Copies the files that get a typo. Returns the path and the spelling of each typo."""
    generator = random.Random(root.name)
    listed = real_misspellings() if is_english else {}
    paths = [path for path in sorted(root.rglob("*")) if path.suffix in ENDINGS and path.is_file()]
    texts = {path: path.read_text(errors="replace")
             for path in generator.sample(paths, min(len(paths), MOST_FILES))}
    places = defaultdict(list)
    for path, text in texts.items():
        for match in (*WORD_OF_PROSE.finditer(text), *PART_OF_NAME.finditer(text)):
            if match[0][1:].islower():
                places[match[0].lower()].append((path, match.start()))
    # A word that recurs is seldom a name or a typo already.
    words = [word for word, spots in places.items() if len(spots) >= 3]
    edits = defaultdict(list)
    for word in generator.sample(words, min(count, len(words))):
        is_listed = word in listed and generator.random() < 0.6
        typo = generator.choice(listed[word]) if is_listed else slip(word, generator)
        path, start = generator.choice(places[word])
        if typo not in places:
            is_capitalised = texts[path][start].isupper()
            edits[path].append((start, word, typo.capitalize() if is_capitalised else typo))
    shutil.rmtree(copy, ignore_errors=True)
    copy.mkdir(parents=True)
    planted = set()
    for number, (path, spots) in enumerate(edits.items()):
        text, target = texts[path], copy / f"{number}{path.suffix}"
        for start, word, typo in sorted(spots, reverse=True):
            text = text[:start] + typo + text[start + len(word):]
            planted.add((str(target), typo))
        target.write_text(text)
    return planted
