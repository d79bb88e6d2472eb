"""A small client of the Language Server Protocol, for the benchmarks and the tests."""

import json
import os
import select
import subprocess
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

Message = dict[str, Any]

PATIENCE_SECONDS = 60
USUAL_CAPABILITIES = {
    "workspace": {"applyEdit": True},
    "textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {
        "valueSet": ["quickfix", "source"]}}}}}


def frame(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def encode(message: Message) -> bytes:
    return frame(json.dumps({"jsonrpc": "2.0", **message}, ensure_ascii=False).encode())


def span(line: int, start: int, end: int) -> Message:
    return {"start": {"line": line, "character": start}, "end": {"line": line, "character": end}}


def change_message(uri: str, version: int, *changes: Message) -> Message:
    return {"method": "textDocument/didChange", "params": {
        "textDocument": {"uri": uri, "version": version}, "contentChanges": changes}}


class Client:
    def __init__(self, command: Sequence[str | Path], environment: Mapping[str, str] | None = None):
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        env=environment)
        assert self.process.stdin and self.process.stdout
        self.input, self.output = self.process.stdin, self.process.stdout
        self.unread = bytearray()
        self.passed_over: list[Message] = []  # Arrived while another message was awaited.
        self.last_id = 0

    def stop(self) -> None:
        self.process.kill()
        self.process.communicate()

    def write(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def send(self, message: Message) -> None:
        self.write(encode(message))

    def notify(self, method: str, **parameters: Any) -> None:
        self.send({"method": method, "params": parameters})

    def read_more(self) -> None:
        is_ready = select.select([self.output], [], [], PATIENCE_SECONDS)[0]
        data = os.read(self.output.fileno(), 1 << 20) if is_ready else b""
        if not data:
            raise RuntimeError(f"the server is silent after {self.passed_over[-5:]}")
        self.unread += data

    def receive(self) -> Message:
        while b"\r\n\r\n" not in self.unread:
            self.read_more()
        start = self.unread.index(b"\r\n\r\n") + 4
        end = start + int(self.unread[:start].split(b":")[1])
        while len(self.unread) < end:
            self.read_more()
        message: Message = json.loads(self.unread[start:end])
        del self.unread[:end]
        return message

    def wait_for(self, is_wanted: Callable[[Message], bool]) -> Message:
        for index, message in enumerate(self.passed_over):
            if is_wanted(message):
                return self.passed_over.pop(index)
        while not is_wanted(message := self.receive()):
            self.passed_over.append(message)
        return message

    def response(self, identifier: int | None) -> Message:
        return self.wait_for(lambda found: "method" not in found and found["id"] == identifier)

    def ask(self, method: str, **parameters: Any) -> Message:
        self.last_id += 1
        self.send({"id": self.last_id, "method": method, "params": parameters})
        return self.response(self.last_id)

    def request(self, method: str, **parameters: Any) -> Any:
        response = self.ask(method, **parameters)
        if "error" in response:
            raise RuntimeError(f"{method}: {response['error']}")
        return response["result"]

    def initialize(self, **parameters: Any) -> Any:
        result = self.request("initialize", **{"capabilities": USUAL_CAPABILITIES, **parameters})
        self.notify("initialized")
        return result["capabilities"]

    def open(self, uri: str, text: str, language: str = "") -> None:
        self.notify("textDocument/didOpen",
                    textDocument={"uri": uri, "languageId": language, "version": 1, "text": text})

    def diagnostics(self, uri: str, version: int | None = 1) -> Any:
        """The next that are published for that version."""
        return self.wait_for(lambda found: found.get("method") == "textDocument/publishDiagnostics"
                             and found["params"]["uri"] == uri
                             and found["params"].get("version") == version)["params"]["diagnostics"]
