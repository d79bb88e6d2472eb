import re
import sys

from installation import BUILD, HERE, ROOT, InstalledTest


class PrefixTest(InstalledTest):
    def test_the_command_finds_its_dictionaries_even_through_a_link(self):
        (self.folder / "link").symlink_to(self.emend)
        listed = self.run_program("./link", "dict", "list").splitlines()
        for tag in ("en_GB", "en_US"):
            self.assertIn(f"{tag}\t{self.prefix}/share/emend/dictionaries/{tag}.emd", listed)

    def test_nothing_leads_back_to_the_checkout_or_the_first_prefix(self):
        places = [str(place) + "/" for place in (ROOT, BUILD, self.folder / "first")]
        for path in self.prefix.rglob("*"):
            self.assertTrue(path.resolve(strict=True).is_relative_to(self.prefix), path)
            if path.is_dir() or path.suffix in (".a", ".emd") or "doc" in path.parts:
                continue
            if path.read_bytes().startswith(b"\x7fELF"):
                self.assertNotRegex(self.run_program("readelf", "-d", path), "RPATH|RUNPATH")
            else:
                text = path.read_text(errors="replace")
                self.assertEqual([place for place in places if place in text], [], path)

    def test_every_part_has_the_same_version(self):
        version = self.run_program(self.emend, "--version").split()[1]
        self.assertEqual(self.pkg_config(self.prefix, "--modversion"), [version])
        self.assertIn(f"soname: [libemend.so.{version.split('.')[0]}]",
                      self.run_program("readelf", "-d", next(self.prefix.rglob("libemend.so"))))
        self.assertIn(f";; Version: {version}\n", next(self.prefix.rglob("emend.el")).read_text())
        self.assertIn(f'"version": "{version}"',
                      (self.prefix / "share/emend/vscode/package.json").read_text())

    def test_the_examples_build_with_find_package_and_run(self):
        examples = self.prefix / "share/doc/emend/examples"
        build = self.build_project(examples, f"-DCMAKE_PREFIX_PATH={self.prefix}",
                                   "-DCMAKE_DISABLE_FIND_PACKAGE_ICU=ON",
                                   "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Wpedantic -Werror")
        self.assert_suggests(build / "suggest")
        self.assertIn("no dictionary for xx_XX",
                      self.run_program(build / "suggest", "word", "xx_XX", status=2))
        self.assertEqual(self.run_program(build / "check_text", "A small mistkae.", status=1),
                         "8: mistkae -> mistake\n")
        self.assertIn("definitely", self.run_program(build / "complete", "definat").split())
        self.assertEqual(self.run_program(build / "mend", text="Café Zorblax will recieve it.\n"),
                         "Café Zorblax will receive it.\n")
        self.assertIn("no dictionary for xx_XX",
                      self.run_program(build / "mend", "xx_XX", status=2))
        libraries = next(self.prefix.rglob("libemend.so")).parent
        self.assertRegex(self.run_program(sys.executable, examples / "python/suggest.py", "café",
                                          "recieve", LD_LIBRARY_PATH=str(libraries),
                                          PYTHONPATH=self.prefix / "lib/python3/dist-packages"),
                         r"\Arecieve: receive\b.*\n\Z")

    def test_a_project_in_c_links_either_library(self):
        build = self.build_project(HERE / "found", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.assert_suggests(build / "with_emend")
        static = build / "with_emend_static"
        self.assertNotIn("libemend", self.run_program("readelf", "-d", static))
        self.assert_suggests(static, EMEND_DATA_PATH=(build / "data-folder").read_text())
        self.assert_suggests(static, XDG_DATA_DIRS=f"/absent:{self.prefix}/share")
        self.assert_suggests(static.rename(self.prefix / "bin/static"))

    def test_pkg_config_links_a_wholly_static_program(self):
        self.run_program("cc", "-static", ROOT / "examples/c/suggest.c", "-o", "suggest",
                         *self.pkg_config(self.prefix, "--static", "--cflags", "--libs"))
        data, = self.pkg_config(self.prefix, "--variable=pkgdatadir")
        self.assert_suggests("./suggest", EMEND_DATA_PATH=data)
        self.assert_suggests((self.folder / "suggest").rename(self.prefix / "bin/static"))

    def test_the_cpp_header_shares_no_name_with_the_engine(self):
        self.run_program("c++", "-std=c++17", "-c", "-fkeep-inline-functions", "-o", "header.o",
                         "-x", "c++", self.prefix / "include/emend/emend.hpp",
                         *self.pkg_config(self.prefix, "--cflags"))

        def names(path):
            return set(re.findall(r" (_ZNK?5emend\S+)", self.run_program("nm", path)))

        header, engine = names("header.o"), names(next(self.prefix.rglob("libemend.a")))
        self.assertTrue(header and engine)
        self.assertEqual(header & engine, set())
