// Drives the server with the protocol library that VS Code's client is built on.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test, type TestContext } from "node:test";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";

import { findProgram, findServer } from "../src/program";

const program = process.env.EMEND_PROGRAM ?? "../../build/bin/emend";
const folder = mkdtempSync(join(tmpdir(), "emend-"));
after(() => rmSync(folder, { recursive: true }));

const uri = pathToFileURL(join(folder, "café notes.md")).href;
const text = "😀 A café will recieve the Zorblax colour.\n";

function rangeOf(word: string): lsp.Range {
  return lsp.Range.create(0, text.indexOf(word), 0, text.indexOf(word) + word.length);
}

async function openSession(context: TestContext, settings: object) {
  const env = { ...process.env, XDG_CONFIG_HOME: join(folder, "config") };
  const child = spawn(await findProgram(program), ["lsp"], { env });
  const connection = lsp.createProtocolConnection(child.stdout, child.stdin);
  context.after(() => {
    connection.dispose();
    child.kill();
  });
  connection.onRequest(lsp.ConfigurationRequest.type, ({ items }) => items.map(() => settings));
  connection.listen();

  /** The next diagnostics that are about exactly these words. */
  const diagnosticsOf = (...words: string[]) =>
    new Promise<lsp.Diagnostic[]>((resolve) => {
      connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ diagnostics }) => {
        if (diagnostics.map(({ message }) => message.split('"')[1]).join() === words.join()) {
          resolve(diagnostics);
        }
      });
    });

  await connection.sendRequest(lsp.InitializeRequest.type, {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {
      general: { positionEncodings: ["utf-16"] },
      textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
      workspace: { applyEdit: true, configuration: true, workspaceEdit: { documentChanges: true } },
    },
  });
  await connection.sendNotification(lsp.InitializedNotification.type, {});
  const open = () =>
    connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
      textDocument: { uri, languageId: "markdown", version: 1, text },
    });
  const actionsAt = async (range: lsp.Range) =>
    (await connection.sendRequest(lsp.CodeActionRequest.type, {
      textDocument: { uri },
      range,
      context: { diagnostics: [] },
    })) as lsp.CodeAction[];
  return { connection, diagnosticsOf, open, actionsAt };
}

void test("a typo is found and mended, and a word is added", { timeout: 30_000 }, async (context) => {
  const { connection, diagnosticsOf, open, actionsAt } = await openSession(context, {});
  const [found] = await Promise.all([diagnosticsOf("recieve", "Zorblax", "colour"), open()]);
  assert.deepEqual(found[0]?.range, rangeOf("recieve"));
  assert.equal(found[0].severity, lsp.DiagnosticSeverity.Warning);

  const [fix] = await actionsAt(rangeOf("recieve"));
  assert.deepEqual(fix?.edit?.documentChanges, [
    { textDocument: { uri, version: 1 }, edits: [{ range: rangeOf("recieve"), newText: "receive" }] },
  ]);
  await Promise.all([
    diagnosticsOf("Zorblax", "colour"),
    connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri, version: 2 },
      contentChanges: [{ range: rangeOf("recieve"), text: "receive" }],
    }),
  ]);

  const actions = await actionsAt(rangeOf("Zorblax"));
  const add = actions.find(({ command }) => command?.command === "emend.addToUserWords")?.command;
  assert.ok(add);
  await Promise.all([
    diagnosticsOf("colour"),
    connection.sendRequest(lsp.ExecuteCommandRequest.type, add),
  ]);
});

void test("a new server has the word, and heeds the language", { timeout: 30_000 }, async (context) => {
  const { diagnosticsOf, open } = await openSession(context, { language: "en_GB" });
  const [found] = await Promise.all([diagnosticsOf("recieve"), open()]);
  assert.deepEqual(found[0]?.range, rangeOf("recieve"));
});

void test("a missing or wrong program gives one helpful message", async () => {
  for (const wrong of [join(folder, "absent"), process.execPath]) {
    await assert.rejects(findProgram(wrong), /Install Emend, or name the program in emend\.path/);
  }
});

void test("the bundled server stands in only for an absent default", async (context) => {
  const path = process.env.PATH;
  context.after(() => void (process.env.PATH = path));
  const native = await findServer(program, __filename);
  assert.deepEqual(native, { command: program, args: ["lsp"] });
  process.env.PATH = folder;
  assert.deepEqual((await findServer("emend", __filename)).args, [__filename, "lsp"]);
  await assert.rejects(findServer("my-emend", __filename), /Cannot run "my-emend"/);
  await assert.rejects(findServer("emend", join(folder, "absent")), /Cannot run "emend"/);
});
