/** The methods for the fractional Laplacian on the whole line, as its two models declare them. */
import { matrixCost } from "../../numerics/whole-line/matrix-cost.ts";
import type { Cost } from "../../contract/model.ts";
import type { ChoiceParameter } from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";

export type LineMethod = "fft" | "matrix" | "three-point";
export type LineFilter = "none" | "krasny";

/** The number of aliases that Cayama, Cuesta and de la Hoz (2021) sum. */
export const PAPER_L_LIM = 500;
const LARGEST_MATRIX = 4096;

export const WHOLE_LINE_SOURCE =
  "J. Cayama, C. M. Cuesta and F. de la Hoz (2021), A Pseudospectral Method for the One-Dimensional " +
  "Fractional Laplacian on ℝ.";

export const lineMethod: ChoiceParameter = {
  kind: "choice",
  label: "Method",
  meaning:
    "FFT and Matrix compute the same spectral operator: the first without storing it, the second " +
    "as Cayama et al. (2021) do. Three-point is the ordinary second difference, for $α = 2$ only.",
  role: "numerics",
  auto: true,
  default: "auto",
  options: [
    { value: "fft", label: "FFT" },
    { value: "matrix", label: "Matrix" },
    { value: "three-point", label: "Three-point" },
  ],
};

export const lineFilter: ChoiceParameter = {
  kind: "choice",
  label: "Filter",
  meaning:
    "Krasny’s filter drops the Fourier coefficients below the machine epsilon, as Cayama et al. (2021) do.",
  role: "numerics",
  when: { method: ["auto", "fft", "matrix"] },
  isLater: true,
  default: "none",
  options: [
    { value: "none", label: "None" },
    { value: "krasny", label: "Krasny" },
  ],
};

export function checkLineMethod({
  method,
  alpha,
  N,
}: {
  method: string;
  alpha: number;
  N: number | "auto";
}): void {
  if (method === "three-point" && alpha !== 2) {
    throw new Refusal(
      `The method “Three-point” needs “Order” (alpha) to be 2, not ${alpha}. Choose another method.`,
      "method",
    );
  }
  if (method === "matrix" && N !== "auto" && N > LARGEST_MATRIX) {
    throw new Refusal(
      `The method “Matrix” takes N up to ${LARGEST_MATRIX}, not ${N}. “FFT” goes further.`,
      "N",
    );
  }
}

/** The cost of building the operator and applying it so many times. The rates are empirical. */
export function lineCost(method: LineMethod, N: number, lLim: number, applications: number): Cost {
  if (method === "matrix") {
    const { seconds, megabytes, secondsToApply } = matrixCost(N, lLim);
    return { seconds: seconds + applications * secondsToApply, megabytes };
  }
  const each = method === "fft" ? 1.2e-8 * N * Math.log2(N) : 1.5e-8 * N;
  return { seconds: (method === "fft" ? 1e-5 * N : 0) + applications * each, megabytes: 1e-3 * N };
}
