"""Which reported words are real typos. The files in labels/ say how they are written."""

from dataclasses import dataclass, field

from real_projects.corpus import HERE


@dataclass
class Labels:
    """Those of one project. Words are in small letters."""

    corrections: dict[str, str] = field(default_factory=dict)  # Of the real typos.
    in_prose: set[str] = field(default_factory=set)  # Typos that are in prose or a comment.
    meant: set[str] = field(default_factory=set)
    must_stay: set[tuple[str, str]] = field(default_factory=set)  # A file's name and a typo.

    def add(self, entry: str) -> None:
        if entry.startswith("!"):
            name, _, word = entry[1:].rpartition(":")
            self.must_stay.add((name, word))
            return
        word, arrow, correction = entry.replace("⇒", "→").partition("→")
        if not arrow:
            self.meant.add(word)
            return
        self.corrections[word] = correction.replace("_", " ")
        if "→" in entry:
            self.in_prose.add(word)

    def has(self, word: str) -> bool:
        return word in self.corrections or word in self.meant


def read_labels() -> dict[str, Labels]:
    """By project."""
    labels: dict[str, Labels] = {}
    for path in sorted((HERE / "labels").glob("*.txt")):
        for line in path.read_text(encoding="utf-8").split("\n"):
            if line.startswith("== "):
                project = labels.setdefault(line[3:], Labels())
            elif line and not line.startswith("#"):
                for entry in line.split(" "):
                    project.add(entry)
    return labels
