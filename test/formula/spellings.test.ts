import { describe, expect, test } from "vitest";
import { readFormula } from "../../src/formula/read.ts";
import { namesIn } from "../../src/formula/tree.ts";
import { valueOf } from "./value.ts";

const { sin, cos, exp, sqrt, E, PI } = Math;
const tex = String.raw;

/** Each row is a value at x = 3, y = 2, t = 0.5, u = 0.25, then spellings of it. */
const kinds = {
  powers: [
    [-9, "-x^2", "-x**2", "-x.^2", "−x²", "-x^{2}", "-pow(x, 2)", "-np.power(x,2)", "-𝑥²", "-xˆ2"],
    [512, "2^3^2", "2**3**2", "2.^3.^2"],
    [0.5, "2^-1", "2⁻¹", "2^(-1)", "2**-1", "½"],
    [3 ** 12, "x¹²"],
    [18, "x^2y", "x²y", "x^2 y", "x^2(y)"],
    [exp(-3), "e^{-x}", "exp(-x)", "e^-x", "E^(-x)", "e⁻ˣ", "Exp[-x]", tex`\mathrm{e}^{-x}`],
    [exp(-9), "e^-x^2", "e^-x²", "exp -x^2", tex`\exp\left(-x^2\right)`, tex`\exp{(-x^2)}`],
    [exp(-3) * sin(3), "e^-x sin x", "sin(x)e^-x"],
    [0.003, "10^-3 x", "1×10⁻³x"],
  ],
  products: [
    [6, "2x", "2 x", "2·x", "2×x", "2⋅x", "2.*x", "xy", "x y", "X.*Y", tex`2\cdot x`, tex`2\,x`],
    [6, "2\u00a0x", "2\u2009x", "2\u200bx", "２ｘ", "2(x)", "(2)(x)", "2*\n x", "𝑥𝑦"],
    [0.1875, "u(1-u)", "u (1 − u)", "u[1-u]", tex`u\left(1-u\right)`],
    [-6, "x(1-x)"],
    [12, "x(1-x)^2", "2xy", "xy^2", "ax"],
    [8, "(x-1)(x+1)"],
    [4.5, "alphax", "αx", "xα", "xalpha", tex`\alpha x`, tex`\[Alpha] x`, "Alpha x", "𝛼𝑥"],
    [6 * PI, "2pi x", "2pix", "2πx", "2 Pi x", tex`2\pi{x}`],
    [24, "x 2^x"],
  ],
  "positive parts": [
    [0, "(1-x^2)_+^s", "(1-x^2)^s_+", "(1−x²)₊ˢ", "(1-x)^{2}_{+}", "(1-x)²₊"],
    [4, "(x-1)_+^2", "(x-1)^2_+", "x_+ + 1"],
  ],
  dashes: [[-2, "1−x", "1–x", "1—x", "1‐x", "1‑x", "1－x", "1+-x", "+1-x"]],
  quotients: [
    [6.75, "9/4 x", "9/4x", "9 / 4 x", "9÷4 x", tex`\frac94 x`, tex`\tfrac{9}{4}x`],
    [-6.75, "-9/4 x"],
    [1.5, "1/2x", "½x", tex`\frac xy`, tex`\frac{x}{y}`],
    [1.5 * PI, "pi/2 x"],
    [exp(-3) / 2, "1/sqrt(4) exp(-x)", "e^-x / 2", "e^(-x)/2"],
    [0.75, "x/y/2"],
  ],
  numbers: [
    [2, "6./x", "2.", "02", "2e0"],
    [0.5, "1. / 2.", ".5", "5E-1", "5e−1"],
    [0.002, "2e-3"],
    [0.003, "1e-3x"],
    [2 * E, "2e", "2 e"],
    [2 * E - 3, "2e-x"],
    [2 * exp(3), "2exp(x)", "2e^x"],
  ],
  functions: [
    [1, "sin(pi x/6)", "Sin(π*x/6)", "np.sin(np.pi*x/6)", "Sin[Pi x/6]", "Math.sin(Math.PI*x/6)"],
    [1, tex`$\sin\left(\frac{\pi x}{6}\right)$`, tex`\(\sin\frac{\pi x}{6}\)`, "SIN(PI*X/6)"],
    [sin(3), "sin x", "sinx", tex`\sin x`, tex`\operatorname{sin}(x)`, "sin|x|", "sin\u2061(x)"],
    [sin(3) ** 2, "sin(x)^2", "sin^2(x)", "sin^2 x", "sin²x", "sin^2x", tex`\sin^{2}{x}`],
    [sin(6), "sin 2x", "sin xy", "sin 2 x"],
    [sin(9), "sin x^2"],
    [sin(3) * cos(3), "sin x cos x", "sinxcosx", "sin x*cos x", "sin(x)cos(x)"],
    [sin(3) / 3, "sin x / x", "sin(x)/x"],
    [sin(3) + 1, "sin x + 1", "sin x+1"],
    [3 * sin(3), "xsin(x)", "x sin x"],
    [
      1,
      "ln(e)",
      "log(e)",
      tex`\log_{10} 10`,
      "log₂(2)",
      "log_2 2",
      "Γ(2)",
      "scipy.special.gamma(2)",
    ],
    [PI / 6, "asin(t)", "arcsin t", "ArcSin[t]"],
    [3, "ﬂoor(3.5)", "⌊3.5⌋", tex`\left\lceil 2.5\right\rceil`, "np.maximum(x,y)", "max(1,x,2)"],
  ],
  roots: [
    [
      2,
      "√(x+1)",
      tex`\sqrt{x+1}`,
      tex`\frac{x+1}{2}`,
      "√4",
      tex`\sqrt[3]{8}`,
      tex`\sqrt[4]{16}`,
      "∛8",
    ],
    [3 * sqrt(2), "√2 x", tex`\sqrt2 x`, tex`\sqrt{2}x`, "x√2", "√2*x"],
  ],
  bars: [
    [2, "|x-5|", "abs(x-5)", "Abs[x-5]", tex`\left|x-5\right|`, tex`\lvert x-5\rvert`, "∣x−5∣"],
    [2, "||x|-5|", "|5-|x||", "|1-|1-|1-5|||", "|(|x|-5)|", "|x-|y-|x||*|-1||"],
    [5, "|1-2|x||", "|2|x|-1|", "|x|+|y|"],
    [6, "2|x|", "|x||y|", "|x|y", "|x| |y|", "2|-x|"],
    [-1, "|x|-2|y|"],
    [4, "2||x|-1|"],
    [3, "(x>0)|x|", "|x|t|y|"],
  ],
  conditions: [
    [1, "(x>0)*(y>0)", "1<x<4", "x>0 and y>0", "heaviside(x)", "step(x)", "x>0 ? 1 : 0"],
    [
      1,
      "x>0 && y>0",
      "(x>0)&(y>0)",
      "x>0 ∧ y>0",
      "x<=3",
      "x≤3",
      tex`x\geq 3`,
      "x==3",
      "x~=2",
      "x≠2",
    ],
    [1, "x<0 || y>0", "(x<0)|(y>0)", "x<0 | x>5 | y>0", "(x<0)|(x>5)|(y>0)", "|x|<1 | |y|<3"],
    [1, "|x|<1 || |y|<3", "y<2|x|", "not x>5", "!(x>5)", "1 if x>0 else 2", "np.where(x>0, 1, 2)"],
    [1, "If[x>0, 1, 2]", "x<0 ? 5 : x<4 ? 1 : 6", "x>0 or y<0 and y>5", "2 np.heaviside(0, 0.5)"],
    [0, "1<x<2", "4>x>3", "step(0)", "step(-x)", "x>0 and y<0"],
    [2, "~(x<0).*y"],
  ],
  "left sides": [
    [6, "u0 = 2x", "f(x) = 2x;", "u_0(x) = 2x", "u₀(x, y) = 2x.", "u(x,0)=2x", "f[x_] := 2x"],
    [6, "f = @(x) 2*x;", "lambda x, y: 2*x", "(x) => 2*x", tex`\[ u_{0}(x) = 2x, \]`, "2x # slope"],
  ],
  names: [
    [2, "K - k"],
    [sqrt(13), "r"],
    [0.01, "eps2", "eps_2", "epsilon2", "eps^2", "ε²", tex`\varepsilon^{2}`],
  ],
};

describe.each(Object.entries(kinds))("%s", (_, rows) => {
  test.each(rows.flatMap(([value, ...texts]) => texts.map((text) => [text, value])))(
    "%s is %d",
    (text, value) => expect(valueOf(text)).toBeNear(value, { relative: 1e-14 }),
  );
});

test("the names in a formula leave out constants, and noise uses what exists", () => {
  const used = (text, names) => [...namesIn(readFormula(text, names))].sort();
  expect(used("a sin(pi r) + e", ["x", "r", "a"])).toEqual(["a", "r"]);
  expect(used("noise()", ["x", "t"])).toEqual(["x"]);
  expect(used("noise(s)", ["x", "y", "s", "seed"])).toEqual(["s", "seed", "x", "y"]);
});

test("a parameter may be named like a keyword of the parser", () => {
  expect([...namesIn(readFormula("2 to + in", ["to", "in"]))]).toEqual(["to", "in"]);
});
