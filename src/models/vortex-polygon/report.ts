import { turnInAPeriod } from "../../numerics/filament/helical-walk.ts";
import type { Task } from "../../numerics/task.ts";
import type { Readout, Report } from "../../contract/figures.ts";
import type { Context, Update } from "../../contract/solver.ts";
import { carpetFigure } from "./carpet-figure.ts";
import {
  measureCornerStrength,
  measureSpeed,
  measureTurn,
} from "../../numerics/filament/measure.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";
import { fromAboveFigure } from "./from-above.ts";
import {
  residualBySideFigure,
  residualFigure,
  residualsBySide,
  trajectoryFigure,
} from "./riemann-figures.ts";
import type { RiemannFit } from "./riemann.ts";

/** Up to this length of a side, the fitted scale should be close to its limit. */
const SHORT_SIDE = 0.3;

function* readouts(polygon: Polygon, fit: RiemannFit, preview: boolean): Task<Readout[]> {
  const q = preview ? 8002 : 128_002;
  const { l, theta, pitch } = polygon;
  const helical: Readout[] =
    pitch === 0
      ? []
      : [
          {
            name: "turn",
            label: "Turn in a period",
            theory: turnInAPeriod(polygon),
            measured: yield* measureTurn(polygon),
            how: "The angle in radians by which the corners have gone round the axis after a period: from an integral over the torsion, and from the curve.",
          },
          {
            name: "slide",
            label: "Slide in a period",
            theory: (l * theta) / Math.PI,
            how: "How far the corners have moved along the curve after a period, $lθ/π$. The exact solution is built on it, so it has no measured value of its own.",
          },
        ];
  return [
    ...helical,
    {
      name: "measuredC0",
      label: "Corner strength $c_0$",
      theory: polygon.c0,
      measured: yield* measureCornerStrength(polygon, q),
      how: `$\\sqrt t$ times the curvature at the corner, at $t = T_f/${q}$.`,
    },
    {
      name: "measuredSpeed",
      label: "Speed $c$",
      theory: polygon.speed,
      measured: yield* measureSpeed(polygon, q),
      how: `The upward velocity $(\\mathbf T ∧ \\mathbf T_s)_3$, averaged over the curve at $t = T_f/${q}$.`,
    },
    {
      name: "period",
      label: "Period $T_f$",
      theory: polygon.period,
      how: "The exact solution is built on this period, so it has no measured value of its own.",
    },
    {
      name: "riemannScale",
      label: "Riemann scale $λ$",
      theory: (-2 * Math.PI ** 2) / (fit.a * l ** 2),
      isLimit: polygon.l > SHORT_SIDE,
      measured: fit.lambda,
      how: `Fitted by least squares. Theory gives only its limit $-2π^2/l^2${pitch === 0 ? "" : "\\sqrt{1 - b^2}"}$ for short sides.`,
    },
    {
      name: "riemannError",
      label: "Largest residual",
      measured: fit.error,
      digits: 4,
      how: "The largest distance between Riemann’s function and the corner’s scaled path.",
    },
  ];
}

/** What does not depend on the time shown. The slowest plot comes last. */
export function* reports(
  polygon: Polygon,
  fit: RiemannFit,
  { cache, preview, isBrief }: Context,
): Generator<Update, void, void> {
  const carpet = preview ? carpetFigure(polygon, 180, 48) : carpetFigure(polygon, 840, 180);
  const report: Report = {
    kind: "report",
    figures: isBrief ? [] : [trajectoryFigure(fit), residualFigure(fit), yield* carpet],
    readouts: yield* readouts(polygon, fit, preview),
    warnings: [],
  };
  yield report;
  if (preview || isBrief) return;
  if (polygon.pitch > 0)
    return yield { ...report, figures: [yield* fromAboveFigure(cache, polygon)] };
  const others = yield* cache.remember(["residuals by side", polygon.geometry], () =>
    residualsBySide(cache, polygon.geometry),
  );
  yield { ...report, figures: [residualBySideFigure(others, polygon, fit)] };
}
