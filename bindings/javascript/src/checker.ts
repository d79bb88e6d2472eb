import { Dictionary } from "./dictionary.js";
import { type Engine, Name, type Pointer, requireCount, requireText, utf8Size } from "./engine.js";
import { Entries } from "./entries.js";
import { indexer } from "./offsets.js";

const KINDS = ["typo", "unknown", "term", "usage"] as const;
const REPORT = { typos: 1, unknown: 2, usage: 4 };
const EDITS_BY_LENGTH = -1;
// The fields of emend_finding. native/layout.cpp holds them to the header.
const FINDING = { offset: 0, length: 1, word: 2, wordSize: 3, kind: 4, fixable: 5, suggestions: 6 };

export interface Finding {
  /** `text.slice(start, end)` is what to underline or replace. */
  start: number;
  end: number;
  /** As a reader sees it, without markup. */
  word: string;
  /**
   * "typo": very likely a slip for the first suggestion. "unknown": not in the dictionary, and
   * perhaps a name. "usage": spelt right, but a slip here. "term": breaks a glossary.
   */
  kind: (typeof KINDS)[number];
  /** A stable name, such as "spelling" or "doubled-word". */
  rule: string;
  /** One sentence for a person. */
  message: string;
  /** Best first. */
  suggestions: string[];
  /** Whether the first suggestion is safe to put in without asking. */
  fixable: boolean;
}

export interface CheckOptions {
  /** A file extension, such as "md", "html" or "py". The default is plain text. */
  format?: string;
  /** The most suggestions for a finding; the default is 5. With 0, checking is much faster. */
  suggestions?: number;
  /** Reports only these. The default is all findings, unknown words included. */
  only?: readonly ("typos" | "usage")[];
}

export interface SuggestOptions {
  /** The default is 5. */
  limit?: number;
  /** The text on either side of the word, which improves the order. */
  before?: string;
  after?: string;
}

export interface CompleteOptions {
  /** The default is 10. */
  limit?: number;
  /** The text before the prefix, which improves the order. */
  before?: string;
  /** How many typos the prefix may have, up to 8. By default a longer prefix may have more. */
  typos?: number;
}

/** Checks and corrects text against one or more dictionaries, and the words that you add. */
export class Checker {
  readonly #engine: Engine;
  readonly #handle: Pointer;

  /** A word is correct if any of the dictionaries has it. The first gives the main language. */
  constructor(dictionary: Dictionary, ...others: Dictionary[]) {
    if (![dictionary, ...others].every((each) => each instanceof Dictionary)) {
      throw new TypeError("a Checker takes dictionaries, as from `await Dictionary.english()`");
    }
    this.#engine = dictionary.engine;
    const handle = this.#engine.make("emend_checker_new", dictionary.handle);
    this.#handle = this.#engine.own(this, handle, "emend_checker_free");
    for (const other of others) {
      this.#engine.require("emend_checker_add_dictionary", handle, other.handle);
    }
  }

  /** The findings in a text, in order. */
  check(text: string, { format, suggestions = 5, only }: CheckOptions = {}): Finding[] {
    const engine = this.#engine;
    let reported = only ? 0 : REPORT.typos | REPORT.unknown | REPORT.usage;
    for (const kind of only ?? []) {
      if (kind !== "typos" && kind !== "usage") throw new RangeError('only takes "typos" and "usage"');
      reported |= REPORT[kind];
    }
    engine.require("emend_checker_set_reported", this.#handle, reported);
    const made = engine.make(
      "emend_checker_check_text",
      this.#handle,
      requireText(text, "text"),
      format === undefined ? 0 : new Name(format),
      requireCount(suggestions, "suggestions"),
    );
    const indexOf = indexer(text);
    return engine.using(made, "emend_findings_free", (findings) =>
      Array.from({ length: engine.call("emend_findings_count", findings) }, (_, index) => {
        const finding = engine.call("emend_findings_get", findings, index);
        const field = (name: keyof typeof FINDING) => engine.field(finding, FINDING[name]);
        return {
          start: indexOf(field("offset")),
          end: indexOf(field("offset") + field("length")),
          word: engine.text(field("word"), field("wordSize")),
          kind: KINDS[field("kind")] ?? "unknown",
          rule: engine.text(engine.call("emend_findings_rule", findings, index)),
          message: engine.text(engine.call("emend_findings_message", findings, index)),
          suggestions: engine.words(field("suggestions")),
          fixable: field("fixable") !== 0,
        };
      }),
    );
  }

  /** Judges `word` as one word, without cutting it up. */
  isCorrect(word: string): boolean {
    return this.#engine.make("emend_checker_check_word", this.#handle, requireText(word, "word")) !== 0;
  }

  /** Corrections, best first, in the case of what was typed. */
  suggest(word: string, { limit = 5, before = "", after = "" }: SuggestOptions = {}): string[] {
    const count = requireCount(limit, "limit");
    const text = requireText(before, "before") + requireText(word, "word") + requireText(after, "after");
    if (text === word) return this.#engine.makeWords("emend_checker_suggest", this.#handle, word, count);
    const range = [utf8Size(before), utf8Size(before + word)];
    return this.#engine.makeWords("emend_checker_suggest_in_text", this.#handle, text, ...range, count);
  }

  /** Words that start with the prefix, the most probable first. An empty one predicts a word. */
  complete(prefix: string, { limit = 10, before = "", typos }: CompleteOptions = {}): string[] {
    const text = requireText(before, "before") + requireText(prefix, "prefix");
    return this.#engine.makeWords(
      "emend_checker_complete_in_text",
      this.#handle,
      text,
      utf8Size(before),
      utf8Size(text),
      typos === undefined ? EDITS_BY_LENGTH : requireCount(typos, "typos"),
      requireCount(limit, "limit"),
    );
  }

  /**
   * The most probable meaning of a short text, such as a query, with words mended, split and
   * joined. The words of `entries` count as correct, and are preferred.
   */
  correct(text: string, { entries }: { entries?: Entries } = {}): string {
    if (entries !== undefined && !(entries instanceof Entries)) {
      throw new TypeError("entries must come from `await Entries.from(list)`");
    }
    const values = [this.#handle, requireText(text, "text"), entries?.handle ?? 0];
    return this.#engine.makeWords("emend_checker_correct", ...values)[0] ?? text;
  }

  /** From now on this checker accepts and suggests the word. Nothing is saved. */
  addWord(word: string): void {
    this.#engine.require("emend_checker_add_word", this.#handle, requireText(word, "word"));
  }

  /** From now on this checker accepts the word, but does not suggest it. */
  ignoreWord(word: string): void {
    this.#engine.require("emend_checker_ignore_word", this.#handle, requireText(word, "word"));
  }
}
