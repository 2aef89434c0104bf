/** Plots of the error on a mesh. */
import type { LinesFigure } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { FieldDisplay } from "./field-display.ts";

export function errorOverTime(times: number[], errors: number[], title: string): LinesFigure {
  return {
    kind: "lines",
    id: "error",
    summary: `The L² error against time. It ends at ${plainNumber(errors[errors.length - 1], 2)}.`,
    x: { title: "Time $t$", range: [0, times[times.length - 1]] },
    y: { title, log: true },
    traces: [
      {
        x: Float64Array.from(times),
        // A datum that the mesh holds exactly starts with no error, which would flatten the rest.
        y: Float64Array.from(errors, (error, i) =>
          error > (i === 0 ? 1e-6 * Math.max(...errors) : 0) ? error : NaN,
        ),
        ink: "error",
        style: "both",
      },
    ],
  };
}

export function errorAlongSection(
  display: FieldDisplay,
  values: Float64Array,
  other: (x: number, y: number) => number,
  title: string,
): LinesFigure {
  const truth = display.along(other);
  return {
    kind: "lines",
    id: "error",
    summary: "The error at each point of the cross-section.",
    x: { title: display.sectionTitle },
    y: { title },
    traces: [
      {
        x: display.x,
        y: display.section(values).map((value, i) => Math.abs(value - truth[i])),
        ink: "error",
      },
    ],
  };
}
