// An extension that uses Emend's inside VS Code. tests/editors/test_code_server.py starts the editor.

import assert from "node:assert/strict";
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import * as vscode from "vscode";

const PATIENCE_MILLISECONDS = 20_000;
const { commands, languages, window, workspace } = vscode;

const pathOf = (name: string) => join(homedir(), "work", name);
const stored = (name: string) => readFileSync(pathOf(name), "utf8");

async function eventually<Result>(check: () => Result | Promise<Result>) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await setTimeout(50);
  }
}

async function open(name: string, text: string) {
  writeFileSync(pathOf(name), text);
  return (await window.showTextDocument(vscode.Uri.file(pathOf(name)))).document;
}

/** Waits until exactly these words are underlined. */
async function underlined(document: vscode.TextDocument, ...words: string[]) {
  const marks = () => languages.getDiagnostics(document.uri);
  await eventually(() => assert.deepEqual(marks().map(({ range }) => document.getText(range)), words));
  return marks();
}

async function quickFix(document: vscode.TextDocument, word: string, title: RegExp) {
  const place = document.positionAt(document.getText().indexOf(word));
  // The editor drops the answer while other extensions are still starting.
  const action = await eventually(async () => {
    const actions = await commands.executeCommand<vscode.CodeAction[]>(
      "vscode.executeCodeActionProvider",
      document.uri,
      new vscode.Range(place, place),
    );
    return actions.find((offered) => title.test(offered.title)) ?? assert.fail(`no ${title.source}`);
  });
  if (action.edit) assert.ok(await workspace.applyEdit(action.edit));
  if (action.command) {
    await commands.executeCommand(action.command.command, ...(action.command.arguments as unknown[]));
  }
}

async function withSetting(name: string, value: unknown, run: () => Promise<unknown>) {
  await workspace.getConfiguration().update(name, value, true);
  try {
    await run();
  } finally {
    await workspace.getConfiguration().update(name, undefined, true);
  }
}

const scenarios = {
  async mendsATypoAndKeepsAWord() {
    const text = "😀 A café will recieve the Zorblax `codde` today.\n";
    const document = await open("my café.md", text);
    const marks = await underlined(document, "recieve", "Zorblax");
    assert.deepEqual(
      marks.map(({ severity }) => severity),
      [vscode.DiagnosticSeverity.Warning, vscode.DiagnosticSeverity.Hint],
    );
    await quickFix(document, "recieve", /\breceive\b/);
    await underlined(document, "Zorblax");
    await quickFix(document, "Zorblax", /^Add .* user/);
    await underlined(document);
    await document.save();
    assert.equal(stored("my café.md"), text.replace("recieve", "receive"));
    assert.equal(stored("../config/emend/words.txt"), "Zorblax\n");
  },

  async followsTypingInANewDocument() {
    const document = await workspace.openTextDocument({ language: "python" });
    const editor = await window.showTextDocument(document);
    for (const text of ["quuxlorb = 1  # 😀 It is definately", " mispelled.\n"]) {
      await editor.edit((edit) => edit.insert(document.positionAt(document.getText().length), text));
    }
    await underlined(document, "definately", "mispelled");
    await commands.executeCommand("undo");
    await underlined(document, "definately");
  },

  async completesAfterATypo() {
    const document = await open("complete.txt", "We will recie");
    await window.showTextDocument(document, { selection: new vscode.Range(0, 13, 0, 13) });
    await underlined(document, "recie");
    // Through the widget, which drops what does not match the letters typed.
    await commands.executeCommand("editor.action.triggerSuggest");
    await eventually(async () => {
      await commands.executeCommand("acceptSelectedSuggestion");
      assert.equal(document.getText(), "We will receive");
    });
  },

  async fixesAllAndKeepsTheOtherBytes() {
    const document = await open("crlf.txt", "\ufeffThe café will recieve it.\r\nIt is definately here.\r\n");
    await underlined(document, "recieve", "definately");
    await commands.executeCommand("emend.fixDocument");
    await underlined(document);
    await document.save();
    assert.equal(stored("crlf.txt"), "\ufeffThe café will receive it.\r\nIt is definitely here.\r\n");
  },

  async fixesOnSaving() {
    const document = await open("saved.md", "We will recieve it.\n");
    await underlined(document, "recieve");
    await withSetting("editor.codeActionsOnSave", { "source.fixAll.emend": "explicit" }, async () => {
      await commands.executeCommand("workbench.action.files.save");
      await eventually(() => assert.equal(stored("saved.md"), "We will receive it.\n"));
    });
  },

  async checksTheCellsOfANotebook() {
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Markup, "We recieve `codde`.", "markdown");
    const notebook = await workspace.openNotebookDocument("jupyter-notebook", new vscode.NotebookData([cell]));
    await underlined(notebook.cellAt(0).document, "recieve");
  },

  async checksTheCommitBox() {
    const { inputBox } = vscode.scm.createSourceControl("driver", "Driver");
    inputBox.value = "Recieve it\n\nSigned-off-by: Quuxlorb Blorf <q@example.org>";
    await commands.executeCommand("workbench.view.scm");
    const box = await eventually(
      () => workspace.textDocuments.find(({ uri }) => uri.scheme === "vscode-scm") ?? assert.fail("no box"),
    );
    await underlined(box, "Recieve");
  },

  async heedsTheSettings() {
    const document = await open("settings.txt", "We recieve the colour of Quuxlorb.\n");
    await underlined(document, "recieve", "colour", "Quuxlorb");
    await withSetting("emend.language", "en_GB", async () => {
      await underlined(document, "recieve", "Quuxlorb");
      await withSetting("emend.onlyTypos", true, () => underlined(document, "recieve"));
    });
    await underlined(document, "recieve", "colour", "Quuxlorb");
  },

  async recoversFromAMissingProgram() {
    const document = await open("path.txt", "We recieve it.\n");
    await underlined(document, "recieve");
    await withSetting("emend.path", "~/absent", () => underlined(document));
    await underlined(document, "recieve");
    await commands.executeCommand("emend.restart");
    await underlined(document, "recieve");
    await commands.executeCommand("emend.fixDocument");
    await underlined(document);
  },

  async startsAProjectForItsFirstWord() {
    const document = await open("project.txt", "The home of Quuxlorb.\n");
    await underlined(document, "Quuxlorb");
    await quickFix(document, "Quuxlorb", /^Add .* project/);
    await underlined(document);
    assert.ok(existsSync(pathOf("emend.toml")));
    assert.equal(stored("emend-words.txt"), "Quuxlorb\n");
  },
};

async function play() {
  for (const [name, scenario] of Object.entries(scenarios)) {
    const outcome = await scenario().then(() => "passed", String);
    appendFileSync(pathOf("../outcomes.log"), `${name}: ${outcome}\n`);
  }
  writeFileSync(pathOf("../done"), "");
}

export function activate() {
  void play();
}
