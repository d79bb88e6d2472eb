"""Python's documentation is cut into 200 Markdown files of 35 KB, which are opened in the language
server. Each of 15 rounds adds an unknown word to the user's list, and waits for the answer to that
command, which comes after the new diagnostics. The diagnostics then have to equal those of a new
server. Memory is the server's anonymous resident size.
"""

import os
import random
import shutil
import statistics
import time
from pathlib import Path
from typing import Any

from harness import EMEND, SCRATCH, Report, Row, require, speed_row
from lsp_client import Client
from suites.editors import anonymous_megabytes, sample

TITLE = "Many open files"
PACKAGES = ["python3.11-doc"]
TARGETS = ["dictionaries"]

FILES = 200
FILE_SIZE = 35_000
ROUNDS = 15

Diagnostics = dict[str, list[Any]]  # By URI.


def open_all(texts: dict[str, str], home: Path) -> tuple[Client, Diagnostics, float]:
    """Also returns the seconds until every file has its diagnostics."""
    client = Client([EMEND, "lsp"], {**os.environ, "XDG_CONFIG_HOME": str(home)})
    client.initialize()
    start = time.perf_counter()
    for uri, text in texts.items():
        client.open(uri, text, "markdown")
    found = {uri: client.diagnostics(uri) for uri in texts}
    return client, found, time.perf_counter() - start


def add_a_word(client: Client, found: Diagnostics, chance: random.Random) -> float:
    uri = chance.choice([uri for uri, diagnostics in found.items() if diagnostics])
    unknown = [each for each in found[uri] if each["data"]["rule"] == "spelling"]
    word = chance.choice(unknown)["message"].split('"')[1]
    start = time.perf_counter()
    client.request("workspace/executeCommand", command="emend.addToUserWords",
                   arguments=[uri, word])
    seconds = time.perf_counter() - start
    for message in client.passed_over:
        if message.get("method") == "textDocument/publishDiagnostics":
            found[message["params"]["uri"]] = message["params"]["diagnostics"]
    client.passed_over.clear()
    return seconds


def run() -> Report:
    home = SCRATCH / "open-files"
    shutil.rmtree(home, ignore_errors=True)
    text = sample(FILES * FILE_SIZE).read_text()
    texts = {(home / f"{number}.md").as_uri(): text[number * FILE_SIZE:][:FILE_SIZE]
             for number in range(FILES)}
    client, found, checking = open_all(texts, home)
    chance = random.Random(1)
    adding = statistics.mean(add_a_word(client, found, chance) for _ in range(ROUNDS))
    megabytes = anonymous_megabytes(client)
    client.stop()

    client, fresh, again = open_all(texts, home)
    client.stop()
    require(found == fresh, "the diagnostics after adding words differ from a new server's")
    return Report([
        speed_row(f"Adding a word with {FILES} files open, mean", adding, "checking them all",
                  min(checking, again), 20),
        Row("Memory with those files open", f"{megabytes:.0f} MB", "", "", "under 100 MB",
            megabytes < 100)])
