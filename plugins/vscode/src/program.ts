import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { promisify } from "node:util";

const PROBE_TIMEOUT_MILLISECONDS = 10_000;

/** The program that the setting `emend.path` names. Rejects, saying why, if it is not Emend. */
export async function findProgram(setting: string): Promise<string> {
  const program = (setting.trim() || "emend").replace(/^~(?=\/)/, () => homedir());
  const version = await promisify(execFile)(program, ["--version"], {
    timeout: PROBE_TIMEOUT_MILLISECONDS,
  }).then(
    ({ stdout }) => stdout,
    () => "",
  );
  if (!version.startsWith("emend ")) {
    throw new Error(`Cannot run "${program}". Install Emend, or name the program in emend.path.`);
  }
  return program;
}

export interface Server {
  command: string;
  args: string[];
  options?: { env: NodeJS.ProcessEnv };
}

/**
 * How to start the language server: by a native `emend` if there is one, else by `bundled`, the
 * command as WebAssembly. A program that the user has named is never replaced.
 */
export async function findServer(setting: string, bundled: string): Promise<Server> {
  try {
    return { command: await findProgram(setting), args: ["lsp"] };
  } catch (error) {
    if (!["", "emend"].includes(setting.trim()) || !existsSync(bundled)) throw error;
    // The editor's own Node.js runs it.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    return { command: process.execPath, args: [bundled, "lsp"], options: { env } };
  }
}
