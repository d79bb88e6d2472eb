"""The examples that the typo model is fitted on."""

import random
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from harness import BUILD, ROOT, SCRATCH, Command
from real_projects.corpus import FOLDER, Project, projects
from real_projects.labels import read_labels
from real_projects.planting import plant

FEATURES_HEADER = ROOT / "engine/check/classify/features.h"
HUNSPELL = Path("/usr/share/hunspell")
PLANTED_IN_EACH_PROJECT = 150
PLANTED_IN_EACH_LANGUAGE = 1200
# What a planted typo weighs beside a real one. The translated manuals have no other.
PLANTED_WEIGHT = 0.2
PLANTED_FOREIGN_WEIGHT = 1.0


@dataclass
class Example:
    project: str
    path: str
    line: int
    word: str
    correction: str
    features: list[float]
    source: str = "real"  # Or "planted", "hunspell" or "foreign".
    is_typo: bool = False
    weight: float = 1


def feature_directions() -> dict[str, int]:
    """By name, in the engine's order: 1 if the chance may only rise with it, -1 if only fall."""
    found = re.findall(r"^  (k\w+),(?: +// ([+-]))?", FEATURES_HEADER.read_text(), re.MULTILINE)
    return {name: {"+": 1, "-": -1, "": 0}[sign] for name, sign in found[:-1]}


def examine(dictionary: str | Path, parent: Path, names: list[str]) -> list[Example]:
    folders = [parent / name for name in names]
    command = Command([BUILD / "tools/typo-features", dictionary, *folders], statuses=(0,))
    rows = (line.split("\t") for line in command.run().decode(errors="replace").split("\n")[:-1])
    return [Example(path[len(str(parent)):].split("/")[1], path, int(line), word, correction,
                    list(map(float, features))) for path, line, word, correction, *features in rows]


def share_weights(examples: list[Example]) -> list[Example]:
    """A word counts once in a project. One that is meant counts a little more if it recurs, since
    any of its places can raise a false alarm."""
    places = Counter((example.project, example.word.lower()) for example in examples)
    for example in examples:
        count = places[example.project, example.word.lower()]
        example.weight = 1 / count if example.is_typo else count ** -0.7
    return examples


def labelled(dictionary: str | Path, wanted: list[Project], source: str) -> list[Example]:
    """A word that no checker has reported counts as meant."""
    labels = read_labels()
    examples = examine(dictionary, FOLDER, [project.name for project in wanted])
    for example in examples:
        example.source = source
        example.is_typo = example.word.lower() in labels[example.project].corrections
    return share_weights(examples)


def planted(dictionary: str | Path, wanted: list[Project], count: int) -> list[Example]:
    typos = set()
    for project in wanted:
        typos |= plant(project.root, SCRATCH / "planted" / project.name, count,
                       is_english=project.part != "foreign")
    examples = examine(dictionary, SCRATCH / "planted", [project.name for project in wanted])
    for example in examples:
        example.is_typo = (example.path, example.word) in typos
    return share_weights(examples)


def planted_in_english() -> list[Example]:
    known, uses = map(list(feature_directions()).index, ("kKnownCorrections", "kUses"))
    generator = random.Random(1)
    examples = [example for example in
                planted("en_US", projects("fit", "quick"), PLANTED_IN_EACH_PROJECT)
                if example.is_typo]
    for example in examples:
        example.source = "planted"
        example.weight *= PLANTED_WEIGHT
        # Most stand for the typos that no list has, and a few for those that were pasted.
        if generator.random() < 0.7:
            example.features[known] = 0
        if generator.random() < 0.05:
            example.features[uses] = generator.randrange(2, 30)
    return examples


def planted_in_other_languages() -> list[Example]:
    examples = [example for project in projects("foreign") for example in
                planted(project.subject, [project], PLANTED_IN_EACH_LANGUAGE)]
    for example in examples:
        example.source = "foreign"
        example.weight *= PLANTED_FOREIGN_WEIGHT if example.is_typo else 1
    return examples


def all_examples() -> list[Example]:
    """Hunspell's English stands for the dictionaries that have no attestations."""
    return [*labelled("en_US", projects("fit", "quick"), "real"), *planted_in_english(),
            *labelled(HUNSPELL / "en_US.dic", projects("quick"), "hunspell"),
            *planted_in_other_languages()]
