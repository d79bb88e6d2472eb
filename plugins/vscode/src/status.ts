import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

/** Shows in the status bar the languages that the active document is checked in. */
export function showLanguages(currentClient: () => LanguageClient | undefined): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("emend.languages", vscode.StatusBarAlignment.Right);
  item.name = "Emend";
  item.tooltip = "The languages that Emend checks this text in";
  item.command = { title: "", command: "workbench.action.openSettings", arguments: ["emend.language"] };

  let latest = 0;
  const update = async (): Promise<void> => {
    const turn = ++latest;
    const client = currentClient();
    const document = vscode.window.activeTextEditor?.document;
    let tags: string[] | null = null;
    if (document && client?.isRunning()) {
      const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
      // It fails for a document that is not checked, and with a server older than 1.1.
      tags = await client.sendRequest<string[]>("emend/languages", { textDocument }).catch(() => null);
    }
    if (turn !== latest) return;
    item.text = `$(book) ${tags?.join(", ") ?? ""}`;
    if (tags?.length) item.show();
    else item.hide();
  };

  return vscode.Disposable.from(
    item,
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.languages.onDidChangeDiagnostics(async ({ uris }) => {
      const active = vscode.window.activeTextEditor?.document.uri.toString();
      if (uris.some((uri) => uri.toString() === active)) await update();
    }),
  );
}
