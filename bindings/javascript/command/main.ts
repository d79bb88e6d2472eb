// The `emend` command of the npm package. It is bundled into bin/emend.cjs.

import { existsSync, readFileSync, writeSync } from "node:fs";
import { delimiter, join } from "node:path";

import { adaptFiles, type FileSystem } from "./files";
import { Host } from "./host";
import type { InputQueue, QueueEnd } from "./input-queue";
import { isWindows, toModulePath } from "./paths";

const EXIT_ERROR = 2;
const SERVER_STACK_MEGABYTES = 16;

interface CommandModule {
  ENV: Record<string, string | undefined>;
  FS: FileSystem;
  callMain(words: string[]): number;
}

function environment(): Record<string, string | undefined> {
  const variables = { ...process.env, EMEND_OWN_BINARY: toModulePath(__filename) };
  if (!isWindows) return variables;
  const { env } = process;
  const folders = {
    HOME: env.HOME ?? env.USERPROFILE,
    XDG_CACHE_HOME: env.XDG_CACHE_HOME ?? env.LOCALAPPDATA,
    XDG_CONFIG_HOME: env.XDG_CONFIG_HOME ?? env.APPDATA,
    XDG_DATA_HOME: env.XDG_DATA_HOME ?? env.APPDATA,
  };
  const converted = Object.entries(folders).map(([name, path]) => [name, toModulePath(path ?? "")]);
  // A list is parted at colons, so its folders lose their drive and mean the current one.
  for (const name of ["DICPATH", "EMEND_DATA_PATH"]) {
    const paths = (env[name] ?? "").split(delimiter).map((path) => path.replace(/^[a-z]:/i, ""));
    converted.push([name, paths.map(toModulePath).join(":")]);
  }
  return { ...variables, ...(Object.fromEntries(converted) as Record<string, string>) };
}

async function runCommand(words: string[], queue?: InputQueue): Promise<number> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const create = require(join(__dirname, "command.cjs")) as (
    settings: object,
  ) => Promise<CommandModule>;
  const compiled = new WebAssembly.Module(readFileSync(join(__dirname, "command.wasm")));
  const host = new Host(queue);
  const settings = {
    host,
    instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void) {
      // The constructors that the module runs next read the environment.
      Object.assign((settings as unknown as CommandModule).ENV, environment());
      done(new WebAssembly.Instance(compiled, imports));
    },
  };
  const command = await create(settings);
  adaptFiles(command.FS, host);
  // An argument with a backslash may be a pattern, so only a sure path is converted.
  const isPath = (word: string) => isWindows && (/^[a-z]:[\\/]/i.test(word) || existsSync(word));
  return command.callMain(words.map((word) => (isPath(word) ? toModulePath(word) : word)));
}

async function serve(words: string[]): Promise<number> {
  const threads = await import("node:worker_threads");
  const { forwardStandardInput, InputQueue } = await import("./input-queue");
  if (!threads.isMainThread) return runCommand(words, new InputQueue(threads.workerData as QueueEnd));
  const end = forwardStandardInput();
  const worker = new threads.Worker(__filename, {
    argv: words,
    workerData: end,
    transferList: [end.port],
    resourceLimits: { stackSizeMb: SERVER_STACK_MEGABYTES },
    // The worker writes to the descriptors itself. Node's streams would make them non-blocking.
    stdout: true,
    stderr: true,
  });
  return new Promise((resolve, reject) => worker.on("exit", resolve).on("error", reject));
}

const words = process.argv.slice(2);
(words[0] === "lsp" ? serve(words) : runCommand(words)).then(
  (status) => process.exit(status),
  (error: unknown) => {
    writeSync(2, `emend: ${error instanceof Error ? error.message : String(error)}\n`);
    process.exit(EXIT_ERROR);
  },
);
