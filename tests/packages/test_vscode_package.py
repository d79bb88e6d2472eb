import zipfile

import test_code_server
from packages import DIST, VERSION

PACKAGE = DIST / f"emend-{VERSION}.vsix"


class BundledServerTest(test_code_server.CodeServerTest):
    """The editor's tests again, with no `emend` on the PATH."""

    def prepare_extension(self):
        return PACKAGE

    def test_it_carries_its_licences(self):
        with zipfile.ZipFile(PACKAGE) as package:
            notices = package.read("extension/LICENSE.txt").decode()
        for name in ("SCOWL", "======== ICU", "======== vscode-languageclient"):
            self.assertIn(name, notices)
