"""What the tests of limits and failures share."""

import os
import re
import subprocess
import unittest

from lsp_client import Client
from support import EMEND, EditorTest

MIB = 1 << 20
TYPO = "We recieve it.\n"
MENDED = "We receive it.\n"

# A sanitizer reserves terabytes of address space.
IS_SANITIZED = re.search(rb"__[at]san_init", EMEND.read_bytes()) is not None
needs_memory_cap = unittest.skipIf(IS_SANITIZED, "a sanitizer cannot run under a memory cap")


class StrainTest(EditorTest):
    def setUp(self):
        super().setUp()
        self.environment["XDG_CACHE_HOME"] = str(self.folder / "cache")
        self.environment["GIT_CONFIG_NOSYSTEM"] = "1"
        self.environment |= {name: value for name, value in os.environ.items()
                             if name.endswith("SAN_OPTIONS")}

    def shell(self, script, text=b"", status=0):
        """Runs it with 2 GB of address space, where that can be set."""
        cap = "" if IS_SANITIZED else "ulimit -S -v 2000000; "
        return self.run_program("sh", "-c", cap + script, text=text, status=status)

    def start(self, *arguments):
        process = subprocess.Popen([EMEND, *arguments], cwd=self.folder, env=self.environment,
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                   stderr=subprocess.PIPE)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def start_server(self, *options, **parameters):
        client = Client([EMEND, "lsp", *options], self.environment)
        self.addCleanup(client.stop)
        client.initialize(**parameters)
        return client

    def open_in(self, client, name, text):
        uri = (self.folder / name).as_uri()
        client.open(uri, text)
        return uri

    def write_sparse(self, name, size):
        """Text, and then a hole that takes no room."""
        os.truncate(self.write(name, "word " * 8000), size)

    def files(self):
        return {str(path.relative_to(self.folder)): path.read_bytes()
                for path in self.folder.rglob("*") if path.is_file()}
