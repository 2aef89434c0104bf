/** The condition number of a symmetric positive definite matrix, by the plain Lanczos recurrence. */
import { tabulate } from "../sampling.ts";
import { asPart, type Task } from "../task.ts";
import { addMultiple, divide, dot } from "./combinations.ts";
import { reporting } from "./krylov-space.ts";
import { tridiagonalEigenpairs } from "./eigenpairs.ts";

const STAGE = "Finding the extreme eigenvalues";
/** The residual of each extreme Ritz pair against its value, which bounds that value's error. */
const TOLERANCE = 1e-3;
const STEPS_PER_CHECK = 10;
const MOST_STEPS = 2000;

export function* conditionNumber(
  size: number,
  product: (x: Float64Array, out: Float64Array) => Task<void>,
): Task<number> {
  // The start has no symmetry, so it holds some of every eigenvector.
  let v: Float64Array = tabulate(size, (i) => (((i + 1) ** 2 * Math.SQRT2) % 1) - 0.4);
  let previous: Float64Array = new Float64Array(size);
  divide(v, Math.sqrt(dot(v, v)));
  const [diagonal, couplings]: number[][] = [[], []];
  for (let k = 0; k < MOST_STEPS; k++) {
    const w = new Float64Array(size);
    yield* asPart(STAGE, k, MOST_STEPS, product(v, w));
    diagonal.push(dot(w, v));
    addMultiple(w, -diagonal[k], v);
    if (k > 0) addMultiple(w, -couplings[k - 1], previous);
    const coupling = Math.sqrt(dot(w, w));
    couplings.push(coupling);
    if (k % STEPS_PER_CHECK === STEPS_PER_CHECK - 1 || coupling < 1e-12 * diagonal[k]) {
      const pairs = yield* reporting(
        STAGE,
        k / MOST_STEPS,
        tridiagonalEigenpairs(diagonal, couplings, 1),
      );
      const extremes = [pairs[0], pairs[k]];
      if (extremes.every(({ value, tail }) => coupling * Math.abs(tail[0]) <= TOLERANCE * value))
        return extremes[0].value / extremes[1].value;
    }
    divide(w, coupling);
    [previous, v] = [v, w];
  }
  throw new Error(`The extreme eigenvalues did not converge in ${MOST_STEPS} steps.`);
}
