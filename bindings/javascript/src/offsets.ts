/** Turns offsets in the UTF-8 of a text into indexes of the string. Quickest if they ascend. */
export function indexer(text: string): (offset: number) => number {
  let index = 0;
  let bytes = 0;
  // A lone surrogate was encoded as U+FFFD, which has the same three bytes and one unit.
  const sizeOf = (code: number) => (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
  return (offset) => {
    while (bytes > offset) {
      index -= (text.codePointAt(index - 2) ?? 0) > 0xffff ? 2 : 1;
      bytes -= sizeOf(text.codePointAt(index) ?? 0);
    }
    while (bytes < offset) {
      const code = text.codePointAt(index) ?? 0;
      index += code > 0xffff ? 2 : 1;
      bytes += sizeOf(code);
    }
    return index;
  };
}
