"""Clean prose, and prose with one wrong word, for the usage benchmark."""

import html
import random
import re
from dataclasses import dataclass
from pathlib import Path

from harness import PYTHON_DOCS, SHARED, require

# Model-written, from the lists that style guides give.
CLASSIC_SETS = """their/there/they're its/it's your/you're then/than lose/loose whose/who's
    to/too/two were/where/we're affect/effect accept/except weather/whether quiet/quite of/off
    our/are advice/advise principal/principle peace/piece passed/past lead/led hear/here know/no
    knew/new buy/by break/brake choose/chose threw/through though/thought form/from weak/week
    hole/whole cite/sight/site right/write one/won being/begin later/latter role/roll
    wait/weight""".split()
PLANTED_PER_WORD = 25


@dataclass(frozen=True)
class WrongWord:
    written: str
    meant: str
    before: str
    after: str

    @property
    def text(self) -> str:
        return self.before + self.written + self.after


def natural_errors(name: str) -> list[WrongWord]:
    """The weights of `wrong-word` were fitted on the first of every two."""
    lines = (SHARED / "data/wrong-words" / f"{name}.tsv").read_text().splitlines()
    return [WrongWord(written, meant, before.lstrip(), after)
            for written, meant, before, after in (line.split("\t") for line in lines)]


def news() -> list[str]:
    """A sentence each. The weights of `wrong-word` were fitted on the first 1,000."""
    return (SHARED / "data/prose/en.txt").read_text().splitlines()


def python_paragraphs() -> list[str]:
    """The pages on which the weights of `wrong-word` were fitted, one in four, are left out."""
    pages = sorted(PYTHON_DOCS.parent.glob("[lhtr]*/*.html"))
    return manual_paragraphs([page for index, page in enumerate(pages) if index % 4])


def manual_paragraphs(pages: list[Path]) -> list[str]:
    """As Markdown."""
    require(bool(pages), "a manual has no pages: dpkg may be set to leave them out")
    paragraphs = []
    for page in pages:
        for markup in re.findall(r"<p>(.*?)</p>", page.read_text(errors="replace"), re.DOTALL):
            markup = re.sub(r"</?code[^>]*>", "`", markup)
            text = " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())
            if count_words([text]) >= 6 and text.endswith((".", ":")):
                paragraphs.append(text)
    return list(dict.fromkeys(paragraphs))


def count_words(paragraphs: list[str]) -> int:
    return sum(len(re.findall(r"[^\W\d_][\w'’]*", re.sub("`[^`]*`", "", text)))
               for text in paragraphs)


def planted_confusions(*sources: list[str]) -> list[WrongWord]:
    """Up to PLANTED_PER_WORD for each word of each set, from the first sources that have it."""
    sets = {word: each.split("/") for each in CLASSIC_SETS for word in each.split("/")}
    planted: dict[str, list[WrongWord]] = {word: [] for word in sets}
    chance = random.Random(1)
    for source in sources:
        for text in chance.sample(source, len(source)):
            for sentence in re.split(r"(?<=[a-z]\.) (?=[A-Z])", text.replace("’", "'")):
                for found in re.finditer(r"(?<![^ \"])[A-Za-z][a-z']*(?=[ ,.?!])", sentence):
                    word, before = found[0].lower(), sentence[:found.start()]
                    is_name = found[0] != word and before not in ("", '"')
                    if (word not in sets or len(planted[word]) == PLANTED_PER_WORD or is_name
                            or before.count("`") % 2):
                        continue
                    other = chance.choice([each for each in sets[word] if each != word])
                    written = other if found[0] == word else other.capitalize()
                    planted[word].append(
                        WrongWord(written, found[0], before, sentence[found.end():]))
    return [case for cases in planted.values() for case in cases]
