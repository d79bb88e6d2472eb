import shlex
import shutil

from installation import BUILD, HERE, ROOT, ScratchTest

MULTIARCH = "lib/x86_64-linux-gnu"
UNNEEDED = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
            for name in ("CLI11", "nlohmann_json", "PkgConfig", "Boost")]
STANDARD_HEADERS = """algorithm array atomic chrono filesystem functional future map memory mutex
    optional ranges span string thread unordered_map vector""".split()


class SubprojectTest(ScratchTest):
    def make_repository(self):
        """Of the working tree, which need not be a repository itself."""
        repository = self.folder / "repository"
        for name in ("bindings/python", "cmake", "dictionaries", "engine", "examples", "include",
                     "packaging"):
            shutil.copytree(ROOT / name, repository / name)
        for name in ("CMakeLists.txt", "LICENSE"):
            shutil.copy(ROOT / name, repository)
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@invalid"]
        for command in ("init -b main", "add .", "commit -m Emend"):
            self.run_program(*git, *command.split())
        return repository

    def precompile_standard_headers(self):
        """Only saves time. Returns the option by which Emend's sources alone use them."""
        header, script = self.folder / "standard.h", self.folder / "standard.cmake"
        header.write_text("".join(f"#include <{name}>\n" for name in STANDARD_HEADERS))
        self.run_program("c++", "-std=c++20", "-fPIC", "-Wpedantic", "-x", "c++-header", header)
        script.write_text(f'add_compile_options(-include "{header}")')
        return f"-DCMAKE_PROJECT_Emend_INCLUDE={script}"

    def test_fetch_content_and_then_a_multiarch_prefix(self):
        source, build = HERE / "fetched", self.folder / "build"
        self.run_program("cmake", "-S", source, "-B", build, "-G", "Ninja", *UNNEEDED,
                         f"-DREPOSITORY={self.make_repository().as_uri()}")
        self.assertIn("en_US.emd", self.run_program("ninja", "-C", build, "-t", "commands"))
        self.assertFalse((build / "compile_commands.json").exists())

        # Without optimisation the dictionaries are slow to make, so the main build lends them.
        self.build_project(source, "-DEMEND_BUILD_DICTIONARIES=OFF",
                           self.precompile_standard_headers())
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
        self.assertEqual({path.name for path in (prefix / "lib").iterdir()},
                         {"python3", "x86_64-linux-gnu"})
        self.run_program("cc", ROOT / "examples/c/suggest.c", "-o", "suggest",
                         *self.pkg_config(prefix, "--cflags", "--libs"))
        self.assert_suggests("./suggest", LD_LIBRARY_PATH=str(prefix / MULTIARCH))
        self.build_project(HERE / "found", f"-DEmend_ROOT={prefix / MULTIARCH}/cmake")
        self.assert_suggests(build / "with_emend")

    def assert_has_no_flags_of_emend(self, build, target):
        commands = self.run_program("ninja", "-C", build, "-t", "commands", target).splitlines()
        words = shlex.split(next(line for line in commands if line.endswith(f"/{target}.cpp")))
        self.assertEqual([word for word in words if word[0] == "-"],
                         [f"-I{build}/_deps/emend-src/include", "-MD", "-MT", "-MF", "-o", "-c"])
