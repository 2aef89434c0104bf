import type { CSSProperties, ReactNode } from "react";
import type { FramesClock } from "../../../contract/model.ts";
import { Refusal } from "../../../contract/refusal.ts";
import { hasReached } from "../../../contract/solver.ts";
import { readNumber } from "../../../experiment/read-number.ts";
import { quote } from "../../../experiment/wording.ts";
import { axisTicks } from "../../figures/axis-scale.ts";
import { Fault } from "../../kit/Fault.tsx";
import { READING_MS, useThrottled } from "../../kit/pacing.ts";
import { Tex } from "../../kit/text/MathText.tsx";
import { useShortcuts } from "../../kit/use-shortcuts.ts";
import { frameAt } from "../../runs/frames.ts";
import { useResults } from "../../runs/results.ts";
import { setTime, useExperiment, useView } from "../../state/lab.ts";
import { Slider } from "../controls/Slider.tsx";
import { useEntry } from "../controls/use-entry.ts";
import { EventMarks } from "./EventMarks.tsx";
import { KeepGoing, PlayButton, SpeedMenu } from "./PlayControls.tsx";
import { TimeInput } from "./TimeInput.tsx";
import { Tick } from "./Tick.tsx";

/** An arrow key crosses the run in about this many steps. With Shift it goes frame by frame. */
const STEPS = 50;

function short(time: number, digits = 6): string {
  return String(Number(time.toPrecision(digits)));
}

/** The times that a run has delivered so far. */
export function FramesTimeline({ clock }: { clock: FramesClock }): ReactNode {
  const frames = useResults((results) => results.frames);
  const frame = useResults((results) => results.frame);
  const computed = frames.at(-1)?.time ?? 0;
  // The track is whole from the start, and fills as the run is computed.
  const end = useExperiment(({ params }) => clock.end(params)) ?? computed;
  const isOver = useResults(
    ({ solvedParams, isPreview }) => solvedParams !== undefined && !isPreview,
  );
  const last = isOver ? computed : end;
  const readable = useThrottled(frame, useView("playing") ? READING_MS / 2 : 0);
  const text = short(readable?.time ?? 0);

  // The final time is stored as undefined, so that the view stays at the end when the run gets longer.
  const show = (time: number): void => setTime(hasReached(time, last) ? undefined : time);
  const showNearest = (time: number): void =>
    show(time > computed ? end : (frameAt(frames, time)?.time ?? 0));
  const { field, fault } = useEntry(
    text,
    (typed) => {
      const time = readNumber(typed);
      if (time === undefined || time < 0 || time > Math.max(last, Number(short(last)))) {
        throw new Refusal(
          `The time must be a number from 0 to ${short(last)}, where the run ends, not ${quote(typed)}.`,
        );
      }
      show(time);
    },
    String(useView("time")),
  );
  function step(steps: number, isFine: boolean): void {
    if (!frame) return;
    const index = frames.indexOf(frame) + steps * (isFine ? 1 : Math.ceil(frames.length / STEPS));
    show(frames[Math.max(0, Math.min(frames.length - 1, index))].time);
  }
  useShortcuts({
    ArrowRight: (event) => step(1, event.shiftKey),
    ArrowLeft: (event) => step(-1, event.shiftKey),
  });

  return (
    <section className="timeline" aria-label="Time">
      <PlayButton />
      <div
        className="track"
        style={{ "--computed": end > 0 ? Math.min(1, computed / end) : 1 } as CSSProperties}
      >
        <Slider
          aria-label="Time"
          aria-valuetext={text}
          position={frame && end > 0 ? frame.time / end : 0}
          onMove={(position) => showNearest(position * end)}
          onStep={step}
        />
        <EventMarks end={end} />
        <div className="ticks" aria-hidden>
          {end > 0 &&
            axisTicks([0, end], 6).map(({ value, text: label }) => (
              <Tick key={value} share={value / end} onClick={() => show(value)}>
                {label}
              </Tick>
            ))}
        </div>
      </div>
      <div className="time-readout">
        <div className="time-field">
          <Tex tex={`${clock.symbol ?? "t"} =`} />
          <TimeInput field={field} label="Time shown" />
          <span className="muted">of {short(end, 4)}</span>
        </div>
        {readable?.caption !== undefined && <p className="muted">{readable.caption}</p>}
      </div>
      <div className="speed">
        {clock.prolong && <KeepGoing clock={clock} />}
        <SpeedMenu />
      </div>
      <Fault fault={fault} />
    </section>
  );
}
