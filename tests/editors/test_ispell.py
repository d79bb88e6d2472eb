import re
import subprocess

from support import EMEND, EditorTest, document_cases


class IspellTest(EditorTest):
    def converse(self, text, *options):
        banner, replies = self.run_program(EMEND, "-a", *options, text=text).split("\n", 1)
        self.assertTrue(banner.startswith("@(#) "), banner)
        return replies

    def verdicts(self, text, *options):
        """The replies without their suggestions."""
        replies = self.converse(text, *options)
        return re.sub(r"^[&#] (\S+) (?:\d+ )?(\d+).*", r"\1@\2", replies, flags=re.M)

    def test_cases(self):
        for case in document_cases("mode"):
            with self.subTest(case["id"]):
                replies = self.converse(case["text"], "-d", case["lang"])
                found = re.findall(r"^& (\S+) (\d+) (\d+): (.*)$", replies, re.M)
                self.assertEqual([word for word, *_ in found], case["flagged"])
                for word, count, _, offered in found:
                    self.assertEqual(len(offered.split(", ")), int(count))
                    self.assertIn(case["suggest"][word], offered.split(", ")[:5])
                offsets = [int(offset) for _, _, offset, _ in found]
                self.assertEqual(offsets, case.get("char_offsets", offsets))
                checked = [line for line in case["text"].splitlines() if line[0] not in "+~"]
                self.assertEqual(replies.splitlines().count(""), len(checked))

    def test_each_word_and_line_is_answered(self):
        self.assertEqual(self.verdicts("^😀 café wrod it\r\n\n^\n!\nit wrod\n%\n$$ra a,b\n~tex\nit"),
                         "*\nwrod@8\n*\n\n\n\nwrod@3\n\n*\n\n")

    def test_a_word_without_suggestions(self):
        self.assertEqual(self.converse("^" + "qx" * 35 + "\n", "-d", "en_US"),
                         "# " + "qx" * 35 + " 1\n\n")

    def test_tex_mode(self):
        self.assertEqual(self.verdicts("!\n+\n^\\label{wrod} wrod\n-\n^it wrod\n"),
                         "wrod@14\n\nwrod@4\n\n")

    def test_control_characters_in_a_finding_are_not_sent(self):
        word = "rec<b\t\x9b>ieve</b>"
        self.assertEqual(self.run_program(EMEND, "-l", "-H", text=word), "rec<b  >ieve\n")
        self.assertEqual(self.verdicts(f"!\n^{word} wrod\n", "-H"), "wrod@18\n\n")
        self.write("emend.toml", "glossary.terms = ['Kubernetes Engine']")
        self.assertEqual(self.run_program(EMEND, "-l", text="On Kubernetes\nEngien."),
                         "Kubernetes Engien\n")

    def test_only_saved_words_last(self):
        self.assertEqual(self.converse("!\n*Zorblax\n&ÉMBLY\n@wrod\n*\n#\n*Quuxen\n"
                                       "^Zorblax émbly wrod Quuxen\n"), "\n")
        self.assertEqual(self.read(self.user_words), "Zorblax\némbly\n")
        self.assertEqual(self.run_program(EMEND, "-l", text="Zorblax wrod Quuxen wrod"),
                         "wrod\nQuuxen\nwrod\n")

    def test_a_personal_file_of_the_clients_choice(self):
        self.converse("*Zorblax\n#\n", "-p", "mine.txt")
        self.assertFalse(self.user_words.exists())
        self.assertEqual(self.run_program(EMEND, "-pmine.txt", "-l", text="Zorblax wrod"), "wrod\n")

    def test_editors_that_save_at_once_lose_no_word(self):
        lists = [[f"zq{first}{second}" for second in "abcdefgh"] for first in "abcd"]
        editors = [subprocess.Popen([EMEND, "-a"], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL,
                                    env=self.environment) for _ in lists]
        for editor, words in zip(editors, lists):
            editor.stdin.write("".join(f"*{word}\n#\n" for word in words).encode())
            editor.stdin.close()
        self.assertEqual([editor.wait() for editor in editors], [0] * 4)
        self.assertCountEqual(self.read(self.user_words).split(), sum(lists, []))

    def test_other_encodings(self):
        reply = self.converse("^café caféé\n".encode("latin-1"), "-i", "ISO-8859-1")
        self.assertRegex(reply.encode(errors="surrogateescape").decode("latin-1"),
                         r"^\*\n& caféé \d+ 6: .*café")
        for encoding in "utf-8-sig", "utf-16":
            file = self.write("a.txt", "wrod café\r\n".encode(encoding))
            self.assertEqual(self.run_program(EMEND, "-l", file), "wrod\n")
        file = self.write("a.txt", "wrod café\r\n".encode("cp1252"))
        self.assertIn("a.txt: not UTF-8", self.run_program(EMEND, "-l", file, status=2))
        self.assertEqual(self.run_program(EMEND, "-l", "-i", "CP1252", file), "wrod\n")

    def test_what_emacs_asks(self):
        self.assertRegex(self.run_program(EMEND, "-vv"), r"^@\(#\) .* 3\.2\.06 .*Emend \d")
        self.environment["XDG_CACHE_HOME"] = str(self.write("no-folder", ""))
        self.assertIn(f"{self.folder}/.cache/emend/ispell/en_GB\n",
                      self.run_program(EMEND, "-D", "-a", "/dev/null"))
        self.assertEqual(self.verdicts("^it\n", "", "-m", "-B", "-C", "-Tlatin1", "-i", "UTF-8"),
                         "*\n\n")

    def test_faults_are_named(self):
        for *options, fault in [("-a", "-d", "xx_XX", "xx_XX"), ("-a", "-d", "-d needs a value"),
                                ("-a", "-Z", "'-Z'"), ("-l", "absent.txt", "absent.txt"),
                                ("-a", "-i", "klingon", "'klingon'")]:
            output = self.run_program(EMEND, *options, status=2)
            self.assertIn(fault, output)
            self.assertNotIn("@(#)", output)
