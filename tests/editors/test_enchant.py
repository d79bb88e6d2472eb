import os
import re
import subprocess
from pathlib import Path

from support import BUILD, STORY, EditorTest

MODULE = BUILD / "lib/enchant_emend.so"


class EnchantTest(EditorTest):
    def setUp(self):
        super().setUp()
        if not MODULE.exists():
            self.skipTest("the provider is built only against Enchant 2.2 to 2.4")
        libraries = subprocess.check_output(["pkg-config", "--variable=libdir", "enchant-2"])
        modules = Path(libraries.decode().strip()) / "enchant-2"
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

    def test_is_chosen_and_lists_its_languages(self):
        self.assertEqual(self.run_program("enchant-lsmod-2", "-lang", "en_US"), "en_US (emend)\n")
        self.assertIn("emend (Emend Provider)", self.run_program("enchant-lsmod-2"))
        self.assertIn("xx_XX", self.run_program("enchant-lsmod-2", "-lang", "xx_XX", status=1))

    def test_mends_a_typo_and_keeps_a_word(self):
        line = STORY.splitlines()[2].replace("`codde`", "isn't")
        found = re.findall(r"^& (\S+) \d+ (\d+): ([^,\n]+)", self.converse(f"^{line}\n"), re.M)
        self.assertEqual([word for word, _, _ in found], ["recieve", "Zorblax"])
        self.assertEqual(found[0][1:], (str(line.index("recieve") + 1), "receive"))

        self.converse("*Zorblax\n#\n")
        self.assertEqual(self.read(self.user_words), "Zorblax\n")
        # Without Enchant's own list, only the provider can know the word.
        self.use_settings("second")
        self.assertEqual(self.run_program("enchant-2", "-l", "-d", "en_US", text=line), "recieve\n")
