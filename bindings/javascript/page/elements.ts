// Text reaches the page only through these, as text nodes, so pasted markup stays text.

export function byId<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function element(tag: string, className: string, ...content: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...content);
  return made;
}

/** `text`, with each range in an element of its own. A range that overlaps the last is empty. */
export function withRanges<Range extends { start: number; end: number }>(
  text: string,
  ranges: Range[],
  wrap: (part: string, range: Range) => HTMLElement,
): DocumentFragment {
  const fragment = document.createDocumentFragment();
  let done = 0;
  for (const range of ranges) {
    const start = Math.max(range.start, done);
    const end = Math.max(range.end, start);
    fragment.append(text.slice(done, start), wrap(text.slice(start, end), range));
    done = end;
  }
  fragment.append(text.slice(done));
  return fragment;
}
