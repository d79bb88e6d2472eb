"""Compiles every Hunspell dictionary in Debian and compares its verdicts with libhunspell's, by
`compare-hunspell`. The table of all dictionaries is in [hunspell.md](hunspell.md#agreement).
"""

import math
import re
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from harness import BUILD, EMEND, ROOT, SCRATCH, SHARED, Command, Report, Row, duration

TITLE = "Agreement with Hunspell"
PACKAGES = [
    *(f"hunspell-{name}" for name in """
      af an ar be bg bn bo br bs ca cs da de-at de-ch de-de dz el en-au en-ca en-gb en-us en-za es
      eu fr-classical gd gl gu gug he hi hr hu id is it kk kmr ko lo lt lv ml mn ne nl no oc pl
      pt-br pt-pt ro ru si sk sl sr sv sw te th tr uk uz vi""".split()),
    *(f"myspell-{name}" for name in "eo et fa fo ga gv hy sq tl".split())]
TARGETS = ["compare-hunspell"]

FOLDER = Path("/usr/share/hunspell")
PAGE = ROOT / "docs/hunspell.md"
MAIN_LANGUAGES = """en_US de_DE pl_PL cs_CZ uk_UA hr_HR sr_RS ru_RU fr_FR es_ES it_IT nl_NL sv_SE
                    pt_BR tr_TR ko_KR""".split()
HUNGARIAN = "hu_HU"
MAIN_PROBES = 10_000
OTHER_PROBES = 2_500


@dataclass
class Result:
    tag: str
    seconds: float
    megabytes: float
    file_size: int
    words: int = 0
    only_emend: int = 0
    only_hunspell: int = 0

    @property
    def share(self) -> float:
        return 1 - (self.only_emend + self.only_hunspell) / self.words

    @property
    def percent(self) -> str:
        """Rounded down, so that only full agreement shows as 100%."""
        return "100%" if self.share == 1 else f"{math.floor(self.share * 1e5) / 1e3:.3f}%"


def distinct_tags() -> list[str]:
    """Many tags are links to one dictionary."""
    by_file = {path.resolve(): path.stem for path in sorted(FOLDER.glob("*.dic"))
               if not path.is_symlink() and path.with_suffix(".aff").exists()}
    by_file.update({(FOLDER / f"{tag}.dic").resolve(): tag for tag in MAIN_LANGUAGES})
    return sorted(by_file.values())


def measure(tag: str) -> Result:
    source, compiled = FOLDER / f"{tag}.dic", SCRATCH / f"agreement-{tag}.emd"
    record = compiled.with_suffix(".memory")
    start = time.perf_counter()
    Command(["/usr/bin/time", "-qf", "%M", "-o", record, EMEND, "compile", source, "-o", compiled],
            statuses=(0,)).run()
    result = Result(tag, time.perf_counter() - start, int(record.read_text()) / 1024,
                    compiled.stat().st_size)
    probes = MAIN_PROBES if tag in [*MAIN_LANGUAGES, HUNGARIAN] else OTHER_PROBES
    language = tag.split("_")[0]
    texts = [SHARED / f"data/prose/{language}.txt", SHARED / f"data/frequencies/{language}.tsv"]
    comparison = Command([BUILD / "tools/compare-hunspell", source, "--compiled", compiled,
                          "--probes", str(probes), "--show", "0",
                          *(part for text in texts if text.exists()
                            for part in ("--text", str(text)))])
    for line in comparison.text().splitlines():
        words, _, only_emend, only_hunspell = map(int, line.split()[1:])
        result.words += words
        result.only_emend += only_emend
        result.only_hunspell += only_hunspell
    compiled.unlink()
    return result


def store_table(results: list[Result]) -> None:
    lines = ["| Dictionary | Words | Agreement | Only Emend accepts | Only Hunspell accepts "
             "| File |", "|---|--:|--:|--:|--:|--:|"]
    lines += [f"| {row.tag} | {row.words:,} | {row.percent} | {row.only_emend} "
              f"| {row.only_hunspell} | {row.file_size / 1e6:.2f} MB |" for row in results]
    PAGE.write_text(re.sub(r"^\| Dictionary \|.*\n(\|.*\n)*", "\n".join(lines) + "\n",
                           PAGE.read_text(), flags=re.MULTILINE))


def agreement_row(work: str, result: Result, target: float) -> Row:
    return Row(work, f"{result.only_emend + result.only_hunspell} verdicts differ",
               f"Hunspell: {result.words:,} words", result.percent, f"{target:g}%",
               result.share * 100 >= target)


def run() -> Report:
    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(measure, distinct_tags()))
    store_table(results)
    worst = min((row for row in results if row.tag in MAIN_LANGUAGES), key=lambda row: row.share)
    slowest = max(results, key=lambda row: row.seconds)
    largest = max(results, key=lambda row: row.megabytes)
    return Report([
        agreement_row(f"The lowest of {len(MAIN_LANGUAGES)} main languages: {worst.tag}", worst,
                      99.9),
        agreement_row(HUNGARIAN, next(row for row in results if row.tag == HUNGARIAN), 99.5),
        Row(f"The slowest of {len(results)} to compile: {slowest.tag}", duration(slowest.seconds),
            "", "", "under 60 s", slowest.seconds < 60),
        Row(f"The most memory to compile: {largest.tag}", f"{largest.megabytes:.0f} MB", "", "",
            "under 2 GB", largest.megabytes < 2048)])
