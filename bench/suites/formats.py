"""Taking the prose out of files that are in memory, on one thread, without checking it."""

from pathlib import Path

from harness import PYTHON_DOCS, ROOT, Report, Row, native, require

TITLE = "Formats"
PACKAGES = ["python3.11-doc", "libicu-dev"]
TARGETS = ["formats_bench"]


def measure(work: str, name: str, files: list[Path]) -> Row:
    size, seconds, with_prose = map(float, native("formats", name, "the", *files).text().split())
    require(with_prose > len(files) / 2, f"{work}: most files gave no prose")
    return Row(f"{work}, {size / 1e6:.2g} MB", f"{size / seconds / 1e6:.0f} MB/s", "", "")


def run() -> Report:
    return Report([
        measure("reST: Python's documentation", "rst", sorted(PYTHON_DOCS.rglob("*.rst.txt"))),
        measure("HTML: its library reference", "html",
                sorted((PYTHON_DOCS.parent / "library").glob("*.html"))),
        measure("C++: ICU's headers", "c", sorted(Path("/usr/include/unicode").glob("*.h"))),
        measure("Markdown: this manual", "md", sorted((ROOT / "docs").glob("*.md"))),
    ])
