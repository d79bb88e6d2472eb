// Standard input for the language server. The server runs in a worker, where it can wait with a
// time limit, while the main thread reads for it.

import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";

export interface QueueEnd {
  port: MessagePort;
  /** Its one element counts the messages sent. A message is bytes, or null for the end. */
  sent: Int32Array;
}

export function forwardStandardInput(): QueueEnd {
  const { port1, port2 } = new MessageChannel();
  const sent = new Int32Array(new SharedArrayBuffer(4));
  const send = (bytes: Uint8Array | null): void => {
    port1.postMessage(bytes);
    Atomics.add(sent, 0, 1);
    Atomics.notify(sent, 0);
  };
  process.stdin.on("data", send);
  process.stdin.on("end", () => send(null));
  process.stdin.on("error", () => send(null));
  return { port: port2, sent };
}

export class InputQueue {
  #received = 0;
  #next?: Uint8Array | null;

  constructor(private readonly end: QueueEnd) {}

  /** The size of the next piece, 0 if none came in time, or -1 at the end. */
  wait(milliseconds: number): number {
    if (this.#next === undefined) {
      Atomics.wait(this.end.sent, 0, this.#received, milliseconds < 0 ? Infinity : milliseconds);
      if (Atomics.load(this.end.sent, 0) === this.#received) return 0;
      this.#next = receiveMessageOnPort(this.end.port)?.message as Uint8Array | null;
      this.#received = (this.#received + 1) | 0;
    }
    return this.#next?.length ?? -1;
  }

  take(bytes: Uint8Array): void {
    if (this.#next) bytes.set(this.#next);
    this.#next = undefined;
  }
}
