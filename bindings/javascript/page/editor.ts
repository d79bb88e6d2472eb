// The text, its underlines and the list of findings.

import type { Finding } from "../src/index.js";
import { byId, element, withRanges } from "./elements.js";

const MAX_LISTED = 100;

export class Editor {
  readonly field = byId<HTMLTextAreaElement>("text");
  readonly #marks = byId("marks");
  readonly #list = byId("findings");
  #checkedText = "";
  #findings: Finding[] = [];
  #firstListed = 0;
  /** After a choice in the list, the finding that then has this index takes the focus. */
  #resumeAt?: number;

  constructor(private readonly addWord: (word: string) => void) {
    this.field.addEventListener("input", () => this.#underline(this.#unchangedFindings()));
    this.field.addEventListener("scroll", () => (this.#marks.scrollTop = this.field.scrollTop));
    for (const event of ["click", "keyup"]) {
      this.field.addEventListener(event, () => this.#followCaret());
    }
    this.#underline([]);
  }

  show(findings: Finding[]): void {
    this.#checkedText = this.field.value;
    this.#findings = findings;
    if (this.#list.contains(document.activeElement)) {
      const row = [...this.#list.children].findIndex((item) => item.contains(document.activeElement));
      this.#resumeAt ??= this.#firstListed + row;
    }
    const index = Math.min(this.#resumeAt ?? this.#indexNearCaret(), findings.length - 1);
    this.#underline(findings);
    this.#listAround(index);
    if (this.#resumeAt !== undefined) {
      const row = this.#list.children[index - this.#firstListed];
      (row?.querySelector("button") ?? this.field).focus();
      this.#resumeAt = undefined;
    }
  }

  /** Those before and after what was edited since the check, so that underlines do not flicker. */
  #unchangedFindings(): Finding[] {
    const [old, now] = [this.#checkedText, this.field.value];
    const shortest = Math.min(old.length, now.length);
    let [head, tail] = [0, 0];
    while (head < shortest && old[head] === now[head]) head++;
    while (tail < shortest - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
    const shift = now.length - old.length;
    return this.#findings.flatMap((finding) => {
      if (finding.end < head) return [finding];
      if (finding.start <= old.length - tail) return [];
      return [{ ...finding, start: finding.start + shift, end: finding.end + shift }];
    });
  }

  #underline(findings: Finding[]): void {
    const underlined = (part: string, { kind }: Finding) => element("span", kind, part);
    // A last empty line takes room only with something after it.
    this.#marks.replaceChildren(withRanges(this.field.value, findings, underlined), "\n");
    this.#marks.scrollTop = this.field.scrollTop;
  }

  #listAround(index: number): void {
    const first = (this.#firstListed = Math.max(0, index - (index % MAX_LISTED)));
    const listed = this.#findings.slice(first, first + MAX_LISTED);
    this.#list.replaceChildren(...listed.map((finding, row) => this.#row(finding, first + row)));
  }

  #row(finding: Finding, index: number): HTMLElement {
    const button = (className: string, label: string, name: string, act: () => void) => {
      const made = element("button", className, label);
      made.setAttribute("aria-label", name);
      made.addEventListener("click", () => {
        if (this.field.value !== this.#checkedText) return;
        this.#resumeAt = index;
        act();
      });
      return made;
    };
    const { word, kind } = finding;
    const choices = finding.suggestions.map((text) =>
      button("", text || "Remove", `Replace ${word} with ${text || "nothing"}`, () =>
        this.#replace(finding, text),
      ),
    );
    if (kind !== "usage") choices.push(button("add", "Add word", `Add word ${word}`, () => this.addWord(word)));
    const row = element("li", kind, element("span", "word", word), element("span", "message", finding.message));
    row.append(element("div", "choices", ...choices));
    row.addEventListener("focusin", () => this.#highlight(index));
    return row;
  }

  #replace({ start, end }: Finding, text: string): void {
    this.field.focus({ preventScroll: true });
    this.field.setSelectionRange(start, end);
    // Only this way can the change be undone.
    if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
    this.field.setRangeText(text, start, end, "end");
    this.field.dispatchEvent(new Event("input"));
  }

  #indexNearCaret(): number {
    return Math.max(0, this.#findings.findIndex(({ end }) => end >= this.field.selectionStart));
  }

  #followCaret(): void {
    if (this.field.value !== this.#checkedText) return;
    const caret = this.field.selectionStart;
    const index = this.#findings.findIndex(({ start, end }) => start <= caret && caret <= end);
    if (index >= 0 && !this.#list.children[index - this.#firstListed]) this.#listAround(index);
    this.#highlight(index);
    const row = this.#list.children[index - this.#firstListed];
    if (row instanceof HTMLElement) this.#list.scrollTop = row.offsetTop;
  }

  #highlight(index: number): void {
    for (const old of document.querySelectorAll(".chosen")) old.classList.remove("chosen");
    this.#marks.children[index]?.classList.add("chosen");
    this.#list.children[index - this.#firstListed]?.classList.add("chosen");
  }
}
