import { engine } from "./engine.js";
import type { LoadOptions } from "./load.js";

export { Checker } from "./checker.js";
export type { CheckOptions, CompleteOptions, Finding, SuggestOptions } from "./checker.js";
export { type Bytes, Dictionary, type EnglishOptions } from "./dictionary.js";
export { Entries, type Entry, type Match } from "./entries.js";
export { EmendError, type ErrorCode } from "./error.js";
export type { LoadOptions };

/**
 * Loads the engine, which otherwise happens with the first dictionary or entries. Call it first to
 * follow its progress, or to give the `url` of library.wasm, which may be gzipped.
 */
export async function loadEngine(options: LoadOptions & { url?: URL | string } = {}): Promise<void> {
  await engine(options);
}
