import json
import os
import random

from lsp_client import USUAL_CAPABILITIES, Client, change_message, encode, frame, span
from support import EMEND, STORY, EditorTest, document_cases


def words_of(diagnostics):
    return [found["message"].split('"')[1] for found in diagnostics]


class ServerTest(EditorTest):
    def launch(self, *options):
        self.client = Client([EMEND, "lsp", *options], self.environment)
        self.addCleanup(self.client.stop)
        return self.client

    def start(self, *options, **parameters):
        return self.launch(*options).initialize(**parameters)

    def open(self, name, text, language=""):
        self.uri = (self.folder / name).as_uri()
        self.client.open(self.uri, text, language)
        return self.uri

    def expect(self, words, uri=None, version=1):
        """Waits until exactly these words are underlined."""
        while words_of(found := self.client.diagnostics(uri or self.uri, version)) != words:
            self.client.passed_over.append({"method": "unwanted", "words": words_of(found)})
        return found

    def take(self, method):
        return self.client.wait_for(lambda message: message.get("method") == method)

    def actions(self, where, **context):
        found = self.client.request("textDocument/codeAction", textDocument={"uri": self.uri},
                                    range=where, context={"diagnostics": [], **context})
        return {action["title"]: action for action in found}

    def choose(self, where, title):
        self.client.request("workspace/executeCommand", **self.actions(where)[title]["command"])

    def complete(self, line, character):
        return self.client.request("textDocument/completion", textDocument={"uri": self.uri},
                                   position={"line": line, "character": character})["items"]


class DocumentTest(ServerTest):
    def test_cases(self):
        self.start()
        for case in document_cases("utf16_ranges"):
            self.open(f"a.{case['ext']}", case["text"])
            found = self.client.diagnostics(self.uri)
            self.assertEqual([each["range"] for each in found],
                             [span(*numbers) for numbers in case["utf16_ranges"]])
            for word, each in zip(case["flagged"], found, strict=True):
                self.assertIn(f"Change to '{case['suggest'][word]}'", self.actions(each["range"]))

    def test_position_encodings(self):
        for offered, chosen, start in [(["utf-8", "utf-16"], "utf-8", 18), (["x"], "utf-16", 15),
                                       (["x", "utf-32"], "utf-32", 14)]:
            capabilities = self.start(capabilities={"general": {"positionEncodings": offered}})
            self.assertEqual(capabilities["positionEncoding"], chosen)
            self.open("a.md", STORY)
            typo, name = self.expect(["recieve", "Zorblax"])
            self.assertEqual((typo["range"], typo["severity"], name["severity"]),
                             (span(2, start, start + 7), 2, 4))
            self.client.send(change_message(self.uri, 2, {"range": typo["range"], "text": "get"}))
            self.assertEqual(self.expect(["Zorblax"], version=2)[0]["range"],
                             span(2, start + 8, start + 15))

    def test_edits_give_what_opening_gives(self):
        self.start()
        edited = self.open("a.md", "")
        text, chance = "", random.Random(1)

        def position(offset):
            lines = text[:offset].split("\n")
            return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}

        for version in range(2, 200):
            start = chance.randint(0, len(text))
            end = min(len(text), start + chance.choice([0, 0, 3]))
            piece = chance.choice(["\n", "\n\n", " recieve ", "😀", "é", "`", " the ", "\n```\n"])
            where = {"start": position(start), "end": position(end)}
            self.client.send(change_message(edited, version, {"range": where, "text": piece}))
            text = text[:start] + piece + text[end:]
            if version % 20 == 0:
                self.assertEqual(self.client.diagnostics(edited, version),
                                 self.client.diagnostics(self.open(f"{version}.md", text)))

    def test_the_format_comes_from_the_language_or_the_name(self):
        self.start()
        self.client.open("untitled:1", "x = Zorblax  # wrod\n", "python")
        self.expect(["wrod"], "untitled:1")
        self.expect(["wrod"], self.open("a.md", "`codde` wrod", "plaintext"))

    def test_closing_clears(self):
        self.start()
        self.expect(["wrod"], self.open("a.txt", "wrod"))
        self.client.notify("textDocument/didClose", textDocument={"uri": self.uri})
        self.assertEqual(self.client.diagnostics(self.uri, None), [])

    def test_fixes(self):
        self.start()
        self.open("a.md", "We recieve Zorblax,\ndefinately.\n")
        self.expect(["recieve", "Zorblax", "definately"])
        edits = [{"range": span(0, 3, 10), "newText": "receive"},
                 {"range": span(1, 0, 10), "newText": "definitely"}]
        first = next(iter(self.actions(span(0, 5, 5)).values()))
        self.assertEqual((first["isPreferred"], first["edit"]["changes"]),
                         (True, {self.uri: edits[:1]}))
        on_save, = self.actions(span(0, 0, 0), only=["source.fixAll"]).values()
        self.assertEqual(on_save["edit"]["changes"], {self.uri: edits})
        self.assertEqual(self.actions(span(0, 0, 0), triggerKind=2), {})
        self.assertEqual(self.actions(span(0, 5, 5), only=["refactor"]), {})
        self.choose(span(0, 0, 0), "Fix all clear typos")
        self.assertEqual(self.take("workspace/applyEdit")["params"]["edit"], on_save["edit"])

    def test_a_client_gets_only_the_actions_that_it_declares(self):
        literals = {"textDocument": USUAL_CAPABILITIES["textDocument"]}
        edits = [{"range": span(0, 3, 10), "newText": "receive"}]

        def offered(capabilities):
            self.start(capabilities=capabilities)
            self.expect(["recieve"], self.open("a.txt", "We recieve it."))
            return self.actions(span(0, 5, 5))

        actions = offered({})
        self.assertEqual({action["command"] for action in actions.values()},
                         {"emend.addToUserWords", "emend.ignoreWord"})
        edit = self.client.request("workspace/executeCommand", command="emend.fixAll",
                                   arguments=[self.uri])
        self.assertEqual((edit, self.client.passed_over), ({"changes": {self.uri: edits}}, []))

        self.assertEqual(offered(literals)["Fix all clear typos"]["edit"], edit)

        command = offered({"workspace": {"applyEdit": True}})["Change to 'receive'"]
        self.assertEqual(set(command), {"title", "command", "arguments"})
        self.client.request("workspace/executeCommand", **command)
        self.assertEqual(self.take("workspace/applyEdit")["params"]["edit"], edit)
        self.client.send(change_message(self.uri, 2, {"text": "So we recieve it."}))
        self.assertIn("has changed",
                      self.client.ask("workspace/executeCommand", **command)["error"]["message"])

    def test_a_fix_is_escaped_for_its_place(self):
        self.start()
        found, = self.expect(["doesnt"], self.open("a.py", "print('it doesnt work')\n"))
        self.assertIn(r"Change to 'doesn\'t'", self.actions(found["range"]))

    def test_completes_prose_only(self):
        self.start()
        self.expect(["neccess"], self.open("a.py", "x = 'ab'\nword  # 😀 it is neccess\n"))
        first = self.complete(1, 24)[0]
        self.assertEqual((first["filterText"], first["textEdit"]),
                         ("neccess", {"range": span(1, 17, 24), "newText": "necessary"}))
        self.assertEqual(self.complete(1, 4) + self.complete(1, 17), [])


