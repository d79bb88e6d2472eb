import functools
import http.server
import os
import shutil
import threading

from packages import DIST, VERSION, PackageTest
from support import ROOT

SITE = DIST / f"emend-{VERSION}-web"


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


class WebTest(PackageTest):
    def test_the_page_in_chromium(self):
        shutil.copytree(SITE, self.installed / "below")
        server = http.server.ThreadingHTTPServer(
            ("127.0.0.1", 0), functools.partial(QuietHandler, directory=self.installed))
        threading.Thread(target=server.serve_forever).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        self.environment.update(EMEND_PAGE=f"http://127.0.0.1:{server.server_port}/below/",
                                EMEND_CHROMIUM=shutil.which("chromium"),
                                EMEND_PICTURE=os.environ.get("EMEND_PICTURE", ""))
        self.assertRegex(self.run_program("node", ROOT / "bindings/javascript/test/page.test.js"),
                         r"pass [1-9]")
