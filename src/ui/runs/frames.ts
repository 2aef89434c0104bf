import { bisector } from "d3-array";
import type { Frame } from "../../contract/figures.ts";
import { hasReached } from "../../contract/solver.ts";
import { bytesIn } from "../../numerics/buffers.ts";
import { withOneLess } from "../../simulation/thinned.ts";

const BUDGET_BYTES = 200e6;
const MOST_FRAMES = 2500;

const byTime = bisector((frame: Frame) => frame.time);

function isAt(frame: Frame | undefined, time: number): boolean {
  return frame !== undefined && hasReached(frame.time, time) && hasReached(time, frame.time);
}

/** The frames with one more, which replaces any of the same time. Past the budget, another gives way. */
export function withFrame(frames: readonly Frame[], frame: Frame, budget = BUDGET_BYTES): Frame[] {
  const index = byTime.left(frames, frame.time * (1 - 1e-10));
  const room = Math.max(3, Math.min(MOST_FRAMES, budget / bytesIn(frame)));
  if (isAt(frames[index], frame.time)) return frames.with(index, frame);
  const others = frames.length + 1 > room ? withOneLess(frames, ({ time }) => time) : frames;
  return others.toSpliced(byTime.left(others, frame.time), 0, frame);
}

export function hasFrameAt(frames: readonly Frame[], time: number): boolean {
  return isAt(frameAt(frames, time), time);
}

/** The frame nearest to a time, or without one the latest. */
export function frameAt(frames: readonly Frame[], time = Infinity): Frame | undefined {
  const next = byTime.left(frames, time);
  const [before, after] = [frames[next - 1], frames[next]];
  return before && (!after || time - before.time < after.time - time) ? before : after;
}