class ProjectTest(ServerTest):
    def test_words_reach_other_documents_and_later_servers(self):
        text = "Zorblax Quuxen Vexillar"
        self.start(rootUri=self.folder.as_uri())
        other = self.open("b.txt", text)
        self.expect(text.split(), other)
        self.expect(text.split(), self.open("a.txt", text))
        self.choose(span(0, 16, 16), "Ignore 'Vexillar' for this session")
        self.choose(span(0, 1, 1), "Add 'Zorblax' to user words")
        self.choose(span(0, 9, 9), "Add 'Quuxen' to project words")
        self.expect([], other)
        self.assertEqual((self.read(self.user_words), self.read("emend-words.txt")),
                         ("Zorblax\n", "Quuxen\n"))
        self.start()
        self.expect(["Vexillar"], self.open("a.txt", text))

    def test_configuration_is_reloaded_unasked(self):
        self.start()
        self.expect(["colour"], self.open("deep/a.txt", "colour color"))
        self.write("emend.toml", "\nlangauges = 1\n")
        self.assertIn("emend.toml:2", self.take("window/showMessage")["params"]["message"])
        self.assertIn("Change to 'color'", self.actions(span(0, 1, 1)))
        self.write("emend.toml", 'languages = ["en_GB"]\n')
        self.expect(["color"])
        self.write("emend.toml", 'ignore-paths = ["deep/"]\n')
        self.client.notify("workspace/didChangeWatchedFiles", changes=[])
        self.expect([])

    def test_each_folder_has_its_settings(self):
        one, two = ({"uri": (self.folder / name).as_uri(), "name": name} for name in ("a", "a b"))
        self.write("a/emend.toml", 'languages = ["en_GB"]\n')
        self.start(workspaceFolders=[one], capabilities={"workspace": {"configuration": True}})
        self.take("workspace/configuration")
        text = "colour color recieve"
        self.expect(["color", "recieve"], self.open("a/x.txt", text))
        self.expect(["colour", "recieve"], self.open("a b/x.txt", text))
        self.client.notify("workspace/didChangeWorkspaceFolders",
                           event={"added": [two], "removed": []})
        asked = self.take("workspace/configuration")
        self.client.send({"id": asked["id"], "result": [
            {"language": ["en_US", "en_GB"]} if item.get("scopeUri") == two["uri"] else None
            for item in asked["params"]["items"]]})
        self.expect(["recieve"])
        self.expect(["color", "recieve"], self.open("a/y.txt", text))

    def test_options(self):
        self.start("--stdio", "-d", "en_GB", "--words", self.write("list.txt", "Quuxen\n"))
        self.expect(["Zorblax", "recieve"], self.open("a.txt", "colour Quuxen Zorblax recieve"))
        self.client.notify("workspace/didChangeConfiguration",
                           settings={"emend": {"onlyTypos": True, "completion": False}})
        self.expect(["recieve"])
        self.assertEqual(self.complete(0, 3), [])

    def test_a_failed_check_leaves_no_old_diagnostics(self):
        self.start()
        uri = self.open("a.txt", "We recieve it")
        self.expect(["recieve"], uri)
        too_many = "".join(f"emend: language en-x{number}\nword\n" for number in range(1001))
        self.client.notify("textDocument/didChange", textDocument={"uri": uri, "version": 2},
                           contentChanges=[{"text": too_many}])
        self.assertEqual(self.take("textDocument/publishDiagnostics")["params"]["diagnostics"], [])
        self.assertIn("1000 languages", self.take("window/showMessage")["params"]["message"])

    def test_null_resets_a_setting(self):
        self.start(initializationOptions={"language": "en_GB", "onlyTypos": True})
        self.expect(["recieve"], self.open("a.txt", "colour Zorblax recieve"))
        self.client.notify("workspace/didChangeConfiguration", settings={"onlyTypos": None})
        self.expect(["Zorblax", "recieve"])
        self.client.notify("workspace/didChangeConfiguration", settings={"language": None})
        self.expect(["colour", "Zorblax", "recieve"])

    def test_a_removed_setting_returns_to_its_default(self):
        self.start(initializationOptions={"onlyTypos": True},
                   capabilities={"workspace": {"configuration": True}})

        def answer(settings):
            self.client.send({"id": self.take("workspace/configuration")["id"],
                              "result": [settings]})

        answer({"onlyTypos": True, "language": "en_GB"})
        self.expect(["recieve"], self.open("a.txt", "colour Zorblax recieve"))
        self.client.notify("workspace/didChangeConfiguration", settings=None)
        answer({})
        self.expect(["colour", "Zorblax", "recieve"])
        for settings, words in [({"onlyTypos": True}, ["recieve"]),
                                ({}, ["colour", "Zorblax", "recieve"])]:
            self.client.notify("workspace/didChangeConfiguration", settings={"emend": settings})
            answer(None)
            self.expect(words)

    def test_adding_a_word_publishes_only_the_documents_that_have_it(self):
        self.start()
        other = self.open("b.txt", "Quuxen")
        self.expect(["Quuxen"], other)
        self.expect(["Zorblax"], self.open("a.txt", "Zorblax"))
        self.choose(span(0, 1, 1), "Add 'Zorblax' to user words")
        self.expect([])
        self.assertEqual(self.client.passed_over, [])

    def test_names_the_languages_in_use(self):
        self.start()
        self.expect(["colour"], self.open("a.txt", "It is the colour of the sea."))
        self.assertEqual(self.client.request("emend/languages", textDocument={"uri": self.uri}),
                         ["en_US"])

    def test_a_missing_dictionary_is_named_once(self):
        self.start(initializationOptions={"language": "xx_XX"})
        self.open("a.txt", "wrod")
        self.assertIn("xx_XX", self.take("window/showMessage")["params"]["message"])
        self.client.send(change_message(self.uri, 2, {"text": "anothr"}))
        self.open("b.txt", "wrod")
        self.assertEqual(self.complete(0, 2), [])
        self.assertEqual(self.client.passed_over, [])

    def test_a_slow_dictionary_holds_up_nothing_else(self):
        # Reading a named pipe lasts until this test writes to it.
        os.mkfifo(self.folder / "slow.txt")
        self.start(initializationOptions={"language": str(self.folder / "slow.txt")})
        self.open("a.txt", "alpha")
        self.assertEqual(self.complete(0, 2), [])
        self.client.send(change_message(self.uri, 2, {"range": span(0, 5, 5), "text": " beta"}))
        self.assertEqual(self.actions(span(0, 0, 0)), {})
        self.write("slow.txt", "alpha\n")
        self.expect(["beta"], version=2)

    def test_a_language_that_the_text_names_is_compiled_aside(self):
        self.environment.update(DICPATH=str(self.folder), XDG_CACHE_HOME=str(self.folder / "cache"))
        self.write("eo_XX.aff", "SET UTF-8\n")
        self.write("eo_XX.dic", "1\nsaluton\n")
        self.start()
        self.expect(["saluton", "amiko"], self.open("a.txt", "\nsaluton amiko"))
        self.client.send(change_message(
            self.uri, 2, {"range": span(0, 0, 0), "text": "emend: language eo_XX"}))
        self.expect(["amiko"], version=2)


