import shlex
import shutil

from installation import BUILD, HERE, ROOT, ScratchTest

MULTIARCH = "lib/x86_64-linux-gnu"
UNNEEDED = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
            for name in ("CLI11", "nlohmann_json", "PkgConfig", "Boost")]


class SubprojectTest(ScratchTest):
    def make_repository(self):
        """Of the working tree, which need not be a repository itself."""
        repository = self.folder / "repository"
        for name in ("cmake", "dictionaries", "engine", "examples", "include", "packaging"):
            shutil.copytree(ROOT / name, repository / name)
        for name in ("CMakeLists.txt", "LICENSE"):
            shutil.copy(ROOT / name, repository)
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@invalid"]
        for command in ("init -b main", "add .", "commit -m Emend"):
            self.run_program(*git, *command.split())
        return repository

    def test_fetch_content_and_then_a_multiarch_prefix(self):
        source, build = HERE / "fetched", self.folder / "build"
        self.run_program("cmake", "-S", source, "-B", build, "-G", "Ninja", *UNNEEDED,
                         f"-DREPOSITORY={self.make_repository().as_uri()}")
        self.assertIn("en_US.emd", self.run_program("ninja", "-C", build, "-t", "commands"))
        self.assertFalse((build / "compile_commands.json").exists())

        # Without optimisation the dictionaries take minutes, so the main build lends its own.
        self.build_project(source, "-DEMEND_BUILD_DICTIONARIES=OFF")
        data = BUILD / "share/emend"
        shutil.copytree(data, build / "_deps/emend-build/share/emend")
        self.assert_suggests(build / "with_emend")
        self.assert_suggests(build / "with_emend_static", EMEND_DATA_PATH=str(data))
        self.assert_has_no_flags_of_emend(build, "mend")
        self.run_program("cmake", "--install", build, "--prefix", "unasked")
        self.assertFalse((self.folder / "unasked").exists())

        # The library is compiled by now, so another layout costs little.
        self.build_project(source, "-DEMEND_INSTALL=ON", f"-DCMAKE_INSTALL_LIBDIR={MULTIARCH}")
        prefix = self.install(build)
        shutil.copytree(data, prefix / "share/emend")
        shutil.rmtree(build)
        shutil.rmtree(self.folder / "repository")
        self.assertEqual([path.name for path in (prefix / "lib").iterdir()], ["x86_64-linux-gnu"])
        self.run_program("cc", ROOT / "examples/c/suggest.c", "-o", "suggest",
                         *self.pkg_config(prefix, "--cflags", "--libs"))
        self.assert_suggests("./suggest", LD_LIBRARY_PATH=str(prefix / MULTIARCH))
        self.build_project(HERE / "found", f"-DCMAKE_PREFIX_PATH={prefix}",
                           f"-DEmend_ROOT={prefix / MULTIARCH}/cmake")
        self.assert_suggests(build / "with_emend")

    def assert_has_no_flags_of_emend(self, build, target):
        commands = self.run_program("ninja", "-C", build, "-t", "commands", target).splitlines()
        words = shlex.split(next(line for line in commands if line.endswith(f"/{target}.cpp")))
        self.assertEqual([word for word in words if word[0] == "-"],
                         [f"-I{build}/_deps/emend-src/include", "-MD", "-MT", "-MF", "-o", "-c"])
