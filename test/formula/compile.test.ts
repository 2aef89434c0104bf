import { expect, test } from "vitest";
import { compile } from "../../src/formula/compile.ts";
import { readFormula } from "../../src/formula/read.ts";
import { FUNCTIONS } from "../../src/formula/vocabulary.ts";
import { fieldOf, valueOf } from "./value.ts";

test.each([
  ["sech(log(2))", 0.8],
  ["erf(1)", 0.8427007929497149],
  ["erfc(1)", 0.15729920705028513],
  ["gamma(t)^2", Math.PI],
  ["mod(-x, 2)", 1],
  ["mod(x, -2)", -1],
  ["round(-2.5)", -3],
  ["sign(-x) + min(x, y, 5)", 1],
  ["atan2(x, -x)", 0.75 * Math.PI],
  ["hyp2f1(1, 1, 2, -x)", Math.log(4) / 3],
  ["hyp1f1(1, 2, -x)", -Math.expm1(-3) / 3],
  ["mittagLeffler(2, 1, -x^2)", Math.cos(3)],
  ["mittagLeffler(y, x^2)", Math.cosh(3)],
  ["u - u^3 + 2u^2 + (u+1)^4 + (1-u)^3 + u^1 + 1/u", 7.47265625],
])("%s is %d", (text, value) => expect(valueOf(text)).toBeNear(value, { relative: 1e-13 }));

test.each(["sin", "cos", "tan", "cot", "sec", "csc"].flatMap((name) => [name, `${name}h`]))(
  "a%s undoes its function",
  (name) => expect(valueOf(`a${name}(${name}(t))`)).toBeNear(0.5, { relative: 1e-14 }),
);

test("comparisons have no tolerance", () => {
  expect(fieldOf("x>0")(1e-300, 0, 0, 0)).toBe(1);
  expect(fieldOf("x==1")(1 + 2 ** -52, 0, 0, 0)).toBe(0);
});

test("no function, comparison or condition hides a NaN", () => {
  const calls = [...FUNCTIONS].map(
    ([name, [fewest]]) => `${name}(u${", 1".repeat(Math.max(0, fewest - 1))})`,
  );
  const tests = ["u>0", "u!=0", "5<1<u", "not u", "u and 0", "0 or u", "u ? 1 : 2", "max(1, u)"];
  for (const text of [...calls, ...tests]) expect(fieldOf(text)(1, 1, 1, NaN), text).toBeNaN();
});

test("a condition guards the branch that is not taken", () => {
  expect(["x<0 ? sqrt(-x) : 2", "x<0 and log(-x)<1"].map(valueOf)).toEqual([2, 0]);
});

test("noise has length 0.05 and seed 0 unless told", () => {
  const at = (text, constants) => compile(readFormula(text, ["x"]), constants)(0.37, 0, 0, 0);
  expect(at("noise()", {})).toBe(at("noise(0.05)", { seed: 0 }));
  expect(at("noise", {})).not.toBe(at("noise", { seed: 1 }));
});

test("a constant is never taken from a prototype", () => {
  expect(() => compile(readFormula("valueOf", ["valueOf"]), {})).toThrow("no value");
});
