// What the command needs of Node besides files. engine/platform/wasm/host.js calls it.

import { fsyncSync } from "node:fs";
import type { ReadStream } from "node:tty";

import type { InputQueue } from "./input-queue";
import { toNodePath } from "./paths";

// Loaded on first use, since each module of Node adds to the time of every start.
/* eslint-disable @typescript-eslint/no-require-imports */
const tty = () => require("node:tty") as typeof import("node:tty");
const children = () => require("node:child_process") as typeof import("node:child_process");
/* eslint-enable @typescript-eslint/no-require-imports */

interface Run {
  /** A name such as ENOENT, if the program did not start or printed too much. */
  error?: string;
  succeeded: boolean;
  output: Uint8Array;
  errors: Uint8Array;
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export class Host {
  readonly processId = process.pid;
  #terminal?: ReadStream;

  /** Only the language server has a queue. */
  constructor(private readonly queue?: InputQueue) {}

  isTerminal(stream: number): boolean {
    return tty().isatty(stream);
  }

  setRawInput(isRaw: boolean): void {
    if (this.isTerminal(0)) (this.#terminal ??= new (tty().ReadStream)(0)).setRawMode(isRaw);
  }

  sleep(milliseconds: number): void {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  }

  waitForInput(milliseconds: number): number {
    return this.queue?.wait(milliseconds) ?? -1;
  }

  takeInput(bytes: Uint8Array): void {
    this.queue?.take(bytes);
  }

  sync(descriptor: number): boolean {
    try {
      fsyncSync(descriptor);
      return true;
    } catch {
      return false;
    }
  }

  hasProcessEnded(id: number): boolean {
    try {
      return !process.kill(id, 0);
    } catch (error) {
      return errorCode(error) === "ESRCH";
    }
  }

  run([program = "", ...words]: string[], variables: string[], maxBuffer: number): Run {
    const env = { ...process.env };
    for (const variable of variables) {
      const equals = variable.indexOf("=");
      env[variable.slice(0, equals)] = variable.slice(equals + 1);
    }
    const { error, status, stdout, stderr } = children().spawnSync(program, words.map(toNodePath), {
      env,
      maxBuffer,
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    return { error: errorCode(error), succeeded: status === 0, output: stdout, errors: stderr };
  }
}
