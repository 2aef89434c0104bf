/** What can be said of a domain without meshing it. */
import type { Domain, Vertex } from "./domain.ts";
import { signedArea, squaredDistanceToEdge } from "./polygon.ts";

const DISC_POINTS = 96;

/** How far outside still counts as on the boundary, against the domain's size. */
const ALLOWANCE = 1e-9;

/** Counterclockwise, and not closed. An interval gives its two ends, with y = 0. */
export function outlineOf(domain: Domain): Vertex[] {
  switch (domain.shape) {
    case "interval":
      return boundsOf(domain).x.map((x) => [x, 0]);
    case "rectangle": {
      const { x, y } = boundsOf(domain);
      return [
        [x[0], y[0]],
        [x[1], y[0]],
        [x[1], y[1]],
        [x[0], y[1]],
      ];
    }
    case "disc":
      return Array.from({ length: DISC_POINTS }, (_, i) => {
        const angle = (2 * Math.PI * i) / DISC_POINTS;
        return [Math.cos(angle), Math.sin(angle)];
      });
    case "l-shape":
      return [
        [-1, -1],
        [1, -1],
        [1, 0],
        [0, 0],
        [0, 1],
        [-1, 1],
      ];
    case "polygon":
      return signedArea(domain.vertices) < 0 ? domain.vertices.toReversed() : [...domain.vertices];
  }
}

export function boundsOf(domain: Domain): { x: [number, number]; y: [number, number] } {
  const range = (values: number[]): [number, number] => [Math.min(...values), Math.max(...values)];
  if (domain.shape === "interval") return { x: range([domain.from, domain.to]), y: [0, 0] };
  if (domain.shape === "disc" || domain.shape === "l-shape") return { x: [-1, 1], y: [-1, 1] };
  const vertices = domain.shape === "polygon" ? domain.vertices : [domain.from, domain.to];
  return { x: range(vertices.map(([x]) => x)), y: range(vertices.map(([, y]) => y)) };
}

/** The length of an interval, and otherwise the area. */
export function measureOf(domain: Domain): number {
  if (domain.shape === "interval") return Math.abs(domain.to - domain.from);
  return domain.shape === "disc" ? Math.PI : signedArea(outlineOf(domain));
}

/** Whether the closed domain holds the point, up to rounding. An interval ignores y. */
export function contains(domain: Domain, x: number, y: number): boolean {
  if (domain.shape === "disc") return Math.hypot(x, y) <= 1 + ALLOWANCE;
  const bounds = boundsOf(domain);
  const slack = ALLOWANCE * Math.max(bounds.x[1] - bounds.x[0], bounds.y[1] - bounds.y[0]);
  if (domain.shape === "interval") return x >= bounds.x[0] - slack && x <= bounds.x[1] + slack;
  const outline = outlineOf(domain);
  let inside = false;
  for (let i = 0; i < outline.length; i++) {
    const a = outline[i];
    const b = outline[(i + 1) % outline.length];
    if (squaredDistanceToEdge(x, y, a, b) <= slack * slack) return true;
    if (a[1] > y !== b[1] > y && x - a[0] < ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) {
      inside = !inside;
    }
  }
  return inside;
}
