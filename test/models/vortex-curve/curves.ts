import { run } from "../../../src/library.ts";
import { presets } from "../../../src/models/vortex-curve/presets.ts";

export const solve = (params, places = [], options = {}) =>
  run({ model: "vortex-curve", params, probes: places.map((s) => [s]) }, options);

export const preset = (id, more = {}) => ({
  ...presets.find((each) => each.id === id).params,
  ...more,
});

export const X = ({ X1, X2, X3 }) => [X1, X2, X3];
export const T = ({ T1, T2, T3 }) => [T1, T2, T3];
export const apart = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));
export const largestGap = (first, second) =>
  Math.max(...first.map((probe, i) => apart(X(probe), X(second[i]))));
