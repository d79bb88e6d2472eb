import json
import os
import shutil
import subprocess
import tarfile

from packages import DIST, VERSION, CommandTests, GitTests, PackageTest
from support import ROOT

PACKAGE = DIST / f"emend-{VERSION}.tgz"
SOURCES = ROOT / "bindings/javascript"


class NpmTest(CommandTests, GitTests, PackageTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        (cls.installed / "package.json").write_text('{"type": "module"}')
        subprocess.run(["npm", "install", "--offline", "--silent", PACKAGE], cwd=cls.installed,
                       check=True)
        cls.command = [cls.installed / "node_modules/.bin/emend"]
        cls.notices = cls.installed / "node_modules/emend/COPYRIGHT"

    def test_it_has_no_native_code_no_dependency_and_no_script(self):
        with tarfile.open(PACKAGE) as package:
            manifest = json.load(package.extractfile("package/package.json"))
            starts = {package.extractfile(member).read(4) for member in package if member.isfile()}
        self.assertFalse({"scripts", "dependencies", "os", "cpu"} & set(manifest))
        self.assertIn(b"\0asm", starts)
        self.assertNotIn(b"\x7fELF", starts)

    def test_the_api(self):
        shutil.copy(SOURCES / "test/api.test.js", self.installed)
        self.environment["EMEND_GERMAN"] = str(SOURCES / "node_modules/dictionary-de")
        self.assertRegex(self.run_program("node", "--expose-gc", self.installed / "api.test.js"),
                         r"pass [1-9]")

    def test_the_types_serve_a_strict_caller(self):
        shutil.copy(SOURCES / "test/caller.ts", self.installed)
        self.run_program(SOURCES / "node_modules/.bin/tsc", "--strict", "--noEmit", "--module",
                         "node16", "--target", "es2022", self.installed / "caller.ts")

    def test_pipes(self):
        self.assertEqual(self.run_program("bash", "-c", '"$0" check --format list <(echo teh)',
                                          *self.command, status=1), "teh\n")
        self.assertEqual(self.run_program("bash", "-c", '"$0" words | head -n 1', *self.command),
                         "A\n")

    def test_writers_at_once_lose_no_word(self):
        writers = [subprocess.Popen([*self.command, "-a"], stdin=subprocess.PIPE, text=True,
                                    stdout=subprocess.DEVNULL, env=self.environment)
                   for _ in range(3)]
        words = [[f"zorb{letter}{other}" for other in "abcdefgh"] for letter in "xyz"]
        for writer, own in zip(writers, words):
            writer.stdin.write("".join(f"*{word}\n#\n" for word in own))
            writer.stdin.close()
        self.assertEqual([writer.wait() for writer in writers], [0, 0, 0])
        self.assertEqual(sorted(self.user_words.read_text().split()), sum(words, []))

    def test_the_pre_commit_hook_installs_the_package(self):
        identity = ["-c", "user.name=a", "-c", "user.email=a@example.org"]
        hooks = self.folder / "hooks"
        hooks.mkdir()
        for name in (".pre-commit-hooks.yaml", "package.json"):
            shutil.copy(ROOT / name, hooks)
        for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Hooks"],
                        ["tag", "v1"]):
            self.run_program("git", "-C", hooks, *command)
        self.write(".pre-commit-config.yaml", json.dumps({"repos": [{
            "repo": str(hooks), "rev": "v1",
            "hooks": [{"id": "emend-npm-fix", "additional_dependencies": [str(PACKAGE)]}]}]}))
        self.write("a.md", "We recieve it.\n")
        self.run_program("git", "init", "-q")
        self.run_program("git", "add", "a.md", ".pre-commit-config.yaml")
        self.environment.update(npm_config_offline="true", npm_config_audit="false",
                                HOME=os.fspath(self.folder / "home"))
        self.assertIsNone(shutil.which("emend", path=self.environment["PATH"]))
        self.assertIn("files were modified", self.run_program("pre-commit", "run", status=1))
        self.assertEqual(self.read("a.md"), "We receive it.\n")
