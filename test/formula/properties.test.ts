import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { compile } from "../../src/formula/compile.ts";
import { compileOnArrays } from "../../src/formula/on-arrays.ts";
import { toTex, toText } from "../../src/formula/print.ts";
import { readFormula } from "../../src/formula/read.ts";
import { FUNCTIONS } from "../../src/formula/vocabulary.ts";
import { constants, mistakeIn, names } from "./value.ts";

const node = (kind, fields) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const number = node("number", { value: fc.constantFrom(0, 1, 2, 3, 4, 0.5, 1e-7, 2.5e21) });
const functions = [...FUNCTIONS].filter(([name]) => !["noise", "pow", "where"].includes(name));
const relation = fc.constantFrom("<", "<=", ">", ">=", "==", "!=");

const { tree } = fc.letrec((tie) => {
  const part = tie("tree");
  const operator = fc.constantFrom("+", "-", "*", "*", "/", "/", "^", "and", "or");
  const call = ([name, [fewest]]) =>
    node("call", {
      name: fc.constant(name),
      operands: list(part, name === "mittagLeffler" ? 3 : fewest),
    });
  return {
    tree: fc.oneof(
      { maxDepth: 4, depthSize: "xlarge" },
      { weight: 3, arbitrary: fc.oneof(number, node("name", { name: fc.constantFrom(...names) })) },
      node("constant", { name: fc.constantFrom("pi", "e") }),
      { weight: 6, arbitrary: node("binary", { operator, left: part, right: part }) },
      node("negate", { operand: part }),
      node("not", { operand: part }),
      node("compare", { relations: list(relation, 1), operands: list(part, 2) }),
      node("compare", { relations: list(relation, 2), operands: list(part, 3) }),
      node("choice", { condition: part, ifTrue: part, ifFalse: part }),
      node("noise", { length: number, uses: fc.constant(["x", "y", "seed"]) }),
      { weight: 2, arbitrary: fc.oneof(...functions.map(call)) },
    ),
  };
});

const render = (formula) => katex.renderToString(toTex(formula), { strict: "error" });
const valueOf = (formula) => compile(formula, constants)(3, 2, 0.5, 0.25);
const runs = (numRuns) => ({ numRuns: numRuns * Number(process.env.FUZZ ?? 1) });

test("a printed formula reads back as the same tree, with the same value", () => {
  fc.assert(
    fc.property(tree, (formula) => {
      const again = readFormula(toText(formula), names);
      expect(again).toEqual(formula);
      expect(valueOf(again)).toBe(valueOf(formula));
    }),
    runs(500),
  );
});

test("on arrays a formula has the values that it has at each point", () => {
  const [x, u] = [Float64Array.of(3, -0.7, 0), Float64Array.of(0.25, 0, -2)];
  const inputs = { x, y: 2, r: x.map((value) => Math.hypot(value, 2)), t: 0.5, u };
  fc.assert(
    fc.property(tree, (formula) => {
      const [at, out] = [compile(formula, constants), new Float64Array(3)];
      compileOnArrays(formula, constants)(inputs, out);
      out.forEach((value, i) => {
        const expected = at(x[i], 2, 0.5, u[i]);
        if (Number.isFinite(expected)) expect(value).toBeNear(expected, { relative: 1e-12 });
        else expect(value).toBe(expected);
      });
    }),
    runs(2000),
  );
});

test("on arrays the inputs may have any names", () => {
  const out = new Float64Array(2);
  const formula = readFormula("F (1 - trees) - trees herd^2", ["trees", "herd", "F"]);
  const inputs = { trees: Float64Array.of(0, 2), herd: Float64Array.of(1, 3) };
  compileOnArrays(formula, { F: 0.5 })(inputs, out);
  expect([...out]).toEqual([0.5, -18.5]);
});

test("KaTeX renders every formula", () => {
  fc.assert(
    fc.property(tree, (formula) => void render(formula)),
    runs(300),
  );
});

test("no name reaches TeX as a command", () => {
  fc.assert(fc.property(fc.string(), (name) => void render({ kind: "name", name })));
  expect(toTex({ kind: "name", name: "\\href{a}{b}" })).toBe("\\mathrm{hrefab}");
});

const pieces =
  String.raw`x y u e a pi 2 10 .5 1e-3 sin sqrt max noise where mittagLeffler eps ( ) ( ) [ ] { } | | + - * / ^ , . ; = < == ! ~ & ? : if else not or ² ⁻ ₀ √ ½ 𝑥 α \frac \left \right \ $ # @ _ _+ lambda`.split(
    " ",
  );
const texts = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string(),
  {
    weight: 6,
    arbitrary: fc.string({ unit: fc.constantFrom(...pieces, " ", " ", "\n"), maxLength: 7 }),
  },
  {
    weight: 2,
    arbitrary: fc
      .tuple(tree.map(toText), fc.nat(), fc.constantFrom("", ...pieces))
      .map(
        ([text, at, piece]) =>
          text.slice(0, at % text.length) + piece + text.slice((at % text.length) + 1),
      ),
  },
);

test("any text gives a formula that works, or a one-line mistake within the text", () => {
  fc.assert(
    fc.property(texts, (text) => {
      const mistake = mistakeIn(text);
      if (mistake) {
        expect(mistake.message).toMatch(/^.+$/);
        expect(0 <= mistake.from && mistake.from <= mistake.to && mistake.to <= text.length).toBe(
          true,
        );
      } else {
        const formula = readFormula(text, names);
        render(formula);
        expect(valueOf(formula)).toBeTypeOf("number");
      }
    }),
    runs(3000),
  );
});

test.each([
  ["-9/4 x", String.raw`-\frac{9}{4}\mkern3mu x`],
  ["1/(2x)", String.raw`\frac{1}{2\mkern3mu x}`],
  ["x/y/2", String.raw`\frac{x}{y \cdot 2}`],
  ["-x^2", "-x^{2}"],
  ["(-x)^2", String.raw`\left(-x\right)^{2}`],
  ["x-(y-1)", String.raw`x - \left(y - 1\right)`],
  ["2*3 alpha", String.raw`2 \cdot 3\mkern3mu \alpha`],
  ["eps2^2", String.raw`\left(\varepsilon^{2}\right)^{2}`],
  ["asinh 2x", String.raw`\mathop{\mathrm{arcsinh}}\left(2\mkern3mu x\right)`],
])("%s is typeset with its grouping", (text, tex) => {
  expect(toTex(readFormula(text, names))).toBe(tex);
});
