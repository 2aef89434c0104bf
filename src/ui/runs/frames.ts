import { bisectLeft } from "d3-array";
import { bytesIn } from "../../experiment/buffers.ts";
import type { Frame } from "../../contract/figures.ts";

const BUDGET_BYTES = 200e6;
const MOST_FRAMES = 2500;

/** The frames with one more. Past the budget, the frame whose neighbours are closest gives way. */
export function withFrame(frames: readonly Frame[], frame: Frame, budget = BUDGET_BYTES): Frame[] {
  const all = [...frames, frame];
  if (all.length <= Math.max(3, Math.min(MOST_FRAMES, budget / bytesIn(frame)))) return all;
  const gap = (i: number): number => all[i + 1].time - all[i - 1].time;
  let closest = 1;
  for (let i = 2; i < all.length - 1; i++) if (gap(i) < gap(closest)) closest = i;
  return all.toSpliced(closest, 1);
}

/** The frame nearest to a time, or without one the latest. */
export function frameAt(frames: readonly Frame[], time = Infinity): Frame | undefined {
  const next = bisectLeft(
    frames.map((frame) => frame.time),
    time,
  );
  const [before, after] = [frames[next - 1], frames[next]];
  return before && (!after || time - before.time < after.time - time) ? before : after;
}
