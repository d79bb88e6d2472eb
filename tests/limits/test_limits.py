"""The limits of docs/limits.md, from both sides where that is cheap."""

import json
import struct

from large_documents import HOSTILE_MARKUP, docx, pdf
from lsp_client import frame
from strain import MIB, TYPO, StrainTest, needs_memory_cap


def claiming_size(archive, size):
    """An archive of one member, with a false unpacked size in both of its headers."""
    changed = bytearray(archive)
    struct.pack_into("<I", changed, 22, size)
    struct.pack_into("<I", changed, archive.rindex(b"PK\1\2") + 24, size)
    return bytes(changed)


class CheckTest(StrainTest):
    def assert_refused(self, name, cause, before="", text=b""):
        """The files on either side of it are still checked."""
        self.write("0.txt", "qqfirst")
        self.write("z.txt", "qqlast")
        output = self.shell(f"{before} emend check -j 1024 --format list 0.txt {name} z.txt",
                            text=text, status=2)
        self.assertRegex(output, f"(?m)^emend: {name}: .*{cause}")
        self.assertEqual([line for line in output.splitlines() if not line.startswith("emend: ")],
                         ["qqfirst", "qqlast"])

    def test_document_size(self):
        self.write_sparse("a.md", 256 * MIB + 1)
        self.assert_refused("a.md", "limit of 256 MiB for a document")
        self.write_sparse("a.lock", 256 * MIB)
        self.shell("emend check a.lock")

    def test_an_endless_pipe(self):
        self.assert_refused("-", "limit of 256 MiB for a document", "(echo '<html>'; yes) |")

    def test_findings(self):
        self.write("a.md", "zq " * 4_000_001)
        self.assert_refused("a.md", "limit of 4000000 findings")

    def test_named_languages(self):
        page = "".join(f'<p lang="en-{number}_?">word</p>' for number in range(1000))
        self.write("a.html", page)
        self.shell("emend check a.html")
        self.write("a.html", page + '<p lang="en">word</p>')
        self.assert_refused("a.html", "limit of 1000 languages")

    def test_ignore_file_size(self):
        self.write_sparse(".gitignore", 16 * MIB + 1)
        self.assertIn(".gitignore: larger than the limit of 16 MiB",
                      self.shell("emend check .", status=2))
        self.shell("emend check --no-ignore .")

    def test_unpacked_size(self):
        archive = docx(["Some words."] * 100)
        self.write("a.docx", claiming_size(archive, 256 * MIB + 1))
        self.assert_refused("a.docx", "limit of 256 MiB")
        self.write("a.docx", claiming_size(archive, 100))
        self.assert_refused("a.docx", "cannot unpack word/document.xml")

    @needs_memory_cap
    def test_out_of_memory(self):
        self.write_sparse("a.md", 250 * MIB)
        self.assert_refused("a.md", "out of memory", "ulimit -v 200000;")
        output = self.shell("ulimit -v 200000; emend find -c qqlast a.md z.txt", status=2)
        self.assertEqual(output, "emend: a.md: out of memory\nz.txt:1\n")
        output = self.shell("ulimit -v 200000; emend compile a.md -o a.emd", status=2)
        self.assertEqual(output, "emend: out of memory\n")

    @needs_memory_cap
    def test_a_pdf_that_exhausts_its_reader(self):
        self.write("a.pdf", pdf([["word " * 1000] * 1000]))
        self.assert_refused("a.pdf", "limit of 1024 MiB", "ulimit -v 200000;")

    @needs_memory_cap
    def test_many_threads_fit_under_a_cap(self):
        for number in range(40):
            self.write(f"{number}.md", "word " * 2000 + TYPO)
        output = self.shell("ulimit -v 250000; emend check -j 1024 --format list .", status=1)
        self.assertEqual(output, "recieve\n" * 40)

    def test_nesting_takes_no_stack(self):
        for extension, openers in HOSTILE_MARKUP.items():
            for number, opener in enumerate(openers):
                self.write(f"{number}.{extension}", opener * 5000)
        self.assertNotIn("emend:", self.shell(
            "ulimit -s 512; emend check -j 1 --format list .; test $? -le 1"))

    def test_a_word_too_long_for_any_dictionary(self):
        self.write("a.txt", "ab" * 100_000 + " " + TYPO)
        self.assertIn('"word":"recieve"', self.shell("emend check --format json a.txt", status=1))

    def test_configuration_size(self):
        self.write("emend.toml", "#" * (4 * MIB))
        self.shell("emend check -")
        self.write("emend.toml", "#" * (4 * MIB + 1))
        self.assertIn("emend.toml: larger than the limit of 4 MiB",
                      self.shell("emend check -", status=2))


