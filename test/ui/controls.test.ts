import { expect, test } from "vitest";
import { fromLink } from "../../src/experiment/link.ts";
import { readNumber } from "../../src/experiment/read-number.ts";
import { models } from "../../src/models/registry.ts";
import { nextFraction, snap } from "../../src/ui/features/timeline/fraction-snap.ts";
import { fieldNumber, needsWideField } from "../../src/ui/features/controls/field-number.ts";
import { positionOf, stepped, valueAt } from "../../src/ui/features/controls/slider-scale.ts";
import { timeLabel } from "../../src/ui/runs/time-label.ts";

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

test.each([
  [0.00001, "1e-5", false],
  [0.000125, "1.25e-4", false],
  [0.0001, "0.0001", false],
  [1 / 3, "0.3333333333333333", false],
  [1 / 30000, "3.3333e-5", true],
  [-2.25e-12, "-2.25e-12", true],
  [1e6, "1e6", false],
  [1048576, "1048576", false],
  [123456789, "123456789", true],
  [1e100, "1e+100", false],
])("a field shows the size of %d, as %s", (value, text, isWide) => {
  expect([fieldNumber(value), needsWideField(text)]).toEqual([text, isWide]);
  expect(readNumber(text) / value).toBeCloseTo(1, 4);
});

test.each(sliders)(
  "the field of $name reads back as each value of its slider",
  ({ slider, integer }) => {
    const values = Array.from({ length: 101 }, (_, k) => valueAt(slider, k / 100, integer));
    expect(values.map((value) => readNumber(fieldNumber(value)))).toEqual(values);
  },
);

test("a brief time rounds its decimals and keeps its whole part", () => {
  const labels = [0.39592, 1725.2].map((time) => timeLabel(fromLink("#/caughley"), time, 3));
  expect(labels).toEqual(["t = 0.396", "t = 1725"]);
});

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
