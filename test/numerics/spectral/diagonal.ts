import { finish, progress } from "../../../src/numerics/task.ts";

export function* done(result) {
  yield progress("Testing", 1);
  return result;
}

function diagonal(values) {
  const starts = Int32Array.from({ length: values.length + 1 }, (_, i) => i);
  return { size: values.length, starts, columns: starts.slice(0, -1), values };
}

/** A solver for M = 1 and A = diag(eigenvalues), on which every method is its scalar function. */
export function diagonalSolver(eigenvalues) {
  const lambda = Float64Array.from(eigenvalues);
  return {
    pencil: {
      mass: diagonal(lambda.map(() => 1)),
      stiffness: diagonal(lambda),
      points: new Float64Array(2 * lambda.length),
      bounds: [lambda[0], lambda.at(-1)],
    },
    factorBytes: lambda.byteLength,
    factor: (a, b) =>
      done({
        solve(right, out) {
          for (let i = 0; i < lambda.length; i++) out[i] = right[i] / (a + b * lambda[i]);
        },
      }),
    factorComplex: (zRe, zIm) =>
      done({
        solve(re, im) {
          lambda.forEach((value, i) => {
            const [gap, real] = [value - zRe, re[i]];
            const square = gap * gap + zIm * zIm;
            re[i] = (real * gap - im[i] * zIm) / square;
            im[i] = (im[i] * gap + real * zIm) / square;
          });
        },
      }),
  };
}

export function geometric(low, high, count) {
  return Float64Array.from({ length: count }, (_, i) => low * (high / low) ** (i / (count - 1)));
}

/** The solution at T by a stepper, which is called with the problem, the other arguments and a state. */
export function atEnd(stepper, problem, ...rest) {
  const state = { steps: 0, u: problem.v.slice() };
  const step = finish(stepper(problem, ...rest, state));
  while (state.steps < problem.steps) finish(step());
  return state.u;
}

export const distance = (x, y) => Math.max(...Array.from(x, (value, i) => Math.abs(value - y[i])));
