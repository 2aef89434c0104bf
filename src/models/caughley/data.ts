/** The initial densities, checked. */
import type { Survey } from "../../numerics/line-data/survey.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { lineGrid } from "../../numerics/whole-line/grid.ts";
import { RationalBasis } from "../../numerics/whole-line/rational-basis.ts";
import { fieldOf, lineDatum, type TypedField } from "../../simulation/fields.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Cache } from "../../contract/solver.ts";
import { parameters, type CaughleyParams } from "./parameters.ts";

export interface Density extends Survey {
  name: "u0" | "v0";
  title: string;
  /** Whether its square has a finite integral. */
  decays: boolean;
}

/** A formula may cancel to this share of its largest value below 0, as that of Shindin and Parumasur (2010) does far out. */
const ROUNDING = 1e-14;

function negative({ name, title }: TypedField, x: number, value: number): Refusal {
  const [place, size] = [x, value].map((number) => Number(number.toPrecision(4)));
  return new Refusal(
    `${title} is negative at x = ${place}, where it is ${size}. A density must be 0 or more.`,
    name,
  );
}

function checked(field: TypedField, name: Density["name"]): Density {
  const survey = lineDatum(field);
  const floor = -ROUNDING * Math.max(0, survey.most);
  if (survey.least < floor) {
    // Of places that are about as bad, it names the nearest, and of two such the one on the right.
    const { x, values } = survey.samples;
    const worst = [...x.keys()].filter((i) => values[i] <= survey.least / 1.001);
    const nearest = worst.reduce((a, b) => (Math.abs(x[b]) <= Math.abs(x[a]) ? b : a));
    throw negative(field, x[nearest], values[nearest]);
  }
  if (survey.most > 1e12) throw new Refusal(`${field.title} must stay below 1e12.`, name);
  return {
    ...survey,
    name,
    title: field.title,
    decays: [survey.left, survey.right].every(({ limit, power }) => limit === 0 && !(power <= 0.5)),
    at(x) {
      const value = survey.at(x);
      if (value < floor) throw negative(field, x, value);
      return Math.max(0, value);
    },
  };
}

export function* densityOf(
  params: CaughleyParams,
  name: Density["name"],
  cache: Cache,
): Task<Density> {
  const field = fieldOf(parameters, params, name);
  return yield* cache.remember(["caughley datum", name, field.key], function* () {
    yield progress("Reading the initial densities", 0);
    return checked(field, name);
  });
}

export function requireDecay({ name, title, decays, left, right }: Density): void {
  if (decays) return;
  const isLeft = left.limit !== 0 || (right.limit === 0 && left.power <= 0.5);
  const { limit, power } = isLeft ? left : right;
  const fault =
    limit === 0 ? `falls only like |x|^-${power}` : `tends to ${Number(limit.toPrecision(4))}`;
  throw new Refusal(
    `${title} ${fault} as x → ${isLeft ? "−∞" : "+∞"}, but the method “Spectral” needs it to decay to 0, faster than |x|^-0.5. The method “Positive” does not.`,
    name,
  );
}

/** The largest L up to 8 at which 128 modes resolve the data, which leaves room for them to sharpen. */
export function seriesScale(data: readonly Density[]): number {
  const resolves = (L: number): boolean => {
    const grid = lineGrid(128, L);
    return data.every(({ at }) => {
      const c = grid.x.map(at);
      new RationalBasis(grid).toCoefficients(c, c);
      return maxAbs(c.subarray(-16)) <= 1e-6 * maxAbs(c);
    });
  };
  return [8, 4].find(resolves) ?? 2;
}
