import { TriangleAlert } from "lucide-react";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { declarationOf } from "../../../contract/constants.ts";
import { colourScaleOf, type Figure } from "../../../contract/figures.ts";
import { warningsShown } from "../../../experiment/study/point.ts";
import type { Sweep } from "../../../experiment/study/study.ts";
import { ColourBar } from "../../figures/ColourBar.tsx";
import { useThrottled } from "../../kit/pacing.ts";
import { MathText } from "../../kit/text/MathText.tsx";
import { usePalette } from "../../kit/theme/theme.ts";
import { useStudy } from "../../runs/study-results.ts";
import { useExperiment, useModel, useView } from "../../state/lab.ts";
import { openPoint } from "../../state/study.ts";
import { runTitle } from "./swept-text.ts";
import { drawThumbnail } from "./thumbnail.ts";
import { withOneScale } from "./together.ts";

/** Each new run may change the scale of every picture, so they are redrawn at most this often. */
const REDRAW_MS = 700;

function Thumbnail({ figure }: { figure: Figure }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [palette, cameras, colourMap] = [usePalette(), useView("cameras"), useView("colourMap")];
  useEffect(() => {
    if (canvas.current) void drawThumbnail(canvas.current, figure, { cameras, colourMap }, palette);
  }, [figure, palette, cameras, colourMap]);
  return <canvas ref={canvas} width={280} height={220} aria-hidden />;
}

function Waiting({ index }: { index: number }): ReactNode {
  const fraction = useStudy(({ progress }) => progress[index]);
  const hasFailed = useStudy(({ outcomes }) => outcomes[index]?.failure !== undefined);
  return (
    <span className="blank muted">
      {hasFailed ? (
        "Failed"
      ) : fraction === undefined ? (
        "Waiting"
      ) : (
        <progress aria-hidden value={fraction} />
      )}
    </span>
  );
}

/** Each run at its final time, on one scale. A click opens it. */
export function SweepPictures({ study: { param, values } }: { study: Sweep }): ReactNode {
  const model = useModel();
  const { label } = declarationOf(model, param);
  const current = useExperiment(({ params }) => params[param]);
  const plan = useStudy((study) => study.plan);
  const latest = useStudy((study) => study.outcomes);
  const outcomes = useThrottled(latest, REDRAW_MS);
  const pictures = useMemo(
    () => withOneScale(outcomes.map((outcome) => outcome?.picture)),
    [outcomes],
  );
  const first = pictures.find(Boolean);
  const scale =
    first?.kind === "space"
      ? colourScaleOf(first)
      : first?.kind === "map"
        ? first.colour
        : undefined;
  return (
    <div className="sweep">
      <div className="tiles">
        {values.map((value, i) => (
          <button
            key={i}
            aria-label={`Open the run with ${label.toLowerCase()} ${value}`}
            aria-pressed={value === current}
            disabled={!plan[i]?.experiment}
            onClick={() => openPoint({ [param]: value })}
          >
            {pictures[i] && outcomes[i] === latest[i] ? (
              <Thumbnail figure={pictures[i]} />
            ) : (
              <Waiting index={i} />
            )}
            <span>
              {warningsShown(latest[i]).length > 0 && <TriangleAlert aria-hidden />}
              <MathText text={runTitle(model, { [param]: value })} />
            </span>
          </button>
        ))}
      </div>
      {scale && <ColourBar scale={scale} />}
    </div>
  );
}
