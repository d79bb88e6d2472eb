"""Whole processes on one thread, each at a usual size, at ten times that, and at ten times on one
line. The usual size is 2,000 sentences, about 200 KB with markup. Every tenth has a typo, and each
run must find them all. The rows on unclosed markup repeat each of a format's openers to 100 KB and
to 1 MB, and show the slowest. Memory is the peak resident size. Linear growth is a ratio of ten at
most; the targets leave room for noise.
"""

import json
from collections.abc import Callable
from pathlib import Path

from harness import EMEND, SCRATCH, Command, Report, Row, duration, require
from large_documents import CONTAINERS, HOSTILE_MARKUP, MARKUP, document
from lsp_client import encode

TITLE = "Scaling"
PACKAGES = ["time"]
TARGETS = ["dictionaries"]

USUAL_SENTENCES = 2000
USUAL_HOSTILE_BYTES = 100_000
MOST_GROWTH = 15
MOST_COST_OF_ONE_LINE = 3
TYPO = "recieve"

Cost = tuple[float, float]  # Seconds and megabytes.
# Makes the command for a file, and gives it with a function that counts the typos in its output.
Use = Callable[[Path], tuple[Command, Callable[[str], int]]]


def sentences(count: int) -> list[str]:
    return [f"The people of the village {'expect' if number % 10 else TYPO} a letter every week."
            for number in range(count)]


def emend(*arguments: str | Path, source: Path | None = None) -> Command:
    return Command([EMEND, *arguments], source)


def checking(*options: str, mark: str = TYPO) -> Use:
    return lambda path: (emend("check", "-j1", "--no-config", *options, path),
                         lambda output: output.count(mark))


def fixing(path: Path) -> tuple[Command, Callable[[str], int]]:
    return (emend("check", "-j1", "--no-config", "--fix", "--type", "md", "-", source=path),
            lambda output: output.count("receive"))


def finding(path: Path) -> tuple[Command, Callable[[str], int]]:
    return (emend("find", "-j1", "-k1", "--format", "json", TYPO, path),
            lambda output: sum(json.loads(line)["text"] == TYPO for line in output.splitlines()))


def serving(path: Path) -> tuple[Command, Callable[[str], int]]:
    opened = {"uri": path.as_uri(), "version": 1, "text": path.read_text()}
    session = SCRATCH / "scaling.session"
    session.write_bytes(encode({"id": 1, "method": "initialize", "params": {}}) +
                        encode({"method": "textDocument/didOpen",
                                "params": {"textDocument": opened}}))
    return emend("lsp", source=session), lambda output: output.count(TYPO)


def piping(path: Path) -> tuple[Command, Callable[[str], int]]:
    return emend("-a", source=path), lambda output: output.count(f"& {TYPO}")


def measure(extension: str, use: Use, count: int, on_one_line: bool = False) -> Cost:
    path = SCRATCH / f"scaling.{extension}"
    path.write_bytes(document(extension, sentences(count), on_one_line))
    command, count_typos = use(path)
    cost = min(command.seconds_and_megabytes() for _ in range(2))
    found = count_typos((SCRATCH / "timed-output").read_text())
    require(found == count // 10, f"{command.arguments}: {found} typos of {count // 10}")
    return cost


def describe(*costs: Cost) -> str:
    return "; ".join(f"{duration(seconds)}, {megabytes:.0f} MB" for seconds, megabytes in costs)


def growth_row(work: str, extension: str, use: Use) -> Row:
    usual = measure(extension, use, USUAL_SENTENCES)
    large = measure(extension, use, 10 * USUAL_SENTENCES)
    growth = large[0] / usual[0]
    if extension == "pdf":  # A page has no room for such a line.
        return Row(work, describe(usual, large), "", f"{growth:.1f}×", f"{MOST_GROWTH}×",
                   growth <= MOST_GROWTH)
    line = measure(extension, use, 10 * USUAL_SENTENCES, on_one_line=True)
    return Row(work, describe(usual, large, line), "", f"{growth:.1f}×; {line[0] / large[0]:.1f}×",
               f"{MOST_GROWTH}×; {MOST_COST_OF_ONE_LINE}×",
               growth <= MOST_GROWTH and line[0] <= MOST_COST_OF_ONE_LINE * large[0])


def hostile_row(extension: str, openers: list[str]) -> Row:
    def cost(opener: str, size: int) -> Cost:
        path = SCRATCH / f"scaling.{extension}"
        path.write_text(opener * (size // len(opener)))
        return checking("--format", "list")(path)[0].seconds_and_megabytes()

    large, slowest = max((cost(opener, 10 * USUAL_HOSTILE_BYTES), opener) for opener in openers)
    usual = cost(slowest, USUAL_HOSTILE_BYTES)
    growth = large[0] / usual[0]
    return Row(f"Unclosed markup in `.{extension}`", describe(usual, large), "", f"{growth:.1f}×",
               f"{MOST_GROWTH}×", growth <= MOST_GROWTH)


def run() -> Report:
    reports = {"text": f": typo: {TYPO}", "list": TYPO, "sarif": '"ruleId"', "github": "::error",
               "html": f"<mark>{TYPO}"}
    uses = {
        "`--fix`": fixing,
        "`--diff`": checking("--diff", mark="receive"),
        "`find -k 1`": finding,
        "Language server": serving,
        "ispell pipe": piping,
    }
    return Report([
        *(growth_row(f"`check` of `.{extension}`, as JSON", extension,
                     checking("--type", extension, "--format", "json"))
          for extension in [*MARKUP, *CONTAINERS]),
        *(growth_row(f"`--format {name}`", "md", checking("--format", name, mark=mark))
          for name, mark in reports.items()),
        *(growth_row(work, "md", use) for work, use in uses.items()),
        *(hostile_row(extension, openers) for extension, openers in HOSTILE_MARKUP.items()),
    ])
