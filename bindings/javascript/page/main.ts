import type { Match } from "../src/index.js";
import { Editor } from "./editor.js";
import { byId, element, withRanges } from "./elements.js";
import type { Reply, Request } from "./messages.js";

const STATUS = {
  small: "Ready. The whole dictionary, which also reads the words around a mistake, is on its way.",
  whole: "Ready.",
  "only-small": "Ready, with the small dictionary: the whole one did not load.",
};

const format = byId<HTMLSelectElement>("format");
const query = byId<HTMLInputElement>("query");
const progress = byId<HTMLProgressElement>("progress");
const editor = new Editor((word) => {
  send({ type: "add", word });
  check();
});

let worker: Worker | undefined;
let isReady = false;
// One check runs at a time, and changes made meanwhile share the next.
let isChecking = false;
let isOutdated = false;

function send(request: Request): void {
  if (isReady) worker?.postMessage(request);
}

function check(): void {
  isOutdated = isChecking;
  if (isChecking || !isReady) return;
  isChecking = true;
  send({ type: "check", text: editor.field.value, format: format.value });
}

function search(): void {
  send({ type: "match", query: query.value });
}

function showMatches(matches: Match[]): void {
  const rows = matches.map(({ text, ranges }) => {
    const spans = ranges.map(([start, end]) => ({ start, end }));
    return element("li", "", withRanges(text, spans, (part) => element("mark", "", part)));
  });
  byId("matches").replaceChildren(...(rows.length ? rows : [element("li", "message", "No match.")]));
}

function fail(reason: string): void {
  worker?.terminate();
  isReady = isChecking = false;
  byId("loading").hidden = true;
  byId("failure-text").textContent = `Emend could not start. ${reason}`;
  byId("failure").hidden = false;
}

function receive({ data: reply }: MessageEvent<Reply>): void {
  switch (reply.type) {
    case "progress":
      progress.value = reply.fraction;
      return;
    case "ready":
      isReady = progress.hidden = true;
      byId("status").textContent = STATUS[reply.dictionary];
      check();
      return search();
    case "failed":
      return fail(reply.message);
    case "matches":
      return showMatches(reply.matches);
    case "findings": {
      isChecking = false;
      if (isOutdated || reply.text !== editor.field.value) return check();
      const count = reply.findings.length;
      byId("summary").textContent = reply.error ?? `${count || "No"} finding${count === 1 ? "" : "s"}.`;
      return editor.show(reply.findings);
    }
  }
}

function start(): void {
  byId("failure").hidden = true;
  byId("loading").hidden = progress.hidden = false;
  if (location.protocol === "file:") return fail("A browser runs this page only from a web server.");
  worker = new Worker("worker.js");
  worker.onmessage = receive;
  worker.onerror = (event) => fail(event.message || "worker.js did not load.");
}

editor.field.addEventListener("input", check);
format.addEventListener("change", check);
query.addEventListener("input", search);
byId("retry").addEventListener("click", start);
start();
