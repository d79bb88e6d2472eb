import os
import re
import subprocess
from pathlib import Path

from support import BUILD, STORY, EditorTest

MODULE = BUILD / "lib/enchant_emend.so"
LINE = STORY.splitlines()[2].replace("`codde`", "isn't")


class ProviderTests:
    """What holds for every version of Enchant. `libraries` finds the folder of its library."""

    def setUp(self):
        super().setUp()
        if not MODULE.exists():
            self.skipTest("the provider is built only where Enchant is installed")
        modules = self.libraries() / "enchant-2"
        if not os.access(modules, os.W_OK):
            self.skipTest(f"Enchant loads providers from {modules} alone, which cannot be written")
        # Under a name of its own, so that an installed provider is not overwritten.
        installed = modules / f"enchant_emend_test_{os.getpid()}.so"
        self.addCleanup(installed.unlink, missing_ok=True)
        installed.symlink_to(MODULE)
        self.use_settings("first")

    def use_settings(self, name):
        ordering = self.write(f"{name}/enchant.ordering", "en_US:emend\nxx_XX:emend\n")
        self.environment["ENCHANT_CONFIG_DIR"] = str(ordering.parent)

    def converse(self, text):
        return self.run_program("enchant-2", "-a", "-d", "en_US", text=text)

    def misspelt(self, text):
        return self.run_program("enchant-2", "-l", "-d", "en_US", text=text).split()

    def test_is_chosen_and_lists_its_languages(self):
        self.assertEqual(self.run_program("enchant-lsmod-2", "-lang", "en_US"), "en_US (emend)\n")
        self.assertIn("emend (Emend Provider)", self.run_program("enchant-lsmod-2"))
        self.assertIn("xx_XX", self.run_program("enchant-lsmod-2", "-lang", "xx_XX", status=1))

    def test_finds_typos_and_suggests(self):
        found = re.findall(r"^& (\S+) \d+ (\d+): ([^,\n]+)", self.converse(f"^{LINE}\n"), re.M)
        self.assertEqual([word for word, _, _ in found], ["recieve", "Zorblax"])
        self.assertEqual(found[0][2], "receive")

    def test_a_word_for_the_session_is_not_saved(self):
        self.assertNotIn("& Zorblax", self.converse("@Zorblax\n^Zorblax\n#\n"))
        self.assertFalse(self.user_words.exists())
        self.assertEqual(self.misspelt(LINE), ["recieve", "Zorblax"])

    def test_an_added_word_is_kept_and_suggested(self):
        self.assertRegex(self.converse("*Zorblax\n#\n^Zorblaxx\n"), r"\d: Zorblax\b")
        self.assertEqual(self.misspelt(LINE), ["recieve"])

    def test_declines_a_version_that_it_does_not_know(self):
        source = self.write("later.c", 'const char* enchant_get_version(void) { return "2.99.0"; }')
        subprocess.run(["cc", "-shared", "-fPIC", source, "-o", self.folder / "later.so"],
                       check=True)
        self.environment["LD_PRELOAD"] = str(self.folder / "later.so")
        providers = self.run_program("enchant-lsmod-2")
        self.assertIn("does not know Enchant 2.99.0", providers)
        self.assertNotIn("Emend Provider", providers)


class SystemEnchantTest(ProviderTests, EditorTest):
    def libraries(self):
        return Path(subprocess.check_output(["pkg-config", "--variable=libdir", "enchant-2"],
                                            text=True).strip())

    def test_before_2_5_an_added_word_reaches_emend_s_list(self):
        if subprocess.run(["pkg-config", "--atleast-version=2.5", "enchant-2"]).returncode == 0:
            self.skipTest("later versions do not tell a provider which words are to be saved")
        self.converse("*Zorblax\n#\n")
        self.assertEqual(self.read(self.user_words), "Zorblax\n")
        # Without Enchant's own list, only the provider can know the word.
        self.use_settings("second")
        self.assertEqual(self.misspelt(LINE), ["recieve"])


class LaterEnchantTests(ProviderTests):
    """scripts/test gets these versions from conda-forge, if it has micromamba."""

    def libraries(self):
        prefix = BUILD / f"enchant-{self.version}"
        if not (prefix / "bin/enchant-2").exists():
            self.skipTest(f"needs Enchant {self.version} in {prefix}")
        self.environment["PATH"] = f"{prefix}/bin:{self.environment['PATH']}"
        return prefix / "lib"


class Enchant25Test(LaterEnchantTests, EditorTest):
    version = "2.5.0"


class Enchant28Test(LaterEnchantTests, EditorTest):
    version = "2.8.2"
