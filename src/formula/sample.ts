import type { Field } from "./compile.ts";

type Variable = "x" | "y" | "t" | "u";

/** A formula gave NaN or an infinity. The message names the formula and the point. */
export class NotFinite extends Error {
  override name = "NotFinite";
}

function notFinite(
  label: string,
  value: number,
  shown: readonly Variable[],
  point: Record<Variable, number>,
): NotFinite {
  const place = shown.map((name) => `${name} = ${Number(point[name].toPrecision(6))}`).join(", ");
  const cause = Number.isNaN(value) ? "it has no real value" : "it is infinite";
  return new NotFinite(`${label} is not finite${place && ` at ${place}`}: ${cause}.`);
}

/**
 * The same field, but it throws `NotFinite` in place of a value that is not finite. `label` is the
 * subject of the message, like "The initial condition"; `shown` are the coordinates that it gives.
 */
export function checked(field: Field, label: string, shown: readonly Variable[]): Field {
  return (x, y, t, u) => {
    const value = field(x, y, t, u);
    if (Number.isFinite(value)) return value;
    throw notFinite(label, value, shown, { x, y, t, u });
  };
}
