import { type Bytes, toBytes } from "./dictionary.js";
import { type Engine, engine, type Pointer, requireCount, requireText } from "./engine.js";
import { indexer } from "./offsets.js";

// Where the members of emend_hit are, in bytes. native/layout.cpp holds them to the header.
const HIT = { id: 0, weight: 8, score: 16, text: 24, textSize: 28, spans: 32, spanCount: 36 };

export interface Entry {
  text: string;
  /** A whole number. The default is the entry's index in the list. */
  id?: number;
  /** Of entries that match equally well, the heavier comes first. The default is 0. */
  weight?: number;
}

export interface Match extends Required<Entry> {
  /** Above 0 and at most 1. Compare it only with those of the same query. */
  score: number;
  /** What to highlight: the arguments for `text.slice()`, in order. */
  ranges: [start: number, end: number][];
}

function requireId(id: number): bigint {
  if (!Number.isSafeInteger(id) || id < 0) throw new RangeError("id must be a whole number, 0 or more");
  return BigInt(id);
}

/** What a search box chooses from: titles, names or commands. */
export class Entries {
  readonly #engine: Engine;
  /** @internal */
  readonly handle: Pointer;

  private constructor(loaded: unknown, handle: number) {
    this.#engine = loaded as Engine;
    this.handle = this.#engine.own(this, handle, "emend_index_free");
  }

  static async from(list: Iterable<string | Entry>): Promise<Entries> {
    const loaded = await engine();
    const entries = new Entries(loaded, loaded.make("emend_index_new"));
    let index = 0;
    for (const item of list) {
      const entry = typeof item === "string" ? { text: item } : item;
      entries.set({ ...entry, id: entry.id ?? index });
      index++;
    }
    loaded.require("emend_index_prepare", entries.handle);
    return entries;
  }

  /** Opens the content of an .emx file, as `emend index` and toBytes() make them. */
  static async fromBytes(bytes: Bytes): Promise<Entries> {
    const loaded = await engine();
    return new Entries(loaded, loaded.make("emend_index_open_memory", toBytes(bytes, "bytes"), 0));
  }

  get size(): number {
    return this.#engine.call("emend_index_count", this.handle);
  }

  /** Adds an entry, or replaces the one with that id. */
  set({ id, text, weight = 0 }: Entry & { id: number }): void {
    const values = [requireId(id), requireText(text, "text"), +weight];
    this.#engine.require("emend_index_add", this.handle, ...values);
  }

  /** Returns whether there was an entry with that id. */
  delete(id: number): boolean {
    return this.#engine.call("emend_index_remove", this.handle, requireId(id)) === 0;
  }

  /** The best entries for words in any order, with typos, the last perhaps unfinished. */
  match(query: string, { limit = 10 }: { limit?: number } = {}): Match[] {
    const engine = this.#engine;
    const values = [this.handle, requireText(query, "query"), requireCount(limit, "limit")];
    return engine.using(engine.make("emend_index_match", ...values), "emend_hits_free", (hits) =>
      Array.from({ length: engine.call("emend_hits_count", hits) }, (_, position) => {
        const hit = engine.view(engine.call("emend_hits_get", hits, position));
        const text = engine.text(hit.getUint32(HIT.text, true), hit.getUint32(HIT.textSize, true));
        const indexOf = indexer(text);
        const bound = (index: number) => indexOf(engine.field(hit.getUint32(HIT.spans, true), index));
        return {
          id: Number(hit.getBigUint64(HIT.id, true)),
          text,
          weight: hit.getFloat64(HIT.weight, true),
          score: hit.getFloat64(HIT.score, true),
          ranges: Array.from({ length: hit.getUint32(HIT.spanCount, true) }, (_, span) => [
            bound(2 * span),
            bound(2 * span + 1),
          ]),
        };
      }),
    );
  }

  /** The content of an .emx file, which opens faster than a long list is indexed. */
  toBytes(): Uint8Array {
    const engine = this.#engine;
    return engine.using(engine.make("emend_index_save_memory", this.handle), "emend_bytes_free", (bytes) =>
      engine.bytes("emend_bytes_data", bytes),
    );
  }
}
