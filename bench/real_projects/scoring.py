"""Holds a checker's reports and Emend's fixes against the labels."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from harness import EMEND, Command
from real_projects.checkers import Alarm
from real_projects.corpus import Project
from real_projects.labels import read_labels

WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)*")


@dataclass
class Accuracy:
    """Counts each word once in each project. A word without a label counts as false."""

    real: int = 0
    reported: int = 0
    all_real: int = 0
    unlabelled: list[Alarm] = field(default_factory=list)

    @property
    def precision(self) -> float:
        return self.real / max(self.reported, 1)

    @property
    def recall(self) -> float:
        return self.real / max(self.all_real, 1)


@dataclass
class Fixes:
    changes: int = 0
    harmful: list[Alarm] = field(default_factory=list)
    mended: int = 0  # Of the distinct typos in prose and comments.
    in_prose: int = 0


def accuracy(projects: list[Project], check: Callable[[Path], list[Alarm]]) -> Accuracy:
    labels = read_labels()
    result = Accuracy()
    for project in projects:
        known = labels[project.name]
        alarms = {alarm.word.lower(): alarm for alarm in check(project.root)}
        result.reported += len(alarms)
        result.real += len(alarms.keys() & known.corrections)
        result.all_real += len(known.corrections)
        result.unlabelled += (alarm for word, alarm in alarms.items() if not known.has(word))
    return result


def changed_words(old: str, new: str) -> Iterator[tuple[str, str]]:
    before, after = WORD.findall(old), WORD.findall(new)
    while before and after:
        word, replacement = before.pop(0), after.pop(0)
        # A correction may be two words.
        if word != replacement and len(after) > len(before) and after[:1] != before[:1]:
            replacement += " " + after.pop(0)
        if word != replacement:
            yield word, replacement


def changes(root: Path, program: Path = EMEND) -> Iterator[Alarm]:
    """What `--fix` would change."""
    command = Command([program, "check", "--only", "typos", "--no-ignore", "--diff", root],
                      statuses=(0, 1, 2))
    path, number = Path(), 0
    removed: list[str] = []
    for line in command.run().decode(errors="replace").split("\n"):
        if line.startswith("+++ ") and len(removed) == 1 and removed[0].startswith("-- "):
            path, removed = Path(line[4:].strip()), []
        elif hunk := re.match(r"@@ \S+ \+(\d+)", line):
            number = int(hunk[1])
        elif line.startswith("-"):
            removed.append(line[1:])
        elif line.startswith(("+", " ")):
            if removed:
                yield from (Alarm(path, number, *change)
                            for change in changed_words(removed.pop(0), line[1:]))
            number += 1


def fixes(projects: list[Project], program: Path = EMEND) -> Fixes:
    """A change does harm unless it gives a labelled typo its labelled correction, in a file where
    the typo need not stay."""
    labels = read_labels()
    result = Fixes()
    for project in projects:
        known = labels[project.name]
        mended = set()
        for change in changes(project.root, program):
            word = change.word.lower()
            result.changes += 1
            if (change.correction.lower() in known.corrections.get(word, "").split("|")
                    and (change.path.name, word) not in known.must_stay):
                mended.add(word)
            else:
                result.harmful.append(change)
        result.mended += len(mended & known.in_prose)
        result.in_prose += len(known.in_prose)
    return result
