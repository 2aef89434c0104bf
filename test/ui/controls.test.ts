import { expect, test } from "vitest";
import { models } from "../../src/models/registry.ts";
import { nextFraction, snap } from "../../src/ui/features/timeline/fraction-snap.ts";
import { positionOf, stepped, valueAt } from "../../src/ui/features/controls/slider-scale.ts";

const sliders = models.flatMap(({ id, parameters }) =>
  Object.entries(parameters)
    .filter(([, parameter]) => parameter.slider)
    .map(([name, parameter]) => ({ name: `${id} ${name}`, ...parameter })),
);

test.each(sliders)(
  "arrow keys walk $name from end to end, within its limits",
  ({ slider, integer, limits }) => {
    let value = valueAt(slider, 0);
    expect(value).toBeGreaterThanOrEqual(limits[0]);
    while (value < slider.to) {
      const next = stepped(slider, value, 1, integer);
      expect(next).toBeGreaterThan(value);
      expect(valueAt(slider, positionOf(slider, next), integer)).toBe(next);
      value = next;
    }
    expect(value).toBeLessThanOrEqual(limits[1]);
  },
);

test("the timeline pulls to simple fractions, and is never far from the pointer", () => {
  const pixel = 1 / 700;
  expect(snap(0.5 + 5 * pixel, pixel)).toEqual({ p: 1, q: 2 });
  expect(snap(1 / 3 - 4 * pixel, pixel)).toEqual({ p: 1, q: 3 });
  for (let x = 0; x <= 1; x += pixel) {
    const { p, q } = snap(x, pixel);
    expect(Math.abs(p / q - x)).toBeLessThanOrEqual(6.01 * pixel);
  }
});

test("stepping goes to the neighbouring simple fraction, and stops at 0", () => {
  expect(nextFraction({ p: 1, q: 2 }, 1, false)).toEqual({ p: 6, q: 11 });
  expect(nextFraction({ p: 8002, q: 23997 }, -1, false)).toEqual({ p: 1, q: 3 });
  expect(nextFraction({ p: 1, q: 1 }, 1, true)).toEqual({ p: 841, q: 840 });
  expect(nextFraction({ p: 0, q: 1 }, -1, false)).toEqual({ p: 0, q: 1 });
});
