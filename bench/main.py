"""Runs benchmark suites and rewrites their sections of docs/performance.md."""

import importlib
import inspect
import re
import subprocess
import sys
from types import ModuleType

from harness import BUILD, ROOT, SCRATCH, Report

PAGE = ROOT / "docs/performance.md"


def prepare(suites: list[ModuleType]) -> None:
    packages = sorted({package for suite in suites for package in suite.PACKAGES})
    targets = sorted({"emend", *(target for suite in suites for target in suite.TARGETS)})
    script = (f'source scripts/setup.sh && install_named {" ".join(packages)} && '
              f'build "$1" --target {" ".join(targets)}')
    subprocess.run(["bash", "-o", "pipefail", "-c", script, "bench", BUILD], cwd=ROOT, check=True)
    SCRATCH.mkdir(exist_ok=True)


def render(name: str, suite: ModuleType, report: Report) -> str:
    lines = [f"## {suite.TITLE}", "", f"`bench/run {name}`. {inspect.getdoc(suite)}", "",
             "| Work | Emend | Peer | Result | Target |", "|---|---|---|---|---|"]
    for row in report.rows:
        target = row.target + (" (**missed**)" if row.met is False else "")
        lines.append(f"| {row.work} | {row.emend} | {row.peer} | {row.result} | {target} |")
    return "\n".join(lines + (["", report.extra.strip()] if report.extra else [])) + "\n"


def store(title: str, section: str) -> None:
    introduction, *sections = re.split(r"^(?=## )", PAGE.read_text(), flags=re.MULTILINE)
    kept = [old for old in sections if not old.startswith(f"## {title}\n")]
    parts = [introduction, *sorted([*kept, section])]
    PAGE.write_text("\n\n".join(part.strip() for part in parts) + "\n")


def main(names: list[str]) -> None:
    known = sorted(path.stem for path in (ROOT / "bench/suites").glob("*.py"))
    if not set(names) <= set(known):
        sys.exit(f"usage: bench/run [SUITE...], of: {' '.join(known)}")
    suites = {name: importlib.import_module(f"suites.{name}") for name in names or known}
    prepare(list(suites.values()))
    for name, suite in suites.items():
        section = render(name, suite, suite.run())
        print(section, flush=True)
        store(suite.TITLE, section)


if __name__ == "__main__":
    main(sys.argv[1:])
