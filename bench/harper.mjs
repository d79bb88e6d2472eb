// harper.mjs FOLDER: checks each line of standard input, a JSON string of Markdown, with the
// harper.js that is installed in FOLDER. Prints a JSON list of findings for each, and then the
// seconds that checking took once Harper had started.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const load = (name) =>
  import(pathToFileURL(join(process.argv[2], "node_modules/harper.js/dist", name)).href);
const { LocalLinter } = await load("index.js");
const { binary } = await load("binary.js");
const linter = new LocalLinter({ binary });
await linter.setup();
await linter.lint("This sentense warms it up.");

let milliseconds = 0;
for (const line of readFileSync(0, "utf8").split("\n").filter(Boolean)) {
  const start = performance.now();
  const lints = await linter.lint(JSON.parse(line), { language: "markdown" });
  milliseconds += performance.now() - start;
  const findings = lints.map((lint) => ({
    begin: lint.span().start,
    end: lint.span().end,
    kind: lint.lint_kind(),
    first: lint.suggestions()[0]?.get_replacement_text() ?? "",
  }));
  console.log(JSON.stringify(findings));
}
console.log(milliseconds / 1000);
