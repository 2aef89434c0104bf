import katex from "katex";
import { expect } from "vitest";

function textsIn(value) {
  if (typeof value === "string") return [value];
  const isWalked = typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
  return isWalked ? Object.values(value).flatMap(textsIn) : [];
}

export function expectTypesets(value) {
  for (const text of new Set(textsIn(value))) {
    const parts = text.split("$");
    expect(parts.length % 2, text).toBe(1);
    parts.forEach((tex, i) => i % 2 === 1 && katex.renderToString(tex, { strict: "ignore" }));
  }
}
