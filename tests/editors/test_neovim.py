from support import BUILD, HERE, ROOT, EditorTest, ModalEditorTests


def play_in_neovim(test, scenario, file):
    library = "absent.so" if scenario == "no_engine" else "libemend.so"
    test.environment.update(SCENARIO=scenario, EMEND_LIBRARY=str(BUILD / "lib" / library),
                            PLUGIN=str(ROOT / "plugins/neovim"))
    test.run_program("nvim", "--headless", "--clean", "-n", "-S", HERE / "neovim.lua", file)


class NeovimTest(ModalEditorTests, EditorTest):
    play = play_in_neovim

    def test_starts_a_project_for_a_word(self):
        (self.folder / "book/.git").mkdir(parents=True)
        self.write("book/one/a.txt", "Zorblax\n")
        self.play("new_project", "book/one/a.txt")
        self.assertEqual((self.read("book/emend.toml"), self.read("book/emend-words.txt")),
                         ("", "Zorblax\n"))

    def test_marks_a_word_as_wrong(self):
        self.play("forbid", "a.txt")
        self.assertEqual(self.read(self.user_words), "")

    def test_shows_as_many_findings_as_the_server(self):
        self.write("a.txt", "Zorblax\n" * 25_000)
        self.play("many", "a.txt")

    def test_completes_languages_and_heeds_spelllang(self):
        self.play("languages", "a.txt")

    def test_random_commands_leave_the_marks_of_a_fresh_check(self):
        self.play("random", "a.md")

    def test_stays_usable_while_a_dictionary_is_slow(self):
        self.play("slow", "a.txt")

    def test_reports_its_health(self):
        self.play("health", "a.txt")

    def test_the_builtin_client_works_with_the_server(self):
        self.write("a.md", "😀 A café will recieve it.\n")
        self.play("lsp", "a.md")
