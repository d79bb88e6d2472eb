"""What the tests of installing share: a scratch folder, and a prefix that has been moved."""

import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD = Path(os.environ.get("EMEND_BUILD", ROOT / "build")).resolve()


class ScratchTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="emend-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.environment = {"PATH": os.environ["PATH"] + ":/usr/sbin:/sbin",
                            "HOME": str(self.folder), "LC_ALL": "C.UTF-8"}

    def run_program(self, *command, text="", status=0, **variables):
        """Returns its output, with standard error mixed in."""
        done = subprocess.run(command, input=text, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              cwd=self.folder, env=self.environment | variables, timeout=850,
                              encoding="utf-8", errors="replace", check=False)
        self.assertEqual(done.returncode, status, f"{command}\n{done.stdout}")
        return done.stdout

    def install(self, build=BUILD, name="moved prefix"):
        """Installs, and then moves the prefix."""
        first = self.folder / "first"
        # By component, which leaves the install_manifest.txt of a real installation alone.
        self.run_program("cmake", "--install", build, "--prefix", first, "--component", "emend")
        return first.rename(self.folder / name)

    def build_project(self, source, *options):
        build = self.folder / "build"
        self.run_program("cmake", "-S", source, "-B", build, "-G", "Ninja", *options)
        self.run_program("cmake", "--build", build, "--parallel", str(os.cpu_count()))
        return build

    def pkg_config(self, prefix, *options):
        folder = next(prefix.rglob("emend.pc")).parent
        return shlex.split(self.run_program("pkg-config", *options, "emend",
                                            PKG_CONFIG_PATH=str(folder)))

    def assert_suggests(self, program, **variables):
        """For a build of examples/c/suggest.c. Hunspell's en_US would not get this one right."""
        output = self.run_program(program, "fizzicks", **variables)
        self.assertEqual(output.split()[0], "physics")


class InstalledTest(ScratchTest):
    def setUp(self):
        super().setUp()
        self.prefix = self.install()
        self.emend = self.prefix / "bin/emend"
