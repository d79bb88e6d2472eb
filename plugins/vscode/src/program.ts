import { execFile } from "node:child_process";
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
