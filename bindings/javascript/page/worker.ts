// Runs the engine, so that a long text never holds up typing.

import { Checker, Dictionary, Entries, loadEngine } from "../src/index.js";
import type { Reply, Request } from "./messages.js";

/** The size of the two files that the first check needs. scripts/package fills it in. */
declare const FIRST_DOWNLOAD_BYTES: number;

const addedWords: string[] = [];
let checker: Checker | undefined;
let countries: Entries | undefined;

const reply = (message: Reply): void => postMessage(message);
const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** The browser knows their names, so the page need carry no list. */
function countryNames(): Set<string> {
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const countries = codes.filter((code) => !/^(E[UZ]|QO|UN|X[AB]|ZZ)$/.test(code));
  return new Set(countries.flatMap((code) => names.of(code) ?? []).sort());
}

function use(dictionary: Dictionary): void {
  checker = new Checker(dictionary);
  for (const word of addedWords) checker.addWord(word);
}

async function load(): Promise<void> {
  const loaded = { engine: 0, dictionary: 0 };
  const following = (file: keyof typeof loaded) => (bytes: number) => {
    loaded[file] = bytes;
    reply({ type: "progress", fraction: (loaded.engine + loaded.dictionary) / FIRST_DOWNLOAD_BYTES });
  };
  const [, small] = await Promise.all([
    loadEngine({ url: "library.wasm.gz", onProgress: following("engine") }),
    Dictionary.fromUrl("en_US-small.emd.gz", { onProgress: following("dictionary") }),
  ]);
  use(small);
  countries = await Entries.from(countryNames());
  reply({ type: "ready", dictionary: "small" });
  try {
    use(await Dictionary.fromUrl("en_US.emd.gz"));
    reply({ type: "ready", dictionary: "whole" });
  } catch {
    reply({ type: "ready", dictionary: "only-small" });
  }
}

function check(text: string, format: string): Reply {
  try {
    return { type: "findings", text, findings: checker?.check(text, { format, suggestions: 4 }) ?? [] };
  } catch (error) {
    return { type: "findings", text, findings: [], error: messageOf(error) };
  }
}

onmessage = ({ data: request }: MessageEvent<Request>) => {
  if (request.type === "check") {
    reply(check(request.text, request.format));
  } else if (request.type === "match") {
    reply({ type: "matches", matches: countries?.match(request.query, { limit: 8 }) ?? [] });
  } else {
    try {
      checker?.addWord(request.word);
      addedWords.push(request.word);
    } catch {
      checker?.ignoreWord(request.word); // It is too long to be stored.
    }
  }
};

load().catch((error: unknown) => reply({ type: "failed", message: messageOf(error) }));
