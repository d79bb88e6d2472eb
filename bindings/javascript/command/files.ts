// Mends the places where Emscripten's bridge to Node's files differs from POSIX.

import { fstatSync } from "node:fs";

import type { Host } from "./host";
import { isWindows, toModulePath, toNodePath } from "./paths";

const EAGAIN = 6; // Emscripten has WASI's numbers.
const PAUSE_MILLISECONDS = 2;
const TAKE_PATHS = "lookupPath stat open mkdir rmdir readdir unlink rename readlink chmod chdir";

interface Stream {
  nfd: number;
  seekable: boolean;
}

type Operation = (...values: unknown[]) => unknown;
export type FileSystem = Record<string, Operation>;

export function adaptFiles(files: FileSystem, host: Host): void {
  const wrap = (name: string, wrapper: (original: Operation, values: unknown[]) => unknown) => {
    const original = files[name] as Operation;
    files[name] = (...values) => wrapper(original, values);
  };

  // It takes every file for seekable, so a named pipe or <(command) could not be read.
  wrap("open", (open, values) => {
    const stream = open(...values) as Stream;
    const status = fstatSync(stream.nfd);
    stream.seekable = status.isFile() || status.isDirectory();
    return stream;
  });

  // Its poll() never waits, and another process may have made a shared pipe non-blocking.
  for (const name of ["read", "write"]) {
    wrap(name, (move, values) => {
      for (;;) {
        try {
          return move(...values);
        } catch (error) {
          if ((error as { errno?: number }).errno !== EAGAIN) throw error;
          host.sleep(PAUSE_MILLISECONDS);
        }
      }
    });
  }

  if (!isWindows) return;
  for (const name of TAKE_PATHS.split(" ")) {
    wrap(name, (call, values) =>
      call(...values.map((value) => (typeof value === "string" ? toNodePath(value) : value))),
    );
  }
  for (const name of ["cwd", "readlink"]) {
    wrap(name, (call, values) => toModulePath(call(...values) as string));
  }
}
