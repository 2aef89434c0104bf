import { sizeOf, type Plan } from "./plan.ts";
import { applyStencil, GHOSTS, normalise, workspace, type Workspace } from "./stencil.ts";

/** 12Δs T_s and 12Δs² T_ss near the right end, as weights of the last node and those before it. */
const SLOPE_AT_END = [25, -48, 36, -16, 3, 0];
const SLOPE_BESIDE_END = [3, 10, -18, 6, -1, 0];
const BEND_BESIDE_END = [10, -15, -4, 14, -6, 1];

/** 12Δs² times the second derivative of the coordinate at index i. */
function bendAt(T: Float64Array, i: number): number {
  return 16 * (T[i + 3] + T[i - 3]) - (T[i + 6] + T[i - 6]) - 30 * T[i];
}

/** X and T at the nodes that are stepped, as consecutive triples. */
export interface Curve {
  X: Float64Array;
  T: Float64Array;
}

/**
 * T_t = T ∧ T_ss and X_t = T ∧ T_s, by fourth-order differences and classical Runge–Kutta, with T
 * made a unit vector again after each step. De la Hoz, Kumar and Vega (2021), section 3.1. The
 * scheme keeps the mirror symmetries of the polygon, so only the nodes between two mirrors, or
 * between a mirror and a fixed end, are stepped.
 */
export class Stepper implements Curve {
  readonly X: Float64Array;
  readonly T: Float64Array;
  private readonly plan: Plan;
  /** The tangents with their ghosts. */
  private readonly padded: Float64Array;
  /** cs and sn of twice the angle of the left mirror, and then of the right. */
  private readonly mirrors: Float64Array;
  private readonly product = new Float64Array(3);

  constructor(plan: Plan) {
    const { polygon, m, ds, mirror, stepped, isFixed } = plan;
    const { l, radius } = polygon;
    const { sigma, cs, sn } = polygon.space;
    const size = 3 * sizeOf(stepped);
    this.plan = plan;
    this.padded = new Float64Array(size + 2 * GHOSTS);
    this.mirrors = Float64Array.of(cs(mirror * ds), sn(mirror * ds), cs(l), sn(l));
    this.X = new Float64Array(size);
    this.T = this.padded.subarray(GHOSTS, GHOSTS + size);
    for (let j = stepped.from, k = 0; j <= stepped.to; j++, k += 3) {
      const side = Math.floor(j / m);
      const along = (j - side * m) * ds;
      const direction = (side + 0.5) * l;
      this.X[k] = radius * sn(side * l) + along * cs(direction);
      this.X[k + 1] = sigma * radius * cs(side * l) + along * sn(direction);
      // A corner takes the bisector, and a fixed end the tangent of the last side.
      const isEnd = isFixed && j === stepped.to;
      const angle = isEnd ? direction - l : along === 0 ? side * l : direction;
      this.T[k] = cs(angle);
      this.T[k + 1] = sn(angle);
    }
  }

  advance(steps: number, dt: number): void {
    const work = workspace(this.X.length);
    const { padded, stageA, stageB, sum, X } = work;
    const { sigma } = this.plan.polygon.space;
    const end = padded.length - GHOSTS - (this.plan.isFixed ? 3 : 0);
    padded.set(this.padded);
    X.set(this.X);
    for (let step = 0; step < steps; step++) {
      sum.set(padded);
      this.stage(work, padded, stageA, dt / 2, dt / 6);
      this.stage(work, stageA, stageB, dt / 2, dt / 3);
      this.stage(work, stageB, stageA, dt, dt / 3);
      this.stage(work, stageA, stageB, 0, dt / 6);
      normalise(work, end, sigma);
    }
    this.padded.set(padded);
    this.X.set(X);
  }

