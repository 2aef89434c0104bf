/** The line and the column of an offset in a text, each counted from 1. */
export function placeIn(text: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let at = 0; at < offset; at++) {
    if (text[at] !== "\n" && (text[at] !== "\r" || text[at + 1] === "\n")) continue;
    line++;
    start = at + 1;
  }
  return { line, column: offset - start + 1 };
}
