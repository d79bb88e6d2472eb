// tests/packages/test_npm_package.py copies this beside the installed package.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";

import { Checker, Dictionary, EmendError, Entries } from "emend";

const english = await Dictionary.english();
const slices = (text, findings) => findings.map(({ start, end }) => text.slice(start, end));

test("a finding has all that a caller shows", () => {
  const [finding, ...others] = new Checker(english).check("We recieve it.");
  assert.deepEqual(others, []);
  assert.equal(finding.suggestions[0], "receive");
  assert.match(finding.message, /recieve/);
  assert.deepEqual(
    { ...finding, suggestions: 0, message: 0 },
    { start: 3, end: 10, word: "recieve", kind: "typo", rule: "spelling", fixable: true, suggestions: 0, message: 0 },
  );
});

test("offsets index the string", () => {
  const checker = new Checker(english);
  for (const before of ["\ufeff", "😀 é ", "\ud800 ", "\udc00\ud800 € ", "\r\n", "\u2028"]) {
    const text = `${before}recieve ${before} 😀 definately`;
    assert.deepEqual(slices(text, checker.check(text)), ["recieve", "definately"], JSON.stringify(before));
  }
  assert.deepEqual(checker.check(""), []);
});

test("options choose the format and the findings", () => {
  const checker = new Checker(english);
  const text = "Zorblax will recieve the the `codde` today.";
  const rules = (options) => checker.check(text, { format: "md", ...options }).map(({ rule }) => rule);
  assert.deepEqual(rules({}), ["spelling", "spelling", "doubled-word"]);
  assert.deepEqual(rules({ only: ["typos"] }), ["spelling"]);
  assert.deepEqual(rules({ only: ["usage"] }), ["doubled-word"]);
  assert.deepEqual(checker.check("recieve", { suggestions: 0 })[0].suggestions, []);
});

test("words are suggested, completed, corrected and added", () => {
  const checker = new Checker(english);
  assert.deepEqual(checker.suggest("Definately", { limit: 1 }), ["Definitely"]);
  assert.equal(checker.suggest("peice", { before: "😀 a ", after: " of cake" })[0], "piece");
  assert.ok(checker.complete("definat").includes("definitely"));
  assert.deepEqual(checker.complete("definat", { typos: 0 }), []);
  assert.equal(checker.correct("thequick brwon fox"), "the quick brown fox");
  assert.equal(checker.isCorrect("Zorblax"), false);
  checker.addWord("Zorblax");
  checker.ignoreWord("Quuxlorb");
  assert.ok(checker.isCorrect("Zorblax") && checker.isCorrect("Quuxlorb"));
  assert.equal(checker.suggest("Zorblx")[0], "Zorblax");
  assert.ok(!checker.suggest("Quuxlrb").includes("Quuxlorb"));
  assert.equal(new Checker(english).isCorrect("Zorblax"), false);
});

test("the small dictionary, gzipped or not, has the same words", async () => {
  const bytes = readFileSync(new URL("node_modules/emend/share/emend/small/en_GB.emd", import.meta.url));
  const named = Dictionary.english({ small: true, language: "en_GB" });
  for (const dictionary of [await named, await Dictionary.fromBytes(gzipSync(bytes))]) {
    const checker = new Checker(dictionary);
    assert.equal(dictionary.language, "en_GB");
    assert.deepEqual(["colour", "color", "sesquipedalian"].map((word) => checker.isCorrect(word)),
      ["colour", "color", "sesquipedalian"].map((word) => word !== "color"));
    assert.equal(checker.suggest("recieve")[0], "receive");
  }
});

test("dictionaries come from Hunspell's bytes and from words", async () => {
  const [aff, dic] = ["aff", "dic"].map((kind) => readFileSync(`${process.env.EMEND_GERMAN}/index.${kind}`));
  const german = await Dictionary.fromHunspell({ aff, dic }, "de");
  const checker = new Checker(german, await Dictionary.fromWords(["Zorblax", ["Zorbian", 5]]));
  const text = "Zorblax sucht den Haustürschlüssel im Gebeude.";
  assert.deepEqual(slices(text, checker.check(text)), ["Gebeude"]);
  assert.ok(checker.suggest("Gebeude").includes("Gebäude"));

  const old = { aff: "SET KOI8-R\n", dic: Uint8Array.of(0x31, 0x0a, 0xcb, 0xcf, 0xd4, 0x0a) };
  assert.ok(new Checker(await Dictionary.fromHunspell(old)).isCorrect("кот"));
});

test("entries are matched, changed and stored", async () => {
  const entries = await Entries.from(["New York", { text: "😀 São Paulo", id: 2 ** 40, weight: 3 }]);
  for (const copy of [entries, await Entries.fromBytes(entries.toBytes())]) {
    const [{ id, text, weight, ranges }] = copy.match("paolo sao");
    assert.deepEqual([id, weight], [2 ** 40, 3]);
    assert.deepEqual(ranges.map((range) => text.slice(...range)).join(" "), "São Paulo");
  }
  assert.deepEqual([entries.delete(0), entries.delete(0), entries.size], [true, false, 1]);
  entries.set({ id: 7, text: "Zorblax Street" });
  assert.equal(new Checker(english).correct("Zorblx Street", { entries }), "Zorblax Street");
});

test("bad input throws, and the engine goes on", async () => {
  const checker = new Checker(english);
  assert.throws(() => checker.check("a", { format: "pdf" }), { name: "EmendError", code: "unsupported" });
  assert.throws(() => checker.check(undefined), TypeError);
  assert.throws(() => checker.suggest("a", { limit: -1 }), RangeError);
  assert.throws(() => new Checker(Dictionary.english({ small: true })), TypeError);
  await assert.rejects(Dictionary.fromBytes(new Uint8Array(100)), { code: "bad-input" });
  await assert.rejects(Dictionary.fromUrl(new URL("absent.emd", import.meta.url)), EmendError);
  await assert.rejects(Dictionary.english({ language: "de" }), RangeError);
  assert.ok(checker.isCorrect("still"));
});

test("what is no longer used is freed", async () => {
  const bytes = readFileSync(new URL("node_modules/emend/share/emend/small/en_US.emd", import.meta.url));
  const rounds = 60;
  const before = process.memoryUsage().rss;
  for (let round = 0; round < rounds; round++) {
    assert.ok(new Checker(await Dictionary.fromBytes(bytes)).isCorrect("word"));
    globalThis.gc();
    await setTimeout(1);
  }
  assert.ok(process.memoryUsage().rss - before < (rounds * bytes.length) / 4);
});
