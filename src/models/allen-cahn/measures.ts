import { overCell } from "../../numerics/fem/cell-integral.ts";
import { integralOfPolynomial } from "../../numerics/fem/integrals.compiled.ts";
import { zeroLevelSet } from "../../numerics/fem/level-set.ts";
import { nodeWeights } from "../../numerics/fem/lumped-mass.ts";
import { cornerRule, gaussRule, RADON_RULE } from "../../numerics/fem/rules.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { massOf } from "./parameters.ts";
import type { Problem } from "./problem.ts";

/** What is recorded of the solution at one time. */
export interface Measures {
  t: number;
  energy: number;
  /** The shares of the domain where u is above and below 0. */
  positive: number;
  negative: number;
  /** The length of the line u = 0, or in 1D the number of its points. */
  interface: number;
  largest: number;
}

/** The potential is integrated as the mass is: by the trapezoid rule if that is lumped. */
export function measurerOf({
  params,
  mesh: { space },
  reaction: { potential, potentialTerms },
}: Problem): (t: number, values: Float64Array, elastic: number) => Measures {
  const { mesh } = space;
  const { points, dimension } = mesh;
  const weights = nodeWeights(mesh);
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  const isLumped = massOf(params) === "lumped";
  const rule = isLumped ? cornerRule(dimension) : dimension === 1 ? gaussRule(3) : RADON_RULE;

  function potentialEnergy(t: number, values: Float64Array): number {
    if (potentialTerms) return integralOfPolynomial(mesh, rule, potentialTerms, values);
    let sum = 0;
    if (isLumped) {
      for (let i = 0; i < values.length; i++)
        sum += weights[i] * potential(points[2 * i], points[2 * i + 1], t, values[i]);
      return sum;
    }
    const integrand = (x: number, y: number, u: number): number => potential(x, y, t, u);
    for (let cell = 0; cell < mesh.cells.length / (dimension + 1); cell++)
      sum += overCell(mesh, cell, values, integrand, rule);
    return sum;
  }

  return (t, values, elastic) => {
    const { above, below, length } = zeroLevelSet(mesh, values);
    return {
      t,
      energy: elastic + potentialEnergy(t, values),
      positive: above / whole,
      negative: below / whole,
      interface: length,
      largest: maxAbs(values),
    };
  };
}
