import { namesIn, type Formula } from "./tree.ts";

/** Beyond this degree, the expanded form may cancel away digits that the formula as typed would keep. */
const MOST_DEGREE = 7;

type Coefficients = number[];

function sum(a: Coefficients, b: Coefficients, sign = 1): Coefficients {
  return Array.from(
    { length: Math.max(a.length, b.length) },
    (_, k) => (a[k] ?? 0) + sign * (b[k] ?? 0),
  );
}

function product(a: Coefficients, b: Coefficients): Coefficients {
  const shifted = a.map((factor, k) => [
    ...Array<number>(k).fill(0),
    ...b.map((each) => factor * each),
  ]);
  return shifted.reduce((total, next) => sum(total, next));
}

/**
 * The coefficients of a polynomial in u, from the constant term up, or undefined for any other formula.
 * `valueOf` evaluates a part without u, and gives NaN if that is no constant.
 */
export function polynomialInU(
  formula: Formula,
  valueOf: (part: Formula) => number,
): Coefficients | undefined {
  function of(part: Formula): Coefficients {
    if (!namesIn(part).has("u")) return [valueOf(part)];
    if (part.kind === "name") return [0, 1];
    if (part.kind === "negate") return product([-1], of(part.operand));
    if (part.kind !== "binary") return [NaN];
    const [left, right] = [of(part.left), of(part.right)];
    const number = right.length === 1 ? right[0] : NaN;
    if (left.length + right.length > 2 * MOST_DEGREE) return [NaN];
    if (part.operator === "+" || part.operator === "-")
      return sum(left, right, part.operator === "+" ? 1 : -1);
    if (part.operator === "*") return product(left, right);
    if (part.operator === "/") return product(left, [1 / number]);
    if (part.operator !== "^" || !Number.isInteger(number) || number < 1 || number > MOST_DEGREE)
      return [NaN];
    return Array<Coefficients>(number).fill(left).reduce(product);
  }
  const found = of(formula);
  return found.length <= MOST_DEGREE + 1 && found.every(Number.isFinite) ? found : undefined;
}
