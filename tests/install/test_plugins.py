"""Each editor finds its installed plugin, and the plugin the engine. tests/editors has the rest."""

from installation import InstalledTest

NEOVIM = """lua
require('emend').setup{}
vim.cmd('edit a.txt')
vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end)
vim.cmd('EmendFix | write')
vim.cmd('help emend-setup')
vim.fn.writefile({ require('emend.engine').path, vim.fn.expand('%:t') }, 'seen')
"""

VIM = """
packadd emend
edit a.txt
for attempt in range(2000)
  if !empty(prop_list(1)) | break | endif
  sleep 10m
endfor
EmendFix
for attempt in range(2000)
  if &modified | break | endif
  sleep 10m
endfor
write
help emend-keys
call writefile([emend#server#Program(), expand('%:t')], 'seen')
quitall!
"""

EMACS = """(progn (require 'emend) (text-mode) (emend-mode) (insert "definat")
  (prin1 (all-completions "definat" (nth 2 (emend-completion-at-point)))))"""


class PluginTest(InstalledTest):
    def setUp(self):
        super().setUp()
        self.libraries = next(self.prefix.rglob("libemend.so")).parent
        (self.folder / "a.txt").write_text("We recieve it.\n")

    def use_multiarch_folder(self):
        moved = self.libraries.rename(self.folder / "libraries")
        (self.prefix / "lib").mkdir(exist_ok=True)
        self.libraries = moved.rename(self.prefix / "lib/x86_64-linux-gnu")

    def assert_mended_by(self, engine):
        self.assertEqual((self.folder / "a.txt").read_text(), "We receive it.\n")
        self.assertEqual((self.folder / "seen").read_text(), f"{engine}\nemend.txt\n")

    def test_neovim(self):
        self.run_program("nvim", "--headless", "-n", "-i", "NONE", "-c", " ".join(NEOVIM.split()),
                         "-c", "quitall!", XDG_DATA_DIRS=f"{self.prefix}/share")
        self.assert_mended_by(self.libraries / "libemend.so.1")

    def test_neovim_with_a_multiarch_folder(self):
        self.use_multiarch_folder()
        self.test_neovim()

    def test_vim(self):
        (self.folder / "script.vim").write_text(VIM)
        self.run_program("vim", "-Nnes", "-u", "NORC", "-i", "NONE", "--cmd",
                         "let &packpath = $FOLDER", "-S", "script.vim",
                         FOLDER=f"{self.prefix}/share/vim/vimfiles")
        self.assert_mended_by(self.emend)

    def test_emacs(self):
        self.environment["PATH"] = f"{self.emend.parent}:{self.environment['PATH']}"
        output = self.run_program("emacs", "--batch", "-Q",
                                  "-L", self.prefix / "share/emacs/site-lisp", "--eval", EMACS)
        self.assertIn('"definitely"', output)
