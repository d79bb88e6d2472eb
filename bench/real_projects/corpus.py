"""Gets the text of the projects in projects.txt from Debian and npm."""

import gzip
import os
import shutil
import subprocess
import tarfile
from dataclasses import dataclass
from fnmatch import fnmatch
from functools import cache
from pathlib import Path, PurePosixPath

from harness import SCRATCH

HERE = Path(__file__).resolve().parent
FOLDER = Path(os.environ.get("EMEND_PROJECTS", SCRATCH / "projects"))
RELEASE = "bookworm"
KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
# Larger files are generated, or are data.
LARGEST_FILE = 2_000_000


class Unavailable(Exception):
    """The text cannot be had on this machine."""


@dataclass(frozen=True)
class Project:
    part: str
    origin: str
    name: str
    version: str
    subject: str
    paths: tuple[str, ...]

    @property
    def root(self) -> Path:
        return FOLDER / self.name

    def takes(self, path: PurePosixPath) -> bool:
        if self.paths:
            return any(fnmatch(str(path), pattern) for pattern in self.paths)
        # The checkers differ over hidden and ignored files, and all must read the same ones.
        return not any(name.startswith(".") for name in path.parts)


def projects(*parts: str) -> list[Project]:
    rows = (line.split() for line in (HERE / "projects.txt").read_text().splitlines())
    return [Project(row[0], row[1], row[2], row[3], row[4], tuple(row[5:]))
            for row in rows if row and row[0] in parts]


def output_of(*command: str, folder: Path | None = None) -> bytes:
    try:
        done = subprocess.run(command, cwd=folder, capture_output=True, stdin=subprocess.DEVNULL,
                              check=False, timeout=300)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Unavailable(f"{command[0]}: {error}") from error
    if done.returncode != 0:
        raise Unavailable(f"{command[0]}: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout


@cache
def source_options() -> list[str]:
    """Makes apt list the sources of the machine's own mirror, in a state of its own."""
    mirrors = output_of("apt-get", "indextargets", "--format", "$(REPO_URI)", "Origin: Debian",
                        f"Codename: {RELEASE}").decode().split()
    if not mirrors:
        raise Unavailable(f"apt knows no mirror of Debian {RELEASE}; run apt-get update")
    state = FOLDER / ".apt"
    (state / "lists/partial").mkdir(parents=True, exist_ok=True)
    (state / "sources.list").write_text(
        f"deb-src [signed-by={KEYRING}] {mirrors[0]} {RELEASE} main\n")
    options = [f"-oDir::Etc::SourceList={state}/sources.list", "-oDir::Etc::SourceParts=-",
               f"-oDir::State::Lists={state}/lists", f"-oDir::Cache={state}"]
    output_of("apt-get", *options, "--error-on=any", "update")
    return options


def unpack(project: Project, archive: Path, target: Path) -> None:
    with tarfile.open(archive) as tar:
        files = [member for member in tar if member.isfile() and member.size <= LARGEST_FILE]
        paths = [PurePosixPath(member.name) for member in files]
        has_top_folder = len({path.parts[0] for path in paths}) == 1
        for member, path in zip(files, paths):
            path = PurePosixPath(*path.parts[has_top_folder:])
            # Debian compresses manuals, and Sphinx adds .txt to the names of their sources.
            is_compressed = project.origin == "binary" and path.suffix == ".gz"
            path = path.with_suffix("") if is_compressed else path
            if path.is_absolute() or ".." in path.parts or not project.takes(path):
                continue
            path = path.with_suffix("") if path.name.endswith(".rst.txt") else path
            if (content := tar.extractfile(member)) is not None:
                (target / path).parent.mkdir(parents=True, exist_ok=True)
                data = content.read()
                (target / path).write_bytes(gzip.decompress(data) if is_compressed else data)


def download(project: Project, folder: Path) -> Path:
    """Returns a tar archive. Debian's updates add patches, but keep the makers' version."""
    if project.origin == "npm":
        output_of("npm", "pack", f"{project.name}@{project.version}", folder=folder)
        pattern = "*.tgz"
    elif project.origin == "source":
        output_of("apt-get", *source_options(), "source", "--only-source", "--download-only",
                  project.name, folder=folder)
        pattern = f"*_{project.version}.orig.tar.*[z2]"
    else:
        output_of("apt-get", "download", project.name, folder=folder)
        pattern = f"*[_a]{project.version}[-_]*.deb"
    archive = next(folder.glob(pattern), None)
    if archive is None:
        raise Unavailable(f"Debian no longer has {project.name} {project.version}")
    if archive.suffix == ".deb":
        archive.write_bytes(output_of("dpkg-deb", "--fsys-tarfile", str(archive)))
    return archive


def fetch(wanted: list[Project]) -> None:
    scratch = FOLDER / ".download"
    for project in wanted:
        if project.root.exists():
            continue
        shutil.rmtree(scratch, ignore_errors=True)
        scratch.mkdir(parents=True)
        unpack(project, download(project, scratch), scratch / "text")
        (scratch / "text").rename(project.root)
        shutil.rmtree(scratch)
