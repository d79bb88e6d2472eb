"""One table of model-written cases goes through the command, the C API, the server and Neovim.

Each way gives a list of [line, byte column, word, kind, rule, message], and the fixed text.
"""

import ctypes
import json
import os
from ctypes import POINTER, byref, c_char_p, c_size_t, c_uint, c_void_p
from unittest import mock

import test_neovim
from lsp_client import USUAL_CAPABILITIES, Client, span
from support import BUILD, EMEND, HERE, EditorTest

KINDS = ["typo", "unknown", "term", "usage"]


class Range(ctypes.Structure):
    _fields_ = [(name, c_size_t)
                for name in ("line", "column", "end_line", "end_column", "offset", "length")]


class Mark(ctypes.Structure):
    _fields_ = [("place", Range), ("word", c_char_p), ("word_size", c_size_t), ("kind", c_uint)]


def load_library():
    library = ctypes.CDLL(str(BUILD / "lib/libemend.so"))
    library.emend_document_mark.restype = POINTER(Mark)
    for name in ("configuration_format", "document_mark_rule", "document_mark_message",
                 "document_text"):
        getattr(library, f"emend_{name}").restype = c_char_p
    return library


class SameAnswersTest(EditorTest):
    def by_command(self, path):
        lines = path.read_bytes().decode().split("\n")
        output = self.run_program("sh", "-c", '"$0" check --format json "$1" 2>/dev/null; true',
                                  EMEND, path)
        findings = [[found["line"] - 1,
                     len(lines[found["line"] - 1][:found["column"] - 1].encode()),
                     *(found[key] for key in ("word", "kind", "rule", "message"))]
                    for found in map(json.loads, output.splitlines())]
        self.run_program("sh", "-c", '"$0" check --fix "$1"; true', EMEND, path)
        return findings, self.read(path)

    def by_c_api(self, path):
        library = load_library()

        def call(name, *arguments):
            self.assertEqual(getattr(library, f"emend_{name}")(*arguments), 0, name)

        def make(kind, name, *arguments):
            handle = c_void_p()
            call(name, *arguments, byref(handle))
            self.addCleanup(getattr(library, f"emend_{kind}_free"), handle)
            return handle

        with mock.patch.dict(os.environ, self.environment):
            configuration = make("configuration", "configuration_new", bytes(path), None)
            checker = make("checker", "configuration_load", configuration, None)
            call("checker_set_reported", checker, 7)
            document = make("document", "document_new", bytes(path),
                            library.emend_configuration_format(configuration), 0)
            text = path.read_bytes()
            call("document_edit", document, None, text, c_size_t(len(text)))
            call("document_check", document, checker, None)
            findings = []
            while pointer := library.emend_document_mark(document, c_size_t(len(findings))):
                mark, index = pointer.contents, c_size_t(len(findings))
                findings.append([mark.place.line, mark.place.column, mark.word.decode(),
                                 KINDS[mark.kind],
                                 library.emend_document_mark_rule(document, index).decode(),
                                 library.emend_document_mark_message(document, index).decode()])
            call("document_apply_fixes", document,
                 make("fixes", "document_plan_fixes", document, checker, 0))
        return findings, library.emend_document_text(document, None).decode()

    def by_server(self, path):
        client = Client([EMEND, "lsp"], self.environment)
        self.addCleanup(client.stop)
        client.initialize(
            capabilities={**USUAL_CAPABILITIES, "general": {"positionEncodings": ["utf-8"]}})
        uri, lines = path.as_uri(), path.read_bytes().split(b"\n")
        client.open(uri, self.read(path))

        def place_of(item):
            start, end = item["range"]["start"], item["range"]["end"]
            return start["line"], start["character"], end["character"]

        findings = []
        for found in client.diagnostics(uri):
            line, start, end = place_of(found)
            findings.append([line, start, lines[line][start:end].decode(), found["data"]["kind"],
                             found["data"]["rule"], found["message"]])
        for action in client.request("textDocument/codeAction", textDocument={"uri": uri},
                                     range=span(0, 0, 0), context={"only": ["source.fixAll"]}):
            for edit in reversed(action["edit"]["changes"][uri]):
                line, start, end = place_of(edit)
                lines[line] = lines[line][:start] + edit["newText"].encode() + lines[line][end:]
        return findings, b"\n".join(lines).decode()

    def by_neovim(self, path):
        test_neovim.play_in_neovim(self, "answers", path)
        return json.loads(self.read("answers.json")), self.read(path)

    def test_every_way_gives_the_same_findings_and_fixes(self):
        for case in map(json.loads, (HERE / "same_answers.jsonl").read_bytes().splitlines()):
            self.write("emend.toml", case.get("toml", ""))
            answers = {way.__name__: way(self.write(case["name"], case["text"]))
                       for way in (self.by_command, self.by_c_api, self.by_server, self.by_neovim)}
            findings, fixed = answers["by_command"]
            with self.subTest(case["name"]):
                self.assertEqual([" ".join(found[2:5]) for found in findings], case["findings"])
                self.assertEqual(fixed, case.get("fixed", case["text"]))
                self.assertEqual(answers, dict.fromkeys(answers, (findings, fixed)))
