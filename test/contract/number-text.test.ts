import { expect, test } from "vitest";
import { plainNumber, texNumber } from "../../src/contract/number-text.ts";

test.each([
  [0, "0", "0"],
  [0.6, "0.6000", "0.6"],
  [-54.98144, "−54.98", "-54.98"],
  [23997, "23997", "23997"],
  [23997.4, "23997", "23997"],
  [0.99999, "1.000", "1"],
  [1.5918e-5, "1.592×10⁻⁵", "1.592\\times 10^{-5}"],
  [2e12, "2.000×10¹²", "2\\times 10^{12}"],
])("%d is written %s", (value, plain, tex) => {
  expect([plainNumber(value), texNumber(value)]).toEqual([plain, tex]);
});
