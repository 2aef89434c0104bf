import { SHAPES } from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import type { Domain, Vertex } from "../numerics/mesh/domain.ts";
import { cleanPolygon } from "../numerics/mesh/polygon.ts";
import { LIMITS } from "./limits.ts";
import { isObject, matchName, namedEntries, requireName } from "./names.ts";
import { parseJson } from "./parse-json.ts";
import { asNumber } from "./read-number.ts";
import { quote } from "./wording.ts";

function coordinate(what: string, given: unknown): number {
  const value = asNumber(given);
  if (typeof value === "number" && Math.abs(value) <= LIMITS.coordinate) return value + 0;
  throw new Refusal(`${what} must be a number within ±${LIMITS.coordinate}, not ${quote(given)}.`);
}

function point(what: string, given: unknown): Vertex {
  if (!Array.isArray(given) || given.length !== 2) {
    throw new Refusal(`${what} must be a point [x, y], not ${quote(given)}.`);
  }
  return [coordinate(`the x of ${what}`, given[0]), coordinate(`the y of ${what}`, given[1])];
}

function checkSide(from: number, to: number): void {
  if (to - from < LIMITS.shortestSide * Math.max(1, Math.abs(from))) {
    throw new Refusal(`"to" must be greater than "from", but a side runs from ${from} to ${to}.`);
  }
}

/** A domain from its object, that object as JSON text, or just the name of its shape. */
export function restoreDomain(input: unknown): Domain | undefined {
  const given =
    typeof input !== "string" ? input : input.includes("{") ? parseJson(input) : { shape: input };
  if (!isObject(given)) return undefined;
  const { shape: name, ...rest } = namedEntries(
    given,
    ["shape", "from", "to", "vertices"],
    "part of a domain",
  );
  if (typeof name !== "string") throw new Refusal(`it needs a "shape": ${SHAPES.join(", ")}.`);
  const shape = (
    matchName(name, ["square"]) ? "rectangle" : requireName(name, SHAPES, "shape")
  ) as Domain["shape"];
  const parts = {
    interval: ["from", "to"],
    rectangle: ["from", "to"],
    polygon: ["vertices"],
    disc: [],
    "l-shape": [],
  }[shape] as string[];
  const extra = Object.keys(rest).find((part) => !parts.includes(part));
  if (extra) throw new Refusal(`the shape "${shape}" has no "${extra}".`);

  switch (shape) {
    case "interval": {
      const [from, to] = [coordinate('"from"', rest.from ?? -1), coordinate('"to"', rest.to ?? 1)];
      checkSide(from, to);
      return { shape, from, to };
    }
    case "rectangle": {
      const [from, to] = [point('"from"', rest.from ?? [0, 0]), point('"to"', rest.to ?? [1, 1])];
      for (const axis of [0, 1]) checkSide(from[axis], to[axis]);
      return { shape, from, to };
    }
    case "polygon":
      if (!Array.isArray(rest.vertices))
        throw new Refusal('a polygon needs "vertices", a list of points [x, y].');
      return {
        shape,
        vertices: cleanPolygon(rest.vertices.map((vertex, i) => point(`vertex ${i + 1}`, vertex))),
      };
    default:
      return { shape };
  }
}
