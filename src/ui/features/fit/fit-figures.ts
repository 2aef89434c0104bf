/** The measurements over the model's curve, and what is left between them. */
import { errorBars } from "../../../contract/error-bars.ts";
import type { Axis, LinesFigure, Trace } from "../../../contract/figures.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import { RESIDUAL_VIEW, STUDY_VIEW } from "../../../contract/view.ts";
import type { FitRequest } from "../../../experiment/fit/plan.ts";
import { quantityOf } from "../../../experiment/fit/quantity.ts";
import type { Curve, FitState } from "../../../experiment/fit/result.ts";
import { modelOf } from "../../../models/registry.ts";
import { interpolated } from "../../../numerics/fitting/nodes.ts";

/** How many measurements are drawn, how many as full dots, and how many with their error bars. */
const MOST = { drawn: 3000, dots: 300, bars: 300 };
const LONGEST_TITLE = 30;

/** A heading is the user's own text, so nothing in it is mathematics. */
function asText(heading = ""): string {
  const letters = [...heading.replaceAll("$", "＄")];
  return letters.length > LONGEST_TITLE
    ? `${letters.slice(0, LONGEST_TITLE - 1).join("")}…`
    : letters.join("");
}

/** What was measured, in the model's terms. */
function quantityTitle(request: FitRequest): string {
  const [{ kind, name, probe = 0 }, { time }] = [quantityOf(request.study.quantity), request.study];
  if (kind === "scalars") return modelOf(request).studies.labels[name] ?? name;
  if (kind === "probes")
    return `${name} at ${request.probes[probe]?.join(", ") ?? "a probe that is gone"}`;
  return time === undefined ? name : `${name} at $t$ = ${time}`;
}

/** In the plane the measurements are set against the model's values. */
function placesOf(
  { study: { data } }: FitRequest,
  state?: FitState,
): readonly number[] | undefined {
  return data.y ? state?.curve.y : (data.t ?? data.x);
}

function axisOf(request: FitRequest): Axis {
  const { data, headings } = request.study;
  if (data.y) return { title: "The model’s value" };
  const [first, middle, last] = [0, 0.5, 1].map(
    (share) => data.t?.[Math.floor(share * (data.t.length - 1))] ?? 0,
  );
  const name = data.t ? "t" : modelOf(request).probeCoordinates(request.params)[0]?.name;
  // Times that were taken at equal ratios are shown so.
  return {
    title: asText(headings?.[0]) || `$${name ?? "x"}$`,
    log: first > 0 && last > 100 * first && middle < last / 8,
  };
}

function measured(
  x: readonly number[],
  y: ArrayLike<number>,
  errors: readonly number[] | undefined,
  name?: string,
): Trace[] {
  const stride = Math.ceil(x.length / MOST.drawn);
  const thinned = (all: ArrayLike<number>): Float64Array =>
    Float64Array.from(all).filter((_, i) => i % stride === 0);
  const dots: Trace = {
    name,
    x: thinned(x),
    y: thinned(y),
    ink: "companion",
    style: x.length > MOST.dots ? "cloud" : "dots",
  };
  return errors && x.length <= MOST.bars ? [errorBars(x, y, errors, "companion"), dots] : [dots];
}

function lineOf({ x, y }: Curve, look: Omit<Trace, "x" | "y">): Trace {
  return x.length > 0
    ? { ...look, x: Float64Array.from(x), y: Float64Array.from(y) }
    : { ...look, x: Float64Array.from(y).sort(), y: Float64Array.from(y).sort() };
}

export function fitFigure(request: FitRequest, state?: FitState): LinesFigure | undefined {
  const { data, headings, params } = request.study;
  const [places, { length }] = [placesOf(request, state), data.value];
  if (!places) return undefined;
  const classical = !data.y && state?.result?.classicalCurve;
  const name = params.length === 0 ? "Model" : state?.result ? "Fit" : "Fit so far";
  const notes = [
    headings?.[1] && `In the model: ${quantityTitle(request)}.`,
    length > MOST.drawn &&
      `One measurement in ${Math.ceil(length / MOST.drawn)} is drawn, and all are fitted.`,
    data.error && length > MOST.bars && "The error bars are too many to draw.",
  ];
  return {
    kind: "lines",
    id: STUDY_VIEW,
    summary: `${length} measurements, over the model’s curve.${state ? ` They differ by ${plainNumber(state.rms, 2)}, as a root mean square.` : ""}`,
    note: notes.filter(Boolean).join(" ") || undefined,
    x: axisOf(request),
    y: { title: asText(headings?.[1]) || quantityTitle(request) },
    traces: [
      ...measured(places, data.value, data.error, "Measured"),
      ...(state ? [lineOf(state.curve, { name, ink: "solution" })] : []),
      ...(classical ? [lineOf(classical, { name: "Classical model", ink: "theory" })] : []),
    ],
  };
}

export function residualFigure(request: FitRequest, state?: FitState): LinesFigure | undefined {
  const { data } = request.study;
  const places = placesOf(request, state);
  if (!state || !places) return undefined;
  const { x, y } = state.curve;
  const model = data.y ? Float64Array.from(y) : interpolated(x, Float64Array.from(y), places);
  const residuals = state.result?.residuals ?? model.map((value, i) => data.value[i] - value);
  const ends = Float64Array.from(places)
    .sort()
    .filter((_, i) => i === 0 || i === places.length - 1);
  return {
    kind: "lines",
    id: RESIDUAL_VIEW,
    summary:
      "Each measurement less the model. After a good fit these scatter about 0 without a pattern.",
    x: axisOf(request),
    y: { title: "Residual" },
    traces: [
      { x: ends, y: new Float64Array(2), ink: "guide" },
      ...measured(places, residuals, data.error),
    ],
  };
}
