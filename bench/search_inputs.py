"""The texts and patterns of the search suites."""

from dataclasses import dataclass
from pathlib import Path

from harness import SCRATCH, SHARED, python_docs_corpus


@dataclass
class Corpus:
    name: str
    path: Path
    patterns: list[str]  # Short and rare, short and common, long and rare, long and common.


def corpora() -> list[Corpus]:
    """The Python docs and, where the public data is present, as much Ukrainian news text."""
    english = Corpus("English", python_docs_corpus(),
                     ["zipfile", "string", "quadratic time complexity", "the following example"])
    news = SHARED / "data/prose/uk.txt"
    if not news.exists():
        return [english]
    repeated = SCRATCH / "ukrainian-news.txt"
    repeated.write_bytes(news.read_bytes() * (english.path.stat().st_size // news.stat().st_size))
    return [english, Corpus("Ukrainian", repeated,
                            ["цунамі", "сказав", "Палати представників", "судді Верховного суду"])]
