from support import BUILD, HERE, ROOT, EditorTest, ModalEditorTests


class NeovimTest(ModalEditorTests, EditorTest):
    def play(self, scenario, file):
        library = "absent.so" if scenario == "no_engine" else "libemend.so"
        self.environment.update(SCENARIO=scenario, EMEND_LIBRARY=str(BUILD / "lib" / library),
                                PLUGIN=str(ROOT / "plugins/neovim"))
        self.run_program("nvim", "--headless", "--clean", "-n", "-S", HERE / "neovim.lua", file)

    def test_random_commands_leave_the_marks_of_a_fresh_check(self):
        self.play("random", "a.md")

    def test_stays_usable_while_a_dictionary_is_slow(self):
        self.play("slow", "a.txt")

    def test_reports_its_health(self):
        self.play("health", "a.txt")

    def test_the_builtin_client_works_with_the_server(self):
        self.write("a.md", "😀 A café will recieve it.\n")
        self.play("lsp", "a.md")
