/** Time and memory at ten times the usual size, against what each method needs. */
import type { ExperimentInput } from "../src/library.ts";
import { inFreshProcess, medianRun, type Row } from "./measure.ts";

interface Case {
  name: string;
  model: string;
  params: ExperimentInput["params"];
  larger: Record<string, number>;
  /** By how much the method's own work grows. */
  work: number;
}

/** Room for the caches of a processor, which the larger case outgrows. */
const ALLOWANCE = 1.5;
const [LINEAR, N_LOG_N, CUBIC_IN_SIDE] = [10, 13, 10 ** 1.5];

// Transforms take powers of two, so those cases are eight times as large.
const CASES: Case[] = [
  {
    name: "Vortex polygon, q",
    model: "vortex-polygon",
    params: { p: 38_196, q: 99_991, samples: 12 },
    larger: { p: 381_966, q: 999_983 },
    work: LINEAR,
  },
  {
    name: "One corner, q",
    model: "vortex-corner",
    params: { q: 25_002 },
    larger: { q: 250_002 },
    work: LINEAR,
  },
  {
    name: "Vortex curve, T",
    model: "vortex-curve",
    params: { X1: "2cos(theta)", dt: 0.002, T: 30 },
    larger: { T: 300 },
    work: LINEAR,
  },
  {
    name: "Line operator, N (×8)",
    model: "line-operator",
    params: { N: 4096, L: 20 },
    larger: { N: 32_768 },
    work: N_LOG_N,
  },
  {
    name: "Fisher, N (×8)",
    model: "fisher",
    params: { alpha: 0.5, N: 4096, L: 8000, dt: 0.02, T: 4 },
    larger: { N: 32_768 },
    work: N_LOG_N,
  },
  {
    name: "Caughley, N (×8)",
    model: "caughley",
    params: { K: 3, N: 2048, dt: 0.1, T: 200 },
    larger: { N: 16_384 },
    work: LINEAR,
  },
  {
    name: "Spectral Poisson, unknowns",
    model: "poisson",
    params: { h: 1 / 70 },
    larger: { h: 1 / 221 },
    work: CUBIC_IN_SIDE,
  },
  {
    name: "Eigenmodes, unknowns",
    model: "eigenmodes",
    params: { h: 1 / 40 },
    larger: { h: 1 / 126 },
    work: CUBIC_IN_SIDE,
  },
  {
    name: "Allen–Cahn, unknowns",
    model: "allen-cahn",
    params: { h: 1 / 40, T: 5 },
    larger: { h: 1 / 126 },
    work: N_LOG_N,
  },
  {
    name: "Vortex curve, N (×8)",
    model: "vortex-curve",
    params: { X1: "2cos(theta)", N: 256, dt: 0.002, T: 10 },
    larger: { N: 2048 },
    work: N_LOG_N,
  },
  {
    name: "Typed system, nodes (×9)",
    model: "system",
    params: {
      equations: "u_t = -0.01 (-Δ)^0.8 u + u - u^3",
      initial: { u: "0.1 cos(pi x) cos(2pi y)" },
      domain: { shape: "rectangle", from: [0, 0], to: [2, 2] },
      boundary: "periodic",
      N: 128,
      dt: 0.05,
      T: 10,
    },
    larger: { N: 384 },
    work: N_LOG_N,
  },
  {
    name: "Walkers, count",
    model: "walkers",
    params: { s: 0.6, count: 20_000 },
    larger: { count: 200_000 },
    work: LINEAR,
  },
];

export function* rows(): Generator<Row> {
  for (const { name, model, params, larger, work } of CASES) {
    const usual = medianRun({ model, params } satisfies ExperimentInput);
    const large = inFreshProcess({ model, params: { ...params, ...larger } });
    yield {
      name: `Tenfold time: ${name}, to ${Number(large.ms.toPrecision(2))} ms`,
      unit: "×",
      measured: large.ms / usual.ms,
      target: Math.round(ALLOWANCE * work),
    };
    yield {
      name: `Tenfold memory: ${name}, to ${Number(large.megabytes.toPrecision(2))} MB`,
      unit: "×",
      measured: large.megabytes / usual.megabytes,
      target: Math.round(ALLOWANCE * LINEAR),
    };
  }
}
