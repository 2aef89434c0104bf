import { expect, test } from "vitest";
import { sampleMean, sampleMedian } from "../../../src/numerics/random/estimates.ts";
import { passageOf } from "../../../src/numerics/random/passage.ts";
import { subordinated, tempered } from "../../../src/numerics/random/stable.ts";
import { exponential, streamOf, uniform } from "../../../src/numerics/random/stream.ts";
import { tabulate } from "../../../src/numerics/sampling.ts";
import { gamma } from "../../../src/numerics/special/gamma.ts";
import { mittagLeffler } from "../../../src/numerics/special/mittag-leffler.ts";

function expectMean(draw, exact, count = 40_000) {
  const { value, standardError } = sampleMean(tabulate(count, (i) => draw(streamOf(5, i), i)));
  expect(value).toBeNear(exact, { absolute: 4 * standardError });
}

test("the streams of neighbouring members, steps and seeds are uncorrelated", () => {
  const centred = (...labels) => uniform(streamOf(...labels)) - 0.5;
  expectMean((_, i) => centred(1, i) * centred(1, i + 1), 0);
  expectMean((_, i) => centred(1, 7, i) * centred(1, 7, i + 1), 0);
  expectMean((_, i) => centred(i, 7) * centred(i + 1, 7), 0);
  expectMean((stream) => (uniform(stream) - 0.5) * (uniform(stream) - 0.5), 0);
});

test.each([0.05, 0.3, 0.5, 0.99])(
  "a subordinator of order %d has its Laplace transform, tempered or not",
  (a) => {
    expectMean(
      (stream) => Math.exp(-2 * subordinated(stream, a, Math.log(0.7))),
      Math.exp(-0.7 * 2 ** a),
    );
    expectMean(
      (stream) => Math.exp(-0.2 * tempered(stream, a, 3, Math.log(2.5))),
      Math.exp(-2.5 * (3.2 ** a - 3 ** a)),
    );
  },
);

test.each([0.05, 0.5, 0.8, 0.999])(
  "at β = %d a passage takes the Mittag-Leffler time, in one go or in two",
  (beta) => {
    const passage = passageOf(beta);
    expectMean((stream) => passage(stream, 2).duration, 2 ** beta / gamma(1 + beta));
    function inTwo(stream) {
      const { duration, overshoot } = passage(stream, 0.6);
      return duration + (overshoot < 1.4 ? passage(stream, 1.4 - overshoot).duration : 0);
    }
    expectMean((stream) => Math.exp(-inTwo(stream)), mittagLeffler(beta, 1, -(2 ** beta)));
  },
);

test("a median's standard error is 1/(2f√n), for the density f there", () => {
  const { value, standardError } = sampleMedian(
    tabulate(90_000, (i) => exponential(streamOf(2, i))),
  );
  expect(standardError).toBeNear(1 / 300, { relative: 0.15 });
  expect(value).toBeNear(Math.LN2, { absolute: 4 / 300 });
});
