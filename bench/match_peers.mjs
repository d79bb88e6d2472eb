// Times a JavaScript library on each line of standard input.
//   node match_peers.mjs MODULES minisearch|ufuzzy LIST
// Prints a line for each, as match_bench does: the seconds, then the lines of the best entries.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const [modules, name, list] = process.argv.slice(2);
const require = createRequire(`${modules}/`);
const lines = (file) => readFileSync(file, "utf8").split("\n").slice(0, -1);
const entries = lines(list);
const LIMIT = 10;

const peers = {
  minisearch() {
    const MiniSearch = require("minisearch");
    const index = new MiniSearch({ fields: ["text"] });
    index.addAll(entries.map((text, id) => ({ id, text })));
    const options = { fuzzy: 0.2, prefix: (_, at, terms) => at === terms.length - 1 };
    return (query) => index.search(query, options).slice(0, LIMIT).map((result) => result.id);
  },
  ufuzzy() {
    const uFuzzy = require("@leeoniya/ufuzzy");
    const matcher = new uFuzzy({ intraMode: 1 });
    const plain = uFuzzy.latinize(entries);
    const mostWordsReordered = 4;
    return (query) => {
      const [found, info, order] = matcher.search(plain, uFuzzy.latinize(query), mostWordsReordered);
      return (order ? order.map((at) => info.idx[at]) : (found ?? [])).slice(0, LIMIT);
    };
  },
};

const search = peers[name]();
const queries = lines(0);
queries.slice(0, 20).forEach(search); // Lets the compiler warm up.
for (const query of queries) {
  const start = performance.now();
  const found = search(query);
  console.log([(performance.now() - start) / 1000, ...found.map((index) => index + 1)].join(" "));
}
