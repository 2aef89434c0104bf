import { expect, test } from "vitest";
import {
  contourError,
  contourExpansion,
  contourRule,
} from "../../../src/numerics/spectral/contour.ts";
import { finish } from "../../../src/numerics/task.ts";
import reference from "../../reference/spectral-operator.json";
import { diagonalSolver, distance, geometric } from "./diagonal.ts";

const lambda = geometric(10, 1e15, 400);
const solver = diagonalSolver(lambda);
const ones = lambda.map(() => 1);

function evaluate(expansion, s, t, part) {
  const u = new Float64Array(lambda.length);
  expansion.addTo(u, s, t, part);
  return u;
}

test.each(reference.computed.contour_error)(
  "both rules have the reference error at s = $s, t = $t, N = $N",
  ({ s, t, N, log_rule, balanced_rule }) => {
    const errors = ["log", "balanced"].map((rule) =>
      contourError(contourRule(rule, s, t, N, 1), s, t, [10, 1e15]),
    );
    expect(errors).toBeNear([log_rule, balanced_rule], { relative: 0.05, absolute: 1e-14 });
  },
);

test.each([0.25, 0.5, 0.99, 1])("one expansion serves several times at s = %d", (s) => {
  const expansion = finish(
    contourExpansion(solver, contourRule("balanced", s, 0.1, 120, 5), ones, s),
  );
  for (const t of [0.1, 0.3, 2]) {
    const decayed = lambda.map((value) => Math.exp(-t * value ** s));
    const grown = lambda.map((value) => -Math.expm1(-t * value ** s) / value ** s);
    expect(evaluate(expansion, s, t, "initial")).toBeNear(decayed, { absolute: 1e-9 });
    expect(evaluate(expansion, s, t, "source")).toBeNear(grown, { absolute: 1e-8 });
  }
  expect(evaluate(expansion, s, 0, "source")).toEqual(lambda.map(() => 0));
});

test.each([2, 40, 2000])("at s = 0.01 the error of %d nodes is finite and reported", (N) => {
  for (const name of ["log", "balanced"]) {
    const rule = contourRule(name, 0.01, 0.5, N, 5);
    const u = evaluate(finish(contourExpansion(solver, rule, ones)), 0.01, 0.5, "initial");
    const exact = lambda.map((value) => Math.exp(-0.5 * value ** 0.01));
    expect(contourError(rule, 0.01, 0.5, [10, 1e15])).toBeNear(distance(u, exact), {
      relative: 0.2,
    });
    if (N === 2000) expect(u).toBeNear(exact, { absolute: 1e-5 });
  }
});

test("a contour that cuts the spectrum reports a large error", () => {
  const rule = contourRule("balanced", 0.5, 0.1, 40, 20);
  expect(contourError(rule, 0.5, 0.1, [10, 1e6])).toBeGreaterThan(0.5);
});

test("a source must have been prepared for its order", () => {
  const expansion = finish(contourExpansion(solver, contourRule("log", 0.5, 1, 8, 1), ones, 0.5));
  expect(() => evaluate(expansion, 0.6, 1, "source")).toThrow(RangeError);
});
