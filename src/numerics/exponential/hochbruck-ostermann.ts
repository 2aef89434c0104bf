/**
 * The five-stage exponential Runge–Kutta method of stiff order four, for systems yᵢ′ = aᵢ·D·yᵢ + fᵢ(y).
 * Hochbruck and Ostermann (2005), as in Shindin and Parumasur (2010), eq. 5. The last weight is
 * 4ψ₂ − 8ψ₃: with the 4ψ₂ − ψ₃ printed there, the weights do not sum to ψ₁.
 */
import { add, along } from "../machine/loop.ts";
import type { Machine } from "../machine/machine.ts";
import { TAYLOR_RADIUS, type Band, type Four } from "./band.ts";
import { contourSums } from "./contour-sum.ts";
import type { PsiMix } from "./psi.ts";
import { TaylorSums } from "./taylor-sum.ts";

/** What multiplies y, F₁ and the two vectors that `OPERANDS` names, where Fₖ = dt·f(stage k). */
const TABLEAU: Four<PsiMix>[] = [
  [{ half: [1] }, { half: [0, 1 / 2] }, {}, {}],
  [{ half: [1] }, { half: [0, 1 / 2, -1] }, { half: [0, 0, 1] }, {}],
  [{ whole: [1] }, { whole: [0, 1, -2] }, { whole: [0, 0, 1] }, {}],
  [
    { half: [1] },
    { half: [0, 1 / 2, -3 / 4, 1 / 2], whole: [0, 0, -1 / 4, 1] },
    { half: [0, 0, 1 / 2, -1 / 2], whole: [0, 0, 1 / 4, -1] },
    { half: [0, 0, -1 / 4, 1 / 2], whole: [0, 0, -1 / 4, 1] },
  ],
  [{ whole: [1] }, { whole: [0, 1, -3, 4] }, { whole: [0, 0, -1, 4] }, { whole: [0, 0, 4, -8] }],
];

/** The vectors of a component. F₃ occurs only in F₂ + F₃, and that sum takes its place. */
const [Y, F1, F2, F23, F4, F5, STAGE] = [0, 1, 2, 3, 4, 5, 6];
const VECTORS = 7;
const OPERANDS = [
  [Y, F1],
  [Y, F1, F2],
  [Y, F1, F23],
  [Y, F1, F23, F4],
  [Y, F1, F4, F5],
];

/** Writes dt·f of each component to the addresses `out`. At the first stage of a step, `at` is the state itself. */
export type Forcing = (at: readonly number[], out: readonly number[]) => void;

/** The addresses of the components in the machine's heap, and a step of length dt, which changes them in place. */
export function hochbruckOstermann(
  machine: Machine,
  band: Band,
  diffusivities: readonly number[],
  dt: number,
): { state: readonly number[]; step(forcing: Forcing): void } {
  const size = band.diagonal.length;
  // A few cache lines between two vectors keep them from competing for the same ones.
  const pitch = size + 40;
  const bases = diffusivities.map(() => machine.array(VECTORS * pitch));
  const addresses = Array.from({ length: VECTORS }, (_, vector) =>
    bases.map((base) => base + vector * pitch),
  );
  const outOf = (k: number): number => (k === 4 ? Y : STAGE) * pitch;
  const taylor = new TaylorSums(machine, band);
  const sums = diffusivities.map((a): ((base: number) => void)[] => {
    const vectors = OPERANDS.map((row) => row.map((vector) => vector * pitch));
    if (dt * a * band.radius <= TAYLOR_RADIUS)
      return vectors.map((own, k) =>
        taylor.sum(TABLEAU[k].slice(0, own.length), dt * a, own, outOf(k)),
      );
    return TABLEAU.map(contourSums(band, dt * a)).map((sum, k) => (base) => {
      const at = (offset = 0): Float64Array => machine.view(base + offset, size);
      sum(
        [at(vectors[k][0]), at(vectors[k][1]), at(vectors[k][2]), at(vectors[k][3])],
        at(outOf(k)),
      );
    });
  });
  const merge = machine.loop({
    outer: 1,
    inner: size,
    stores: [
      [
        { argument: 0, offset: F23 * pitch, outer: 0, inner: 1 },
        add(along(F23 * pitch, 0), along(F2 * pitch, 0)),
      ],
    ],
  });
  return {
    state: addresses[Y],
    step(forcing) {
      for (let k = 0; k < 5; k++) {
        forcing(addresses[k === 0 ? Y : STAGE], addresses[F1 + k]);
        for (let i = 0; i < bases.length; i++) {
          if (k === 2) merge(bases[i]);
          sums[i][k](bases[i]);
        }
      }
    },
  };
}
