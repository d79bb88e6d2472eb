from packages import DIST, VERSION, PackageTest
from support import EMEND, ROOT


class WheelTest(PackageTest):
    def test_the_wheel_installs_and_finds_the_library_beside_the_command(self):
        self.run_program("/usr/bin/python3", "-m", "pip", "install", "-q", "--no-index", "--target",
                         self.installed, DIST / f"emend-{VERSION}-py3-none-any.whl")
        self.assertTrue((self.installed / "emend/py.typed").exists())
        self.environment.update(PYTHONPATH=str(self.installed), PATH=str(EMEND.parent))
        self.assertRegex(self.run_program("/usr/bin/python3", ROOT / "examples/python/suggest.py",
                                          "recieve"), r"^recieve: receive\b")
