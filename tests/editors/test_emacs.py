from support import HERE, MENDED_STORY, ROOT, STORY, EditorTest


class EmacsTest(EditorTest):
    def play(self, scenario):
        # Not -Q, which would hide Debian's Eglot.
        self.run_program("emacs", "--batch", "-q", "-L", ROOT / "plugins/emacs",
                         "-l", HERE / "emacs.el", "-f", f"play-{scenario}")

    def mend_and_restart(self, name, scenario):
        plain = STORY.replace("`codde` ", "")
        self.write(name, plain)
        self.play(f"{scenario}-mend")
        self.assertEqual(self.read(name), MENDED_STORY.replace("`codde` ", ""))
        self.assertEqual(self.read(self.user_words), "Zorblax\n")
        self.write(name, plain)
        self.play(f"{scenario}-restart")

    def test_flyspell_and_ispell(self):
        self.mend_and_restart("a.txt", "flyspell")

    def test_eglot(self):
        self.mend_and_restart("a.txt", "eglot")

    def test_another_language(self):
        self.play("british")

    def test_completion(self):
        self.play("complete")

    def test_a_missing_program_or_dictionary_is_named(self):
        self.play("missing")
