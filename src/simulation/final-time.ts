/** The clock of a model whose final time is its parameter T. */
import type { FramesClock } from "../contract/model.ts";
import type { Params } from "../contract/parameters.ts";

export const UP_TO_T: FramesClock = {
  kind: "frames",
  end: ({ T }) => (typeof T === "number" ? T : undefined),
};

/** A later T, a whole number of steps on. A run goes on from where it stands only if its step stays the same. */
export function laterBySteps(
  { T }: Params,
  resolved: Params,
  by: number,
): { T: number; dt: number } {
  const dt = Number(resolved.dt);
  const steps = Math.round(Number(T) / dt) + Math.max(1, Math.round(by / dt));
  return { T: Number((steps * dt).toPrecision(14)), dt };
}
