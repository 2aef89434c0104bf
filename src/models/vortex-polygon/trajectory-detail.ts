/** The corner's path inside a zoomed window, computed at times that get closer as the zoom deepens. */
import { simplestBetween, type Fraction } from "../../numerics/fraction.ts";
import type { Task } from "../../numerics/task.ts";
import type { Interval, PlotWindow } from "../../contract/figures.ts";
import { MAX_Q } from "./parameters.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";
import { riemannAt, scaled, shiftOf, type ComplexPath, type RiemannFit } from "./riemann.ts";
import { cornerAt } from "../../numerics/filament/trajectory.ts";

/** The most new times that one round of refinement adds to a path. */
const TIMES_A_ROUND = 2500;
const ROUNDS = 3;
/** A step shorter than this share of the window is about a pixel, and is not divided. */
const PIXEL = 1 / 700;

interface Sample {
  t: number;
  re: number;
  im: number;
}

/** Whether the path between two samples may enter the window: it strays about as far as it steps. */
function mayShow(a: Sample, b: Sample, { x, y }: PlotWindow): boolean {
  const stray = Math.hypot(a.re - b.re, a.im - b.im) + 0.5 * Math.sqrt(b.t - a.t);
  const meets = (u: number, v: number, [from, to]: Interval): boolean =>
    Math.min(u, v) - stray <= to && Math.max(u, v) + stray >= from;
  return meets(a.re, b.re, x) && meets(a.im, b.im, y);
}

/** Times that divide the visible steps, each the simplest fraction near its place: the cheapest. */
function timesBetween(samples: Sample[], inView: PlotWindow): Fraction[] {
  const pixel = PIXEL * (inView.x[1] - inView.x[0]);
  const gaps: Interval[] = [];
  for (let i = 1; i < samples.length; i++) {
    const [a, b] = [samples[i - 1], samples[i]];
    const isCoarse = Math.hypot(a.re - b.re, a.im - b.im) > pixel;
    if (isCoarse && mayShow(a, b, inView)) gaps.push([a.t, b.t]);
  }
  const parts = Math.min(16, 1 + Math.floor(TIMES_A_ROUND / gaps.length));
  const times: Fraction[] = [];
  for (const [from, to] of gaps) {
    const step = (to - from) / parts;
    for (let k = 1, last = from; k < parts; k++) {
      const time = simplestBetween(from + (k - 0.4) * step, from + (k + 0.4) * step, MAX_Q);
      const t = time.p / time.q;
      if (t > last && t < to) {
        times.push(time);
        last = t;
      }
    }
  }
  return times;
}

function* refine(
  path: ComplexPath,
  inView: PlotWindow,
  pathAt: (times: Fraction[]) => Task<ComplexPath>,
): Task<ComplexPath> {
  const steps = path.re.length - 1;
  const samples = Array.from(path.re, (re, k): Sample => ({ t: k / steps, re, im: path.im[k] }));
  for (let round = 0; round < ROUNDS; round++) {
    const times = timesBetween(samples, inView);
    const { re, im } = yield* pathAt(times);
    times.forEach(({ p, q }, k) => samples.push({ t: p / q, re: re[k], im: im[k] }));
    samples.sort((a, b) => a.t - b.t);
  }
  return {
    re: Float64Array.from(samples, ({ re }) => re),
    im: Float64Array.from(samples, ({ im }) => im),
  };
}

/** The fitted path and Riemann's function, each with more times where it crosses the window. */
export function* trajectoryDetail(
  polygon: Polygon,
  fit: RiemannFit,
  inView: PlotWindow,
): Task<{ fitted: ComplexPath; phi: ComplexPath }> {
  const fitted = yield* refine(fit.fitted, inView, function* (times) {
    return scaled(fit, yield* cornerAt(polygon, times));
  });
  return {
    fitted,
    phi: yield* refine(fit.phi, inView, (times) => riemannAt(times, shiftOf(polygon))),
  };
}
