// Calls into the C API. native/CMakeLists.txt exports each function whose name is quoted in src/.

import { codeOfStatus, EmendError } from "./error.js";
import create, { type LibraryModule } from "./library.js";
import { loadBytes, type LoadOptions } from "./load.js";

export type Pointer = number;
/** A string is passed as UTF-8, followed by its size. So are bytes. */
type Argument = number | bigint | string | Uint8Array | Name;

/** A string that is passed with a NUL at its end, and no size. */
export class Name {
  constructor(readonly text: string) {
    if (requireText(text, "a name").includes("\0")) throw new RangeError("a name cannot hold NUL");
  }
}

export function requireText(value: string, what: string): string {
  if (typeof value !== "string") throw new TypeError(`${what} must be a string`);
  return value;
}

export function requireCount(value: number, what: string): number {
  if (value !== Infinity && !(Number.isInteger(value) && value >= 0)) {
    throw new RangeError(`${what} must be a whole number, 0 or more`);
  }
  return Math.min(value, 2 ** 31 - 1);
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function utf8Size(text: string): number {
  return encoder.encode(text).length;
}

export class Engine {
  readonly #module: LibraryModule;
  /** Where a function stores its result. */
  readonly #result: Pointer;
  readonly #owned = new FinalizationRegistry<[string, Pointer]>(([free, handle]) =>
    this.call(free, handle),
  );
  #files = 0;

  constructor(module: LibraryModule) {
    this.#module = module;
    this.#result = module._malloc(8);
  }

  call(name: string, ...values: Argument[]): number {
    const copies: Pointer[] = [];
    const copy = (bytes: Uint8Array): Pointer => {
      const pointer = this.#module._malloc(bytes.length + 1);
      if (!pointer) throw new EmendError("out-of-memory", "out of memory");
      copies.push(pointer);
      this.#module.HEAPU8.set(bytes, pointer);
      this.#module.HEAPU8[pointer + bytes.length] = 0;
      return pointer;
    };
    try {
      const passed = values.flatMap((value): (number | bigint)[] => {
        if (typeof value === "number" || typeof value === "bigint") return [value];
        if (value instanceof Name) return [copy(encoder.encode(value.text))];
        const bytes = typeof value === "string" ? encoder.encode(value) : value;
        return [copy(bytes), bytes.length];
      });
      const run = Reflect.get(this.#module, `_${name}`) as (...values: unknown[]) => number;
      return run(...passed);
    } finally {
      for (const pointer of copies) this.#module._free(pointer);
    }
  }

  /** Calls a function that returns a status, and throws its error. */
  require(name: string, ...values: Argument[]): void {
    const status = this.call(name, ...values);
    if (status) throw new EmendError(codeOfStatus(status), this.text(this.call("emend_last_error")));
  }

  /** As require(), for a function that stores a result through its last argument. */
  make(name: string, ...values: Argument[]): number {
    this.require(name, ...values, this.#result);
    return this.field(this.#result, 0);
  }

  /** Frees `handle` once `owner` has been collected. */
  own(owner: object, handle: Pointer, free: string): Pointer {
    this.#owned.register(owner, [free, handle]);
    return handle;
  }

  /** Frees `handle` after `use`. */
  using<Result>(handle: Pointer, free: string, use: (handle: Pointer) => Result): Result {
    try {
      return use(handle);
    } finally {
      this.call(free, handle);
    }
  }

  /** Gives `use` a path, without its extension, where these files are for that time. */
  withFiles<Result>(files: Record<string, Uint8Array>, use: (stem: string) => Result): Result {
    const stem = `/tmp/dictionary-${this.#files++}`;
    for (const [extension, bytes] of Object.entries(files)) {
      this.#module.FS.writeFile(`${stem}.${extension}`, bytes, { canOwn: true });
    }
    try {
      return use(stem);
    } finally {
      for (const extension of Object.keys(files)) this.#module.FS.unlink(`${stem}.${extension}`);
    }
  }

  /** The 32-bit field at that index of a structure. */
  field(structure: Pointer, index: number): number {
    return this.#module.HEAPU32[structure / 4 + index] ?? 0;
  }

  view(structure: Pointer): DataView {
    return new DataView(this.#module.HEAPU8.buffer, structure);
  }

  /** Without a size, up to its NUL. */
  text(start: Pointer, size?: number): string {
    const memory = this.#module.HEAPU8;
    return decoder.decode(
      memory.subarray(start, size === undefined ? memory.indexOf(0, start) : start + size),
    );
  }

  /** Copies what a function returns, which stores its size through its last argument. */
  bytes(name: string, ...values: Argument[]): Uint8Array {
    const start = this.call(name, ...values, this.#result);
    return this.#module.HEAPU8.slice(start, start + this.field(this.#result, 0));
  }

  words(words: Pointer): string[] {
    return Array.from({ length: this.call("emend_words_count", words) }, (_, index) =>
      decoder.decode(this.bytes("emend_words_text", words, index)),
    );
  }

  /** Calls a function that makes an emend_words. */
  makeWords(name: string, ...values: Argument[]): string[] {
    return this.using(this.make(name, ...values), "emend_words_free", (words) => this.words(words));
  }
}

export interface EngineOptions extends LoadOptions {
  /** Where library.wasm is, if not beside this module. It may be gzipped. */
  url?: URL | string;
}

let loading: Promise<Engine> | undefined;

async function start(options: EngineOptions): Promise<Engine> {
  const url = options.url ?? new URL("./library.wasm", import.meta.url);
  const compiled = await WebAssembly.compile(await loadBytes(url, options)).catch((cause) => {
    if (cause instanceof EmendError) throw cause;
    const reason = "it is damaged, or needs a newer browser or Node";
    throw new EmendError("unsupported", `${String(url)}: cannot start: ${reason}`, { cause });
  });
  const module = await new Promise<LibraryModule>((resolve, reject) => {
    create({
      instantiateWasm: (imports, done) =>
        void WebAssembly.instantiate(compiled, imports).then(done, reject),
    }).then(resolve, reject);
  });
  return new Engine(module);
}

/** There is one engine. After a failure, the next call tries again. */
export function engine(options: EngineOptions = {}): Promise<Engine> {
  return (loading ??= start(options).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}