  /**
   * Δs times the discrete ∫|T_s|² over the stepped nodes. The differences conserve it, and a stable
   * step only damps it. It is NaN once a tangent is.
   */
  energy(): number {
    const { padded: T, plan } = this;
    const { sigma } = plan.polygon.space;
    this.fillGhosts(T);
    const first = GHOSTS;
    const last = T.length - GHOSTS - (plan.isFixed ? 9 : 3);
    // A node on a mirror counts half. −1 is no node.
    const firstOnMirror = plan.mirror % 2 === 0 ? first : -1;
    const lastOnMirror = !plan.isFixed && plan.m % 2 === 0 ? last : -1;
    let sum = 0;
    for (let i = first; i <= last; i += 3) {
      // For unit tangents, |T_s|² is σ times the inner product of T and T_ss.
      const density =
        sigma * T[i] * bendAt(T, i) - T[i + 1] * bendAt(T, i + 1) - T[i + 2] * bendAt(T, i + 2);
      sum += i === firstOnMirror || i === lastOnMirror ? density / 2 : density;
    }
    return sum / 12;
  }

  /**
   * Takes the slopes at the tangents `from`. The next stage, `reach` along them from the start of
   * the step, goes to `to`, and the step itself gains `weight` times them.
   */
  private stage(
    work: Workspace,
    from: Float64Array,
    to: Float64Array,
    reach: number,
    weight: number,
  ): void {
    const { padded, sum, X } = work;
    const { plan } = this;
    const { ds, isFixed } = plan;
    const flip = -plan.polygon.space.sigma;
    const toStage = reach / (12 * ds * ds);
    const toSum = weight / (12 * ds * ds);
    const toX = weight / (12 * ds);
    const end = from.length - GHOSTS - (isFixed ? 6 : 0);
    this.fillGhosts(from);
    applyStencil(work, { from, to, end, flip, toStage, toSum, toX });
    if (!isFixed) return;

    const { product } = this;
    this.wedgeAtEnd(from, end, BEND_BESIDE_END);
    for (let axis = 0; axis < 3; axis++) {
      sum[end + axis] += toSum * product[axis];
      to[end + axis] = padded[end + axis] + toStage * product[axis];
      to[end + 3 + axis] = padded[end + 3 + axis];
    }
    for (let i = end; i <= end + 3; i += 3) {
      this.wedgeAtEnd(from, i, i === end ? SLOPE_BESIDE_END : SLOPE_AT_END);
      for (let axis = 0; axis < 3; axis++) X[i - GHOSTS + axis] += toX * product[axis];
    }
  }

  /** Leaves in `product` the hyperbolic wedge of the tangent at `i` with a one-sided difference. */
  private wedgeAtEnd(T: Float64Array, i: number, weights: readonly number[]): void {
    let d1 = 0;
    let d2 = 0;
    let d3 = 0;
    for (let k = 0, at = T.length - GHOSTS - 3; k < weights.length; k++, at -= 3) {
      d1 += weights[k] * T[at];
      d2 += weights[k] * T[at + 1];
      d3 += weights[k] * T[at + 2];
    }
    this.product[0] = T[i + 2] * d2 - T[i + 1] * d3;
    this.product[1] = T[i + 2] * d1 - T[i] * d3;
    this.product[2] = T[i] * d2 - T[i + 1] * d1;
  }

  /** T(2a − s) = R(2a) (T₁, −T₂, −T₃)(s) about a mirror at s = a, which is on a node or between two. */
  private fillGhosts(T: Float64Array): void {
    const { mirror, m, isFixed } = this.plan;
    const last = T.length - GHOSTS - 3;
    for (let reach = 3; reach <= GHOSTS; reach += 3) {
      this.reflect(T, GHOSTS + reach - 3 * (mirror & 1), GHOSTS - reach, 0);
      if (!isFixed) this.reflect(T, last - reach + 3 * (m & 1), last + reach, 2);
    }
  }

  private reflect(T: Float64Array, source: number, ghost: number, mirror: 0 | 2): void {
    const c = this.mirrors[mirror];
    const s = this.mirrors[mirror + 1];
    T[ghost] = c * T[source] - this.plan.polygon.space.sigma * s * T[source + 1];
    T[ghost + 1] = s * T[source] - c * T[source + 1];
    T[ghost + 2] = -T[source + 2];
  }
}
