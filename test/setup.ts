import fc from "fast-check";
import { expect } from "vitest";
import "../src/formula/special-functions.ts";
import { loadBounded } from "../src/models/bounded/load.ts";

// Some tests call a solver without `loadSolver`.
await loadBounded();

fc.configureGlobal({ seed: 20211210 });

expect.extend({
  /** Numbers, or lists of them, that agree within `absolute + relative·|expected|`. */
  toBeNear(received, expected, { absolute = 0, relative = 0 }) {
    const list = (value) => (typeof value === "object" && value ? Array.from(value) : [value]);
    const [got, wanted] = [list(received), list(expected)];
    const at = wanted.findIndex(
      (value, i) =>
        typeof got[i] !== "number" ||
        !(Math.abs(got[i] - value) <= absolute + relative * Math.abs(value)),
    );
    return {
      pass: got.length === wanted.length && at === -1,
      message: () =>
        at === -1
          ? `got ${got.length} values, against ${wanted.length}`
          : `entry ${at} is ${got[at]}, against ${wanted[at]} (off by ${got[at] - wanted[at]})`,
    };
  },
});
