// What the page and its worker say to each other.

import type { Finding, Match } from "../src/index.js";

export type Request =
  | { type: "check"; text: string; format: string }
  | { type: "add"; word: string }
  | { type: "match"; query: string };

export type Reply =
  | { type: "progress"; fraction: number }
  /** The small dictionary comes first. If the whole one fails to load, the small one stays. */
  | { type: "ready"; dictionary: "small" | "whole" | "only-small" }
  | { type: "failed"; message: string }
  | { type: "findings"; text: string; findings: Finding[]; error?: string }
  | { type: "matches"; matches: Match[] };
