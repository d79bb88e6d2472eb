from support import HERE, ROOT, EditorTest, ModalEditorTests


class VimTest(ModalEditorTests, EditorTest):
    def play(self, scenario, file):
        self.environment.update(SCENARIO=scenario, PLUGIN=str(ROOT / "plugins/vim"))
        program = "absent" if scenario == "no_engine" else "emend"
        self.run_program("vim", "-Nnes", "-u", "NORC", "-i", "NONE", "-S", HERE / "vim.vim",
                         "--cmd", f"set runtimepath^=$PLUGIN | let g:emend_program = '{program}'",
                         file)

    def test_survives_the_end_of_the_server(self):
        self.play("crash", "a.txt")
