import re
import shutil
from pathlib import Path

from installation import BUILD, ROOT, ScratchTest


class PackageTest(ScratchTest):
    def test_dpkg_installs_it_and_it_runs(self):
        if not shutil.which("dpkg-shlibdeps"):
            self.skipTest("needs Debian's dpkg-dev")
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake")
        package, = self.folder.glob("emend_*.deb")
        self.assert_dependencies(package)
        self.assertRegex(self.run_program("dpkg-deb", "--field", package, "Maintainer"),
                         r"\A[^<>]+ <[^<>@ ]+@[^<>@ ]+>\n\Z")

        # A private root that claims this machine's packages, so that dpkg checks the dependencies.
        root = self.folder / "root"
        (root / "var/lib/dpkg").mkdir(parents=True)
        status = Path("/var/lib/dpkg/status").read_text().split("\n\n")
        (root / "var/lib/dpkg/status").write_text("\n\n".join(
            entry for entry in status if not entry.startswith("Package: emend\n")))
        dpkg = ["dpkg", f"--root={root}", "--force-not-root", "--log=/dev/null",
                "--path-include=*"]
        self.run_program(*dpkg, "--install", package)
        self.assert_layout(root / "usr")
        self.assertRegex(self.run_program(root / "usr/bin/emend", "suggest", "fizzicks"),
                         r"^fizzicks\tphysics\b")
        self.run_program(*dpkg, "--purge", "emend")
        self.assertFalse((root / "usr").exists())

    def assert_dependencies(self, package):
        field = self.run_program("dpkg-deb", "--field", package, "Depends")
        named = set(re.findall(r"(?:^|[,|] )([\w.+-]+)", field))
        sources = "".join(path.read_text() for path in (ROOT / "engine").rglob("*.cpp"))
        loaded_on_first_use = re.findall(r'SharedLibrary \w+\{[^}]*"([^"]+)"\}', sources)
        self.assertTrue(loaded_on_first_use)
        self.assertLessEqual({"libc6", "libstdc++6", *loaded_on_first_use}, named)
        self.assertRegex(field, r"libicu\d.*libre2-\d")
        self.assertNotIn("enchant", field)

    def assert_layout(self, prefix):
        for name in ("share/zsh/vendor-completions/_emend", "share/man/man1/emend.1.gz"):
            self.assertTrue((prefix / name).exists(), name)
        if (BUILD / "lib/enchant_emend.so").exists():
            folder = self.run_program("pkg-config", "--variable=libdir", "enchant-2").strip()
            self.assertTrue(Path(f"{prefix.parent}{folder}/enchant-2/enchant_emend.so").exists())
        notices = (prefix / "share/doc/emend/copyright").read_text()
        self.assertIn((ROOT / "LICENSE").read_text(), notices)
        recipe = (ROOT / "dictionaries/english.recipe").read_text()
        sources = re.findall(r"^\w+ +/\S+ (\S+)$", recipe, re.M)
        self.assertIn("codespell", sources)
        for name in sources:
            self.assertIn(Path(f"/usr/share/doc/{name}/copyright").read_text().strip(), notices)
