"""A project cannot make Emend fetch, run or write anything outside it."""

import os
import shutil
import unittest

from large_documents import zipped
from strain import TYPO, StrainTest


class EntityTest(StrainTest):
    def assert_not_expanded(self, declarations, reference):
        text = (f'<?xml version="1.0"?><!DOCTYPE a [{declarations}]>'
                f"<w:p><w:t>qqbefore {reference} qqafter</w:t></w:p>")
        for name, content in [("a.xml", text), ("a.html", text),
                              ("a.docx", zipped({"word/document.xml": text})),
                              ("a.odt", zipped({"content.xml": text}))]:
            self.write(name, content)
            output = self.shell(f"emend check --format list {name}", status=1)
            self.assertEqual([word for word in output.split() if word.startswith("qq")],
                             ["qqbefore", "qqafter"], name)

    def test_a_file_is_not_read(self):
        secret = self.write("secret", "qqsecret").as_uri()
        self.assert_not_expanded(f'<!ENTITY e SYSTEM "{secret}">', "&e;")

    def test_a_bomb_is_not_set_off(self):
        levels = "".join(f'<!ENTITY e{level + 1} "{f"&e{level}; " * 10}">' for level in range(12))
        self.assert_not_expanded('<!ENTITY e0 "qqbomb">' + levels, "&e12;")


class LinkTest(StrainTest):
    def setUp(self):
        super().setUp()
        self.write("project/a.txt", "Zorblax " + TYPO)
        self.write("outside/words", TYPO)
        self.write("outside/empty", "")
        self.write("project/.git/config", "")

    def link(self, name, target):
        (self.folder / "project" / name).unlink(missing_ok=True)
        (self.folder / "project" / name).symlink_to(target)

    def add_to_project(self):
        client = self.start_server(rootUri=(self.folder / "project").as_uri())
        uri = self.open_in(client, "project/a.txt", "Zorblax")
        client.diagnostics(uri)
        return client.ask("workspace/executeCommand", command="emend.addToProjectWords",
                          arguments=[uri, "Zorblax"])

    def test_project_words(self):
        self.write("project/emend.toml", "")
        for target in ["../outside/empty", "../outside/new", ".git/config"]:
            self.link("emend-words.txt", target)
            before = self.files()
            self.assertIn("error", self.add_to_project())
            self.shell("emend init project", status=2)
            self.assertEqual(self.files(), before)
        self.link("emend-words.txt", "names.txt")
        self.assertNotIn("error", self.add_to_project())
        self.assertEqual(self.read("project/names.txt"), "Zorblax\n")

    def test_a_new_configuration(self):
        self.link("emend.toml", "../outside/new")
        self.assertIn("error", self.add_to_project())
        self.shell("emend init project")
        self.assertFalse((self.folder / "outside/new").exists())

    def test_baselines(self):
        for target, path in [("../outside/empty", "link"), ("../outside/new", "link"),
                             ("../outside", "link/new"), (".git/config", "link")]:
            self.link("link", target)
            before = self.files()
            self.assertIn("leads out of the project", self.shell(
                f"cd project; emend check --write-baseline {path} a.txt", status=2))
            self.assertEqual(self.files(), before)
        self.shell("cd project; emend check --write-baseline ../outside/named a.txt")

    def test_fixing_a_folder_follows_no_link(self):
        self.link("b.txt", "../outside/words")
        self.link("folder", "../outside")
        self.shell("emend check --fix --only typos project")
        self.assertEqual(self.read("outside/words"), TYPO)

    def test_a_configuration_cannot_make_it_wait_on_a_pipe(self):
        os.mkfifo(self.folder / "project/x.aff")
        self.write("project/x.dic", "1\nword\n")
        for line in ["languages = 'x.dic'", "word-lists = 'x.aff'", "glossary.files = 'x.aff'"]:
            self.write("project/emend.toml", line)
            self.assertIn("x.aff: not a regular file", self.shell("emend check project", status=2))


@unittest.skipUnless(shutil.which("git"), "git is missing")
class GitTest(StrainTest):
    """Each setting would leave the file `ran`, as plain git is shown to."""

    def setUp(self):
        super().setUp()
        self.write(".gitconfig", "[user]\nname = Test\nemail = test@example.org\n")
        self.mark = self.write("mark", f"#!/bin/sh\ntouch {self.folder}/ran\nexit 1\n")
        self.mark.chmod(0o755)
        self.write("project/.gitattributes", "* filter=own diff=own\n")
        self.write("project/a.txt", "Words.\n")
        self.write("project/b.txt", "Words.\n")
        self.shell("cd project; git init -q; git add .; git commit -qm First;"
                   "echo qqstaged >>a.txt; git add .; echo qqnew >>a.txt")

    def assert_only_git_runs_it(self):
        self.assertFalse((self.folder / "ran").exists())
        self.shell("cd project; touch -d 2002-01-01 b.txt; git diff HEAD; rm ../ran")

    def test_commands_in_its_configuration(self):
        self.shell("cp project/.git/config original")
        shutil.copy(self.mark, self.folder / "post-index-change")
        for key, value in [*((key, self.mark) for key in [
                "core.fsmonitor", "filter.own.clean", "filter.own.process", "diff.external",
                "diff.own.textconv"]), ("core.hooksPath", self.folder)]:
            with self.subTest(key=key):
                self.shell(f"cd project; cp ../original .git/config; git config {key} {value};"
                           "git config filter.own.required " + str(key.startswith("filter")))
                check = "cd project; touch -d 2001-01-01 b.txt; emend check --format list"
                self.assertEqual(self.shell(f"{check} --since HEAD", status=1), "qqstaged\nqqnew\n")
                self.assertEqual(self.shell(f"{check} --staged", status=1), "qqstaged\n")
                self.assert_only_git_runs_it()

    def test_a_missing_object_is_not_fetched(self):
        self.shell("cd project; git config remote.origin.url .;"
                   "git config remote.origin.promisor true;"
                   f"git config remote.origin.uploadpack {self.mark};"
                   "rm .git/objects/$(git rev-parse HEAD:a.txt | sed 's|..|&/|')")
        self.assertIn("git failed", self.shell("cd project; emend check --since HEAD", status=2))
        self.assert_only_git_runs_it()
