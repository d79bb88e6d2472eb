import { type Engine, engine, Name, type Pointer, requireText } from "./engine.js";
import { loadBytes, type LoadOptions, unpacked } from "./load.js";

const SOURCE_WORDS = 0;

export interface EnglishOptions extends LoadOptions {
  /** The default is "en_US". */
  language?: "en_US" | "en_GB";
  /** The same words in a far smaller file, whose suggestions do not use the words around. */
  small?: boolean;
}

export type Bytes = Uint8Array | ArrayBuffer;

/** @internal */
export function toBytes(bytes: Bytes | string, what: string): Uint8Array {
  if (typeof bytes === "string") return new TextEncoder().encode(bytes);
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  throw new TypeError(`${what} must be a Uint8Array or an ArrayBuffer`);
}

// Each is written out, so that a bundler can find the file.
const ENGLISH = {
  en_US: () => new URL("../share/emend/dictionaries/en_US.emd", import.meta.url),
  en_GB: () => new URL("../share/emend/dictionaries/en_GB.emd", import.meta.url),
};
const SMALL_ENGLISH = {
  en_US: () => new URL("../share/emend/small/en_US.emd", import.meta.url),
  en_GB: () => new URL("../share/emend/small/en_GB.emd", import.meta.url),
};

/** The words of a language. It never changes, and any number of checkers can share it. */
export class Dictionary {
  /** @internal */
  readonly engine: Engine;
  /** @internal */
  readonly handle: Pointer;

  private constructor(loaded: unknown, handle: number) {
    this.engine = loaded as Engine;
    this.handle = this.engine.own(this, handle, "emend_dictionary_free");
  }

  /** One of the English dictionaries in this package. */
  static async english(options: EnglishOptions = {}): Promise<Dictionary> {
    const { language = "en_US", small = false } = options;
    if (!Object.hasOwn(ENGLISH, language)) throw new RangeError('language must be "en_US" or "en_GB"');
    return Dictionary.fromUrl((small ? SMALL_ENGLISH : ENGLISH)[language](), options);
  }

  /** Loads an .emd file, as `emend compile` writes them. It may be gzipped. */
  static async fromUrl(url: URL | string, options: LoadOptions = {}): Promise<Dictionary> {
    const [bytes] = await Promise.all([loadBytes(url, options), engine()]);
    return Dictionary.fromBytes(bytes);
  }

  /** Opens the content of an .emd file. It may be gzipped. */
  static async fromBytes(bytes: Bytes): Promise<Dictionary> {
    const [loaded, content] = await Promise.all([engine(), unpacked(toBytes(bytes, "bytes"))]);
    return new Dictionary(loaded, loaded.make("emend_dictionary_open_memory", content));
  }

  /**
   * Compiles the two files of a Hunspell dictionary, which takes some seconds for a large one.
   * `language` is a tag such as "de", and improves the suggestions.
   */
  static async fromHunspell(
    files: { aff: Bytes | string; dic: Bytes | string },
    language?: string,
  ): Promise<Dictionary> {
    const content = { aff: toBytes(files.aff, "aff"), dic: toBytes(files.dic, "dic") };
    const loaded = await engine();
    return loaded.withFiles(content, (stem) =>
      Dictionary.#compile(loaded, language, (compiler) =>
        loaded.require("emend_compiler_add_file", compiler, SOURCE_WORDS, new Name(`${stem}.dic`)),
      ),
    );
  }

  /** Compiles words. One that comes with a count of its uses is suggested and completed by that. */
  static async fromWords(
    words: Iterable<string | readonly [word: string, count: number]>,
    language?: string,
  ): Promise<Dictionary> {
    const loaded = await engine();
    return Dictionary.#compile(loaded, language, (compiler) => {
      for (const entry of words) {
        const [word, count] = typeof entry === "string" ? [entry, 0] : entry;
        loaded.require("emend_compiler_add_word", compiler, requireText(word, "a word"), +count);
      }
    });
  }

  static #compile(loaded: Engine, tag: string | undefined, add: (compiler: Pointer) => void) {
    const made = loaded.make("emend_compiler_new", tag === undefined ? 0 : new Name(tag));
    return loaded.using(made, "emend_compiler_free", (compiler) => {
      add(compiler);
      return new Dictionary(loaded, loaded.make("emend_compiler_build", compiler, 0));
    });
  }

  /** Its tag, such as "en_US", or "" if it has none. */
  get language(): string {
    return this.engine.text(this.engine.call("emend_dictionary_language", this.handle));
  }
}