class ProtocolTest(ServerTest):
    def test_life_cycle(self):
        self.assertEqual(self.launch().ask("shutdown")["error"]["code"], -32002)
        self.client.initialize()
        self.assertEqual(self.client.ask("initialize")["error"]["code"], -32600)
        self.assertIsNone(self.client.request("shutdown"))
        self.assertEqual(self.client.ask("shutdown")["error"]["code"], -32600)
        self.client.notify("exit")
        self.assertEqual(self.client.process.wait(), 0)
        self.start()
        self.client.notify("exit")
        self.assertEqual(self.client.process.wait(), 1)
        self.assertEqual(self.run_program(EMEND, "lsp", status=1), "")

    def test_malformed_messages_get_errors(self):
        self.start()
        self.open("a.txt", "wrod")
        completion = {"id": 90, "method": "textDocument/completion"}
        for data, identifier, code in [
            (frame(b"{no"), None, -32700), (frame(b""), None, -32700),
            (frame(b"[" * 100_000), None, -32700),
            (frame(b"[" * 100 + b"]" * 100), None, -32600),
            (b"Content-Type: x\r\n\r\n{}", None, -32700),
            (b"Content-Length: -1\r\n\r\n", None, -32700),
            (b"Content-Length: 99999999999\r\n\r\n", None, -32700),
            (b'Content-Length: 3\r\n\r\n{"id": 1}', None, -32700),
            (frame(b"7"), None, -32600), (encode({"id": 90}), 90, -32600),
            (encode({"id": [], "method": "shutdown"}), None, -32600),
            (encode({"id": 90, "method": "nothing"}), 90, -32601),
            (encode({**completion, "params": 7}), 90, -32602),
            (encode({**completion, "params": {"textDocument": {"uri": "file:///no"}}}), 90, -32602),
            (encode({**completion, "params": {"textDocument": {"uri": self.uri},
                                              "position": {"line": -1}}}), 90, -32602),
            (encode(completion) + encode({"method": "$/cancelRequest", "params": {"id": 90}}),
             90, -32800),
        ]:
            with self.subTest(data[:80]):
                self.client.write(data)
                self.assertEqual(self.client.response(identifier)["error"]["code"], code)
        self.client.send(change_message(self.uri, 2, {"range": 7, "text": ""}))
        self.assertIn("range.start.line", self.take("window/logMessage")["params"]["message"])
        for byte in encode(change_message(self.uri, 3, {"text": "anothr"})).replace(b"\r", b""):
            self.client.write(bytes([byte]))
        self.expect(["anothr"], version=3)

    def test_invalid_text_keeps_its_width(self):
        self.start()
        self.open("a.txt", "")
        body = json.dumps(change_message(self.uri, 2, {"text": "\ud83d @ 😀 \\ud800 wrod"}))
        self.client.write(frame(body.encode().replace(b"@", b"\xff")))
        self.assertEqual(self.expect(["wrod"], version=2)[0]["range"], span(0, 14, 18))

    def test_a_client_that_does_not_read_is_not_locked_out(self):
        self.start()
        self.open("a.txt", "Zorblax\n" * 25_000)
        self.assertEqual(len(self.client.diagnostics(self.uri)), 20_000)
        self.assertIn("first 20000", self.take("window/showMessage")["params"]["message"])
        space = {"range": span(0, 0, 0), "text": " "}
        for version in range(2, 2000):
            self.client.send(change_message(self.uri, version, space))
        self.client.send(change_message(self.uri, 2000, {"text": "wrod"}))
        self.expect(["wrod"], version=2000)
