/**
 * The five-stage exponential Runge–Kutta method of stiff order four, for systems yᵢ′ = aᵢ·D·yᵢ + fᵢ(y).
 * Hochbruck and Ostermann (2005), as in Shindin and Parumasur (2010), eq. 5. The last weight is
 * 4ψ₂ − 8ψ₃: with the 4ψ₂ − ψ₃ printed there, the weights do not sum to ψ₁.
 */
import { TAYLOR_RADIUS, type Band, type Four } from "./band.ts";
import { contourSums } from "./contour-sum.ts";
import type { PsiMix } from "./psi.ts";
import { taylorSums } from "./taylor-sum.ts";

/** What multiplies y, F₁ and the two vectors that `operands` names, where Fₖ = dt·f(stage k). */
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

/** F₃ occurs only in F₂ + F₃, and that sum takes its place. */
function operands(y: Float64Array, [F1, F2, F23, F4, F5]: Float64Array[]): Four<Float64Array>[] {
  return [
    [y, F1, y, y],
    [y, F1, F2, y],
    [y, F1, F23, y],
    [y, F1, F23, F4],
    [y, F1, F4, F5],
  ];
}

/** Writes dt·f of each component to `out`. At the first stage of a step, `at` is the state itself. */
export type Forcing = (at: Float64Array[], out: Float64Array[]) => void;

/** A step of length dt, which changes the components of `state` in place. */
export function hochbruckOstermann(
  band: Band,
  diffusivities: readonly number[],
  dt: number,
  state: Float64Array[],
  forcing: Forcing,
): () => void {
  const blank = (): Float64Array[] => state.map((y) => new Float64Array(y.length));
  const stage = blank();
  const slopes = TABLEAU.map(blank);
  const components = state.map((y, i) => {
    const scale = dt * diffusivities[i];
    const sums = scale * band.radius <= TAYLOR_RADIUS ? taylorSums : contourSums;
    const own = slopes.map((slope) => slope[i]);
    return { sums: TABLEAU.map(sums(band, scale)), vectors: operands(y, own), own };
  });
  return () => {
    for (let k = 0; k < 5; k++) {
      forcing(k === 0 ? state : stage, slopes[k]);
      for (let i = 0; i < components.length; i++) {
        const { sums, vectors, own } = components[i];
        if (k === 2) addTo(own[2], own[1]);
        sums[k](vectors[k], k === 4 ? state[i] : stage[i]);
      }
    }
  };
}

function addTo(sum: Float64Array, term: Float64Array): void {
  for (let j = 0; j < sum.length; j++) sum[j] += term[j];
}
