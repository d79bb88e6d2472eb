"""code-server is VS Code with its window in a browser. It plays plugins/vscode/test/editor.ts."""

import contextlib
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import time

from support import BUILD, EMEND
from test_vscode import NodeTest

CODE_SERVER = shutil.which("code-server") or shutil.which(BUILD / "code-server/bin/code-server")
DRIVER_MANIFEST = {
    "name": "driver", "publisher": "test", "version": "1.0.0", "engines": {"vscode": "^1.82.0"},
    "main": "driver.js", "activationEvents": ["onStartupFinished"],
    "capabilities": {"untrustedWorkspaces": {"supported": True}},
}
EDITOR_SETTINGS = {
    "workbench.startupEditor": "none", "files.autoSave": "off", "chat.disableAIFeatures": True,
    "security.workspace.trust.startupPrompt": "never", "editor.wordBasedSuggestions": "off",
}


def kill_group(process):
    with contextlib.suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)


class CodeServerTest(NodeTest):
    def start(self, log, *command):
        with open(self.folder / log, "wb") as output:
            process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output,
                                       stderr=output, env=self.environment, start_new_session=True)
        self.addCleanup(process.wait)
        self.addCleanup(kill_group, process)

    def wait_for(self, probe):
        deadline = time.monotonic() + 240
        while not (found := probe()):
            if time.monotonic() >= deadline:
                self.fail("timed out:\n" + self.read("editor.log") + self.read("outcomes.log"))
            time.sleep(0.1)
        return found

    def prepare_extension(self):
        """Returns its package, which here runs the ordinary build."""
        self.npm_run("package", "--", "--out", self.folder / "emend.vsix")
        # Extensions get the PATH of a login shell.
        self.write(".profile", f"PATH={shlex.quote(str(EMEND.parent))}:$PATH\n")
        return self.folder / "emend.vsix"

    def test_the_package_works_in_the_editor(self):
        if not CODE_SERVER or not shutil.which("chromium"):
            self.skipTest("needs code-server and chromium")
        self.write("extensions/driver/package.json", json.dumps(DRIVER_MANIFEST))
        self.npm_run("build-driver", "--", f"--outfile={self.folder}/extensions/driver/driver.js")
        package = self.prepare_extension()
        self.write("data/User/settings.json", json.dumps(EDITOR_SETTINGS))
        self.write("outcomes.log", "")
        (self.folder / "work").mkdir()

        # Without a gallery, the editor does not look for extensions on the network.
        self.environment.update(EXTENSIONS_GALLERY="{}", TMPDIR=str(self.folder))
        # The Node.js that it needs lies beside it.
        self.environment["PATH"] = f"{os.path.dirname(CODE_SERVER)}:{os.environ['PATH']}"
        self.environment["SHELL"] = "/bin/sh"
        editor = [CODE_SERVER, "--disable-telemetry", "--disable-update-check", "--user-data-dir",
                  self.folder / "data", "--extensions-dir", self.folder / "extensions"]
        self.run_program(*editor, "--install-extension", package)
        self.start("editor.log", *editor, "--auth=none", "--bind-addr=127.0.0.1:0",
                   self.folder / "work")
        address = self.wait_for(lambda: re.search(r"http://127\S+/", self.read("editor.log")))[0]
        self.start("browser.log", "chromium", "--headless", "--disable-gpu", "--no-first-run",
                   "--disable-background-networking", "--disable-component-update",
                   "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                   f"--user-data-dir={self.folder}/browser",
                   *(["--no-sandbox"] if os.geteuid() == 0 else []), address)

        self.wait_for((self.folder / "done").exists)
        outcomes = self.read("outcomes.log")
        self.assertTrue(re.fullmatch(r"(\w+: passed\n)+", outcomes), outcomes)
