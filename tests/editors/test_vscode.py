import json
import os
import shutil
import zipfile

from support import EMEND, ROOT, EditorTest

EXTENSION = ROOT / "plugins/vscode"


class NodeTest(EditorTest):
    def setUp(self):
        super().setUp()
        if not shutil.which("npm") or not (EXTENSION / "node_modules").exists():
            self.skipTest("needs `npm ci` in plugins/vscode, which scripts/test runs")
        self.environment.update(EMEND_PROGRAM=str(EMEND), npm_config_update_notifier="false")

    def npm_run(self, *arguments):
        return self.run_program("npm", "--prefix", EXTENSION, "run", *arguments)


class ExtensionTest(NodeTest):
    def test_the_protocol_library_drives_the_server(self):
        self.assertRegex(self.npm_run("test"), r"pass [1-9]")

    def test_the_package_holds_the_extension(self):
        self.npm_run("package", "--", "--out", self.folder / "emend.vsix")
        with zipfile.ZipFile(self.folder / "emend.vsix") as package:
            manifest = json.loads(package.read("extension/package.json"))
            code = package.read(os.path.normpath(f"extension/{manifest['main']}")).decode()
        self.assertEqual(f"emend {manifest['version']}\n", self.run_program(EMEND, "--version"))
        for command in manifest["contributes"]["commands"]:
            self.assertIn(f'"{command["command"]}"', code)
