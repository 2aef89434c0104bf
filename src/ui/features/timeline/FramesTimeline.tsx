import type { CSSProperties, ReactNode } from "react";
import { readNumber } from "../../../experiment/read-number.ts";
import { quote } from "../../../experiment/wording.ts";
import type { LiveRun } from "../../../contract/model.ts";
import { Refusal } from "../../../contract/refusal.ts";
import { axisTicks } from "../../figures/axis-scale.ts";
import { frameAt } from "../../runs/frames.ts";
import { setTime, useExperiment, useView } from "../../state/lab.ts";
import { READING_MS, useThrottled } from "../../kit/pacing.ts";
import { pause } from "../../runs/playback.ts";
import { useResults } from "../../runs/results.ts";
import { Tex } from "../../kit/text/MathText.tsx";
import { Fault } from "../../kit/Fault.tsx";
import { KeepGoing, PlayButton, SpeedMenu } from "./PlayControls.tsx";
import { Slider } from "../controls/Slider.tsx";
import { useEntry } from "../controls/use-entry.ts";
import { useShortcuts } from "../../kit/use-shortcuts.ts";

/** An arrow key crosses the run in about this many steps. With Shift it goes frame by frame. */
const STEPS = 50;

function short(time: number): string {
  return String(Number(time.toPrecision(6)));
}

/** The times that a run has delivered so far. */
export function FramesTimeline({
  symbol = "t",
  live,
}: {
  symbol?: string;
  live?: LiveRun;
}): ReactNode {
  const frames = useResults((results) => results.frames);
  const frame = useResults((results) => results.frame);
  const computed = frames.at(-1)?.time ?? 0;
  // A live run has its whole track from the start, which fills as it is computed.
  const end = useExperiment(({ params }) => (live ? Number(params[live.end]) : computed));
  const readable = useThrottled(frame, useView("playing") ? READING_MS / 2 : 0);
  const text = short(readable?.time ?? 0);

  // The last frame is stored as no time, which stays at the end when the run gets longer.
  function show(time: number): void {
    const nearest = frameAt(frames, time);
    const isLast = nearest === frames.at(-1) && (!live || time >= computed);
    setTime(isLast ? undefined : nearest?.time);
  }
  const { field, fault } = useEntry(text, (typed) => {
    const time = readNumber(typed);
    if (time === undefined || time < 0 || time > Number(short(end))) {
      throw new Refusal(
        `The time must be a number from 0 to ${short(end)}, where the run ends, not ${quote(typed)}.`,
      );
    }
    show(time);
  });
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
      <div className="track" style={{ "--computed": live && computed / end } as CSSProperties}>
        <Slider
          aria-label="Time"
          aria-valuetext={text}
          position={frame && end > 0 ? frame.time / end : 0}
          onMove={(position) => show(position * end)}
          onStep={step}
        />
        <div className="ticks" aria-hidden>
          {end > 0 &&
            axisTicks([0, end], 6).map(({ value, text: label }) => (
              <span key={value} style={{ "--share": value / end } as CSSProperties}>
                {label}
              </span>
            ))}
        </div>
      </div>
      <div className="time-readout">
        <div className="time-field">
          <Tex tex={`${symbol} =`} />
          <input {...field} aria-label="Time shown" onFocus={pause} />
          <span className="muted">of {short(end)}</span>
        </div>
        {readable?.caption && <p className="muted">{readable.caption}</p>}
      </div>
      <div className="speed">
        {live && <KeepGoing live={live} />}
        <SpeedMenu />
      </div>
      <Fault fault={fault} />
    </section>
  );
}
