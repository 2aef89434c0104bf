import { expect, test } from "vitest";
import { addMultiple, dots } from "../../../src/numerics/krylov/combinations.ts";
import { EnergySpace } from "../../../src/numerics/krylov/energy-space.ts";
import { tabulate } from "../../../src/numerics/sampling.ts";
import { maxAbs } from "../../../src/numerics/statistics.ts";

const imageOf = (x) => x.map((value, i) => (1 + i / 7) * value);

function errorsOf({ vectors, images }) {
  const worst = (rows) => Math.max(...rows.map((row) => maxAbs(row)));
  return {
    images: worst(vectors.map((v, j) => imageOf(v).map((value, i) => value - images[j][i]))),
    angles: worst(vectors.map((v, j) => dots(images, v).map((value, i) => value - (i === j)))),
  };
}

test("nearly dependent vectors spoil the images no more than `drift` says, and `renew` mends them", () => {
  const space = new EnergySpace();
  for (let k = 0; k < 7; k++) {
    const w = tabulate(40, (i) => Math.sin((k + 1) * (i + 0.3)) / 10);
    if (k > 0) addMultiple(w, 20, space.vectors.at(-1));
    space.append(w, imageOf(w));
    expect(errorsOf(space).images).toBeLessThan(1e-15 * space.drift);
  }
  expect(errorsOf(space).images).toBeGreaterThan(1e-11);
  space.renew((x, out) => out.set(imageOf(x)));
  expect(space.vectors).toHaveLength(7);
  expect(Object.values(errorsOf(space))).toBeNear([0, 0], { absolute: 1e-15 });
});
