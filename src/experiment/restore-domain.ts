import { shapesFor, type DomainParameter, type Region } from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import { cornerCount } from "../numerics/mesh/domain.ts";
import { LIMITS } from "./limits.ts";
import { isObject, matchName, namedEntries, requireName } from "./names.ts";
import { coordinate, fromAnyText, point, restoreMesh, restorePolygon } from "./restore-polygon.ts";

/** The inner radius of an annulus, and the ratio of an ellipse's axes. */
const INNER = [0.001, 0.999];
const FLATTEST_ELLIPSE = 100;
/** A polygon with more corners takes too long to check at every move of a slider. */
const MANY_CORNERS = 500;

/** What each shape has besides its name. */
const ENTRIES: Record<Region["shape"], string[]> = {
  interval: ["from", "to"],
  rectangle: ["from", "to"],
  disc: [],
  annulus: ["inner"],
  ellipse: ["a", "b"],
  "l-shape": [],
  polygon: ["vertices", "holes", "parts"],
  mesh: ["nodes", "triangles"],
  line: [],
  free: [],
};

/** Large domains that have been checked. They are frozen, so that they stay as they were. */
const checked = new WeakSet<object>();

function frozen<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null)
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

function checkSide(from: number, to: number): void {
  if (to <= from)
    throw new Refusal(`a side must end beyond its start, but one runs from ${from} to ${to}.`);
  const shortest = LIMITS.shortestSide * Math.max(1, Math.abs(from) / 100);
  if (to - from < shortest)
    throw new Refusal(
      `the side from ${from} to ${to} is too short to mesh there. It needs a length of ${Number(shortest.toPrecision(2))}.`,
    );
}

const OTHER_NAMES = new Map(
  Object.entries({
    square: "rectangle",
    box: "rectangle",
    disk: "disc",
    circle: "disc",
    segment: "interval",
    ring: "annulus",
  }),
);

/** The domain as an object with a shape. A name alone is a shape's, and any other text or list holds corners. */
function withShape(input: unknown): unknown {
  const given = fromAnyText(input);
  if (typeof given === "string" && !/\d.*\d/s.test(given)) return { shape: given };
  const isGeoJson =
    isObject(given) &&
    ["coordinates", "geometry", "features", "geometries"].some((key) => key in given);
  if (typeof given === "string" || Array.isArray(given) || isGeoJson)
    return { shape: "polygon", vertices: given };
  if (!isObject(given)) return given;
  const keys = Object.keys(given);
  const shape = (["polygon", "mesh"] as const).find(
    (own) => keys.length > 0 && keys.every((key) => ENTRIES[own].includes(key)),
  );
  return shape ? { shape, ...given } : given;
}

/** A domain from its object, that object as JSON text, the name of its shape, or a polygon's corners. */
export function restoreDomain(
  input: unknown,
  parameter: Pick<DomainParameter, "unbounded"> = {},
): Region | undefined {
  if (isObject(input) && checked.has(input)) return input as Region;
  const shapes = shapesFor(parameter);
  const given = withShape(input);
  if (!isObject(given)) return undefined;
  const { shape: name, ...rest } = namedEntries(
    given,
    ["shape", ...new Set(Object.values(ENTRIES).flat())],
    "part of a domain",
  );
  if (typeof name !== "string") throw new Refusal(`it needs a "shape": ${shapes.join(", ")}.`);
  const shape = (OTHER_NAMES.get(matchName(name, [...OTHER_NAMES.keys()]) ?? "") ??
    requireName(name, shapes, "shape")) as Region["shape"];
  const extra = Object.keys(rest).find((part) => !ENTRIES[shape].includes(part));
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
    case "annulus": {
      const inner = coordinate('"inner"', rest.inner ?? 0.5);
      if (inner >= INNER[0] && inner <= INNER[1]) return { shape, inner };
      throw new Refusal(
        `the inner radius must be from ${INNER[0]} to ${INNER[1]}, not ${inner}. The outer one is 1.`,
      );
    }
    case "ellipse": {
      const [a, b] = [coordinate('"a"', rest.a ?? 1), coordinate('"b"', rest.b ?? 0.5)];
      if (Math.min(a, b) >= Math.max(LIMITS.shortestSide, Math.max(a, b) / FLATTEST_ELLIPSE))
        return { shape, a, b };
      throw new Refusal(
        `each semi-axis must be at least ${LIMITS.shortestSide}, and at most ${FLATTEST_ELLIPSE} times the other, but they are ${a} and ${b}.`,
      );
    }
    case "polygon":
    case "mesh": {
      const domain = shape === "mesh" ? restoreMesh(rest) : restorePolygon(rest);
      if (domain.shape === "mesh" || cornerCount(domain) > MANY_CORNERS)
        checked.add(frozen(domain));
      return domain;
    }
    default:
      return { shape };
  }
}
