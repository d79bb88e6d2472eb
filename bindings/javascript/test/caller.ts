// Type-checked against the installed package, as a user's code would be.

import { Checker, Dictionary, EmendError, Entries, type Finding, type Match } from "emend";

const checker = new Checker(await Dictionary.english({ small: true }));
export const findings: Finding[] = checker.check("text", { format: "md", only: ["typos"] });
export const matches: Match[] = (await Entries.from(["a", { text: "b", weight: 2 }])).match("a");
export const isMissing = (error: unknown) => error instanceof EmendError && error.code === "not-found";

// @ts-expect-error There is no such kind of finding.
checker.check("text", { only: ["grammar"] });
// @ts-expect-error The handle is not part of the interface.
void (await Dictionary.english()).handle;
