import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

import { findServer } from "./program";
import { showLanguages } from "./status";

// The places where people write, and not output panels or the old side of a diff.
const SCHEMES = ["file", "untitled", "vscode-notebook-cell", "vscode-scm"];

// Only the package that scripts/package makes has it.
const BUNDLED_COMMAND = "server/bin/emend.cjs";

let client: LanguageClient | undefined;
// Starts and stops take turns, so that quick changes of a setting leave one server.
let lastChange = Promise.resolve();

async function start(outputChannel: vscode.OutputChannel, bundled: string): Promise<void> {
  const setting = vscode.workspace.getConfiguration("emend").get("path", "");
  client = new LanguageClient(
    "emend",
    "Emend",
    await findServer(setting, bundled),
    {
      documentSelector: SCHEMES.map((scheme) => ({ scheme })),
      // The server then asks for the settings of each folder.
      initializationOptions: () => vscode.workspace.getConfiguration("emend"),
      synchronize: { configurationSection: "emend" },
      outputChannel,
    },
  );
  await client.start();
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.dispose();
  }
}

async function showFailure(error: unknown): Promise<void> {
  const message = error instanceof Error ? error.message : String(error);
  if (await vscode.window.showErrorMessage(`Emend: ${message}`, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "emend.path");
  }
}

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("Emend");
  const restart = (): Promise<void> =>
    (lastChange = lastChange
      .then(stop)
      .then(() => start(output, context.asAbsolutePath(BUNDLED_COMMAND)))
      .catch((error: unknown) => void showFailure(error)));

  context.subscriptions.push(
    output,
    showLanguages(() => client),
    vscode.commands.registerCommand("emend.restart", restart),
    vscode.commands.registerTextEditorCommand("emend.fixDocument", ({ document }) => {
      if (client?.isRunning()) {
        const uri = client.code2ProtocolConverter.asUri(document.uri);
        void vscode.commands.executeCommand("emend.fixAll", uri);
      }
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("emend.path")) {
        void restart();
      }
    }),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return lastChange.then(stop);
}