class OtherCommandsTest(StrainTest):
    def test_word_length(self):
        self.write("a.txt", "é" * 255)
        self.shell("emend compile a.txt -o a.emd")
        self.write("a.txt", "é" * 256)
        self.assertRegex(self.shell("emend compile a.txt -o a.emd", status=2), "a.txt:1: .*255")

    def test_files_that_are_read_whole(self):
        self.write_sparse("big", 512 * MIB + 1)
        self.write_sparse("big.aff", 512 * MIB + 1)
        self.write("big.dic", "1\nword\n")
        self.write("glossary.toml", "glossary.files = 'big'")
        for command in ["check --words big", "check --baseline big", "check --files-from big",
                        "check --config glossary.toml", "check -d big.dic", "find -f big",
                        "compile big -o a.emd", "train big -o edits"]:
            self.assertRegex(self.shell(f"emend {command}", status=2),
                             "big(.aff)?: larger than the limit of 512 MiB", command)

    def test_dictionary_size(self):
        self.write_sparse("a.emd", 1024 * MIB + 1)
        self.assertIn("a.emd: larger than the limit of 1024 MiB",
                      self.shell("emend lookup -d a.emd", status=2))

    def test_searched_line(self):
        self.write_sparse("a.txt", 256 * MIB + 1)
        self.write("b.txt", TYPO)
        self.assertRegex(self.shell("emend find -c recieve a.txt b.txt", status=2),
                         "^emend: a.txt: larger than the limit of 256 MiB .*\nb.txt:1\n$")

    def test_distance_operands(self):
        self.assertEqual(self.shell(f"emend distance {'a' * 40_000} {'b' * 40_000}"), "40000\n")
        self.assertIn("limit is 1073741824 cells", self.shell(
            f"emend distance --metric damerau {'a' * 40_000} {'b' * 40_000}", status=2))

    def test_input_lines(self):
        for command in ["lookup", "-a"]:
            self.shell(f"emend {command}", text="!" * (16 * MIB) + "\n")
            self.assertIn("standard input: larger than the limit of 16 MiB for a line",
                          self.shell(f"emend {command}", text="!" * (16 * MIB + 1), status=2))

    def test_ispell_list_goes_on(self):
        self.write_sparse("a.txt", 128 * MIB + 1)
        self.write("b.txt", TYPO)
        self.assertRegex(self.shell("emend -l a.txt b.txt", status=2),
                         "^recieve\nemend: a.txt: larger than the limit of 128 MiB")


class ServerTest(StrainTest):
    def test_messages(self):
        def request(parameters):
            return frame(b'{"id":7,"method":"none","params":%s}' % parameters)

        client = self.start_server()
        for message, cause in [(b"Content-Length: %d\r\n\r\n" % (64 * MIB + 1), "limit of 64 MiB"),
                               (request(b"[" * 256 + b"]" * 256), "limit of 256"),
                               (request(b"[" + b"0," * 2_000_000 + b"0]"), "limit of 2000000")]:
            client.write(message)
            self.assertIn(cause, client.response(None)["error"]["message"])
        for parameters in [b"[" * 255 + b"]" * 255, json.dumps('\\"[' * 1000).encode()]:
            client.write(request(parameters))
            self.assertIn("no such method", client.response(7)["error"]["message"])

    @needs_memory_cap
    def test_many_documents_share_their_dictionary(self):
        client = self.start_server()
        for uri in [self.open_in(client, f"{number}.txt", TYPO) for number in range(30)]:
            self.assertEqual(len(client.diagnostics(uri)), 1)
        with open(f"/proc/{client.process.pid}/statm", encoding="ascii") as pages:
            self.assertLess(int(pages.read().split()[1]) * 4096, 150 * MIB)
