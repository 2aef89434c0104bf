import type { Fraction } from "../fraction.ts";
import type { RootsOfUnity } from "../roots-of-unity.ts";
import { gaussPhases } from "./gauss-phases.ts";
import { turningAngle, type Polygon } from "./polygon.ts";

/** Where each quantity of a walk begins in its state. */
const TANGENT = 0;
const NORMAL = 3;
const BINORMAL = 6;
const POSITION = 9;
const POSITION_SUM = 12;

/**
 * The walk along half a side, 0 ≤ s ≤ l/2, at the time p/q of a period. It has n steps of length
 * l/2n and a corner at every other one, where the frame turns about a direction given by the
 * phase of a Gauss sum. The turns at the two ends are halved, which leaves the tangent on the
 * mirror lines of the polygon there.
 */
export class Walk {
  /** The number of sides that each side has become. */
  readonly n: number;
  /** The corners are at the steps of this parity. */
  readonly parity: number;
  private readonly polygon: Polygon;
  private readonly q: number;
  private readonly inverse: number;
  private readonly state = new Float64Array([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0]);
  private step = 0;

  constructor(polygon: Polygon, time: Fraction) {
    const { q, n, parity, inverse } = gaussPhases(time);
    this.polygon = polygon;
    this.q = q;
    this.n = n;
    this.parity = parity;
    this.inverse = inverse;
  }

  /** How much of the walk is behind, from 0 to 1. */
  get done(): number {
    return this.step / (this.n + 1);
  }

  /**
   * Takes up to `steps` more steps. `roots`, of an order that q divides, saves the sines and
   * cosines. `tangents` receives the tangent of each step, before alignment.
   */
  advance(steps: number, roots?: RootsOfUnity, tangents?: Float64Array): void {
    const { n, q, parity, inverse, state } = this;
    const { sigma, sn } = this.polygon.space;
    const angle = turningAngle(this.polygon, n);
    // cs α − 1 is written as 2σ sn²(α/2), which keeps its digits when α is small.
    const fullS = sn(angle);
    const fullK = 2 * sigma * sn(angle / 2) ** 2;
    const halfS = sn(angle / 2);
    const halfK = 2 * sigma * sn(angle / 4) ** 2;
    const stride = roots ? (roots.cos.length / q) | 0 : 0;
    const end = Math.min(n + 1, this.step + steps);

    // Corner j has the phase inverse·j(j + parity) mod q, which is advanced by differences.
    const j = Math.ceil((this.step - parity) / 2);
    let phase = ((inverse * ((j * (j + parity)) % q)) % q) | 0;
    let increment = ((inverse * (2 * j + 1 + parity)) % q) | 0;
    const secondDifference = ((2 * inverse) % q) | 0;

    // Destructuring these would box them, which slows the loop.
    let t1 = state[TANGENT];
    let t2 = state[TANGENT + 1];
    let t3 = state[TANGENT + 2];
    let a1 = state[NORMAL];
    let a2 = state[NORMAL + 1];
    let a3 = state[NORMAL + 2];
    let b1 = state[BINORMAL];
    let b2 = state[BINORMAL + 1];
    let b3 = state[BINORMAL + 2];
    let x1 = state[POSITION];
    let x2 = state[POSITION + 1];
    let x3 = state[POSITION + 2];
    let sum2 = state[POSITION_SUM + 1];
    let sum3 = state[POSITION_SUM + 2];

    for (let i = this.step; i < end; i++) {
      if ((i & 1) === parity) {
        const S = i === 0 || i === n ? halfS : fullS;
        const K = i === 0 || i === n ? halfK : fullK;
        const cos = roots ? roots.cos[phase * stride] : Math.cos((2 * Math.PI * phase) / q);
        const sin = roots ? roots.sin[phase * stride] : Math.sin((2 * Math.PI * phase) / q);
        phase += increment;
        if (phase >= q) phase -= q;
        increment += secondDifference;
        if (increment >= q) increment -= q;

        const u1 = cos * a1 + sin * b1;
        const u2 = cos * a2 + sin * b2;
        const u3 = cos * a3 + sin * b3;
        const d1 = sigma * S * t1 + K * u1;
        const d2 = sigma * S * t2 + K * u2;
        const d3 = sigma * S * t3 + K * u3;
        t1 += K * t1 + S * u1;
        t2 += K * t2 + S * u2;
        t3 += K * t3 + S * u3;
        a1 += cos * d1;
        a2 += cos * d2;
        a3 += cos * d3;
        b1 += sin * d1;
        b2 += sin * d2;
        b3 += sin * d3;
      }
      if (i === n) break;
      if (tangents) {
        tangents[3 * i] = t1;
        tangents[3 * i + 1] = t2;
        tangents[3 * i + 2] = t3;
      }
      sum2 += x2 + t2 / 2;
      sum3 += x3 + t3 / 2;
      x1 += t1;
      x2 += t2;
      x3 += t3;
    }
    state.set([t1, t2, t3, a1, a2, a3, b1, b2, b3, x1, x2, x3, 0, sum2, sum3]);
    this.step = end;
  }

  /** How the finished walk is turned and moved into its place in the polygon. */
  placement(): Placement {
    const { state, n } = this;
    const { l, space } = this.polygon;
    const h = l / (2 * n);
    const rho = Math.hypot(state[TANGENT + 1], state[TANGENT + 2]);
    const [cos, sin] = [state[TANGENT + 1] / rho, state[TANGENT + 2] / rho];
    const endY = h * (cos * state[POSITION + 1] + sin * state[POSITION + 2]);
    const z = (-h * (cos * state[POSITION_SUM + 2] - sin * state[POSITION_SUM + 1])) / n;
    return {
      cos,
      sin,
      y: (space.sigma * h * state[POSITION]) / space.tn(l / 2) - endY,
      z,
      middle: {
        y: (space.sigma * h * state[POSITION]) / space.sn(l / 2),
        z: z + h * (cos * state[POSITION + 2] - sin * state[POSITION + 1]),
      },
      closure: Math.abs(rho / space.sn(l / 2) - 1),
    };
  }
}

export interface Placement {
  /** The rotation about the first axis that takes the last tangent into the plane X₃ = 0. */
  cos: number;
  sin: number;
  /** X₂(0, t), which puts the end of the half side on its mirror plane. */
  y: number;
  /** X₃(0, t) − ct, which gives the curve the mean height ct. */
  z: number;
  /** The same two for s = l/2, turned about the axis to X₁ = 0. They are those of s = 0 half a period later. */
  middle: { y: number; z: number };
  /** By what fraction the last tangent misses the mirror line. Only rounding makes it nonzero. */
  closure: number;
}
