/** A part of an element, with Gauss rules on it. */
import { gaussRule, RADON_RULE, type Rule } from "../../fem/rules.ts";
import type { Elements } from "./elements.ts";

/** The numbers of a corner or a Gauss point: x, y, the element's three hats there, and a weight. */
export const STRIDE = 6;
/** The range of the number of Gauss points in each direction. */
export const ORDERS = { least: 3, most: 8 };

function triangleRule(order: number): Rule {
  if (order <= 3) return RADON_RULE;
  const line = gaussRule(order);
  const rule = new Float64Array(3 * order * order);
  for (let k = 0; k < order * order; k++) {
    const [i, j] = [3 * Math.floor(k / order), 3 * (k % order)];
    const [u, rest] = [line[i], 1 - line[i]];
    rule.set([u, rest * line[j], 2 * rest * line[i + 2] * line[j + 2]], 3 * k);
  }
  return rule;
}

/** By the number of corners less one, and the order. */
const RULES = [(): Rule => Float64Array.of(0, 0, 1), gaussRule, triangleRule].map((ruleOf) =>
  Array.from({ length: ORDERS.most + 1 }, (_, order) => ruleOf(order)),
);

export class Simplex {
  /** 1, 2 or 3. A missing corner repeats the last. */
  corners = 0;
  readonly values = new Float64Array(3 * STRIDE);
  /** The length of the longest edge, and the corner that it starts from. */
  diameter = 0.5;
  private longest = 0;

  /** Becomes the face of an element whose corners are the bits of `mask`, seen from a node. */
  setFace({ nodes, points }: Elements, element: number, mask: number, origin: number): void {
    const { values } = this;
    this.corners = 0;
    for (let a = 0; a < 3; a++) {
      if (!((mask >> a) & 1)) continue;
      const node = nodes[3 * element + a];
      for (let at = STRIDE * this.corners++; at < 3 * STRIDE; at += STRIDE) {
        values[at] = points[2 * node] - points[2 * origin];
        values[at + 1] = points[2 * node + 1] - points[2 * origin + 1];
        values[at + 2] = values[at + 3] = values[at + 4] = 0;
        values[at + 2 + a] = 1;
      }
    }
    this.measure();
  }

  /** Becomes half 0 or half 1 of another, which is cut across its longest edge. */
  setHalf(whole: Simplex, half: number): void {
    const { values } = this;
    const corners = (this.corners = whole.corners);
    const moved = STRIDE * ((whole.longest + half) % corners);
    const kept = STRIDE * ((whole.longest + 1 - half) % corners);
    values.set(whole.values);
    for (let k = 0; k < STRIDE; k++) values[moved + k] = (values[moved + k] + values[kept + k]) / 2;
    if (corners === 2) values.copyWithin(2 * STRIDE, STRIDE, 2 * STRIDE);
    this.measure();
  }

  private measure(): void {
    const { values } = this;
    let largest = 0;
    for (let a = 0; a < 3; a++) {
      const from = STRIDE * a;
      const to = a === 2 ? 0 : from + STRIDE;
      const dx = values[to] - values[from];
      const dy = values[to + 1] - values[from + 1];
      if (dx * dx + dy * dy <= largest) continue;
      largest = dx * dx + dy * dy;
      this.longest = a;
    }
    this.diameter = Math.sqrt(largest);
  }

  /** The least squared distance from this one's edges to the corners of another. */
  private reach({ values: other }: Simplex): number {
    const { values } = this;
    let least = Infinity;
    for (let a = this.corners === 3 ? 2 : 0; a >= 0; a--) {
      const from = STRIDE * a;
      const to = a === 2 ? 0 : from + STRIDE;
      const ex = values[to] - values[from];
      const ey = values[to + 1] - values[from + 1];
      const square = ex * ex + ey * ey;
      for (let at = 0; at < 3 * STRIDE; at += STRIDE) {
        const dx = other[at] - values[from];
        const dy = other[at + 1] - values[from + 1];
        const along = dx * ex + dy * ey;
        const t = along <= 0 ? 0 : along >= square ? 1 : along / square;
        const distance = (dx - t * ex) * (dx - t * ex) + (dy - t * ey) * (dy - t * ey);
        if (distance < least) least = distance;
      }
    }
    return least;
  }

  /** The distance to another that it does not meet, or a lower bound if that is over `enough`. */
  gapTo(other: Simplex, enough: number): number {
    const dx = this.values[0] - other.values[0];
    const dy = this.values[1] - other.values[1];
    const bound = Math.sqrt(dx * dx + dy * dy) - this.diameter - other.diameter;
    return bound > enough ? bound : Math.sqrt(Math.min(this.reach(other), other.reach(this)));
  }

  /** Writes the Gauss points of an order, whose weights sum to 1, and returns where they end. */
  place(order: number, out: Float64Array): number {
    const { values } = this;
    const rule = RULES[this.corners - 1][order];
    let at = 0;
    for (let q = 0; q < rule.length; q += 3, at += STRIDE) {
      const u = rule[q];
      const v = rule[q + 1];
      for (let k = 0; k < STRIDE - 1; k++)
        out[at + k] = (1 - u - v) * values[k] + u * values[STRIDE + k] + v * values[2 * STRIDE + k];
      out[at + STRIDE - 1] = rule[q + 2];
    }
    return at;
  }
}
