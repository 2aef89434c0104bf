/** The wave of a smooth curve, from its tangents or from its curvature and torsion. */
import { gaussJacobi } from "../special/gauss-jacobi.ts";
import type { ByArcLength } from "./arc-length.ts";
import { derivativeOf, derivativeOfTriples, modesOf, valuesAt } from "./periodic.ts";
import {
  angleAbout,
  carried,
  cross,
  inner,
  normalTo,
  plus,
  times,
  vectorAt,
  type Vector,
} from "./vector.ts";
import { waveOf, type Wave } from "./wave.ts";

/** A normal at each point, carried along without twisting and then turned evenly so that it comes back to itself. */
function periodicNormals(tangents: Float64Array): Float64Array {
  const n = tangents.length / 3;
  const T = (j: number): Vector => vectorAt(tangents, j % n);
  const normals = [normalTo(T(0))];
  for (let j = 0; j < n; j++) normals.push(carried(normals[j], T(j), T(j + 1)));
  const excess = angleAbout(T(0), normals[0], normals[n]);
  const turned = new Float64Array(3 * n);
  for (let j = 0; j < n; j++) {
    const angle = (excess * j) / n;
    turned.set(
      plus(times(Math.cos(angle), normals[j]), cross(T(j), normals[j]), -Math.sin(angle)),
      3 * j,
    );
  }
  return turned;
}

/** With n modes. The twist that the discrete carrying leaves is measured and taken out, which makes this spectrally accurate. */
export function waveOfTangents(curve: ByArcLength, n: number): Wave {
  const { length, start } = curve;
  const tangents = curve.tangents(n);
  const normals = periodicNormals(tangents);
  const [bends, turns] = [tangents, normals].map((triples) => derivativeOfTriples(triples, length));
  const [phi, twists] = [new Float64Array(2 * n), new Float64Array(2 * n)];
  for (let j = 0; j < n; j++) {
    const e1 = vectorAt(normals, j);
    const e2 = cross(vectorAt(tangents, j), e1);
    phi[2 * j] = inner(vectorAt(bends, j), e1);
    phi[2 * j + 1] = inner(vectorAt(bends, j), e2);
    twists[2 * j] = inner(vectorAt(turns, j), e2);
  }
  const twistModes = modesOf(twists);
  const phases = valuesAt(derivativeOf(twistModes, length, -1));
  for (let i = 0; i < 2 * n; i += 2) {
    const [cos, sin] = [Math.cos(phases[i] - phases[0]), Math.sin(phases[i] - phases[0])];
    [phi[i], phi[i + 1]] = [cos * phi[i] - sin * phi[i + 1], sin * phi[i] + cos * phi[i + 1]];
  }
  const [T, e1] = [vectorAt(tangents, 0), vectorAt(normals, 0)];
  return waveOf({ length, twist: twistModes[0] }, [start, T, e1, cross(T, e1)], modesOf(phi));
}

/**
 * ψ = κ·exp(i∫τ) with n modes, from κ and τ for |s| ≤ length/2. At s = 0 the curve is at the origin,
 * with its tangent, normal and binormal along the axes.
 */
export function waveOfCurvature(
  curvature: (s: number) => number,
  torsion: (s: number) => number,
  length: number,
  n: number,
): Wave {
  const [h, rule] = [length / n, gaussJacobi(3, 0, 0)];
  const sOf = (j: number): number => (2 * j < n ? j : j - n) * h;
  // The torsion need not be periodic, so each cell is integrated on its own.
  const phases = new Float64Array(n + 1);
  for (let j = 0; j < n; j++)
    phases[j + 1] =
      phases[j] +
      h * rule.reduce((sum, { t, weight }) => sum + weight * torsion(sOf(j) + t * h), 0);
  const phi = new Float64Array(2 * n);
  for (let j = 0; j < n; j++) {
    const phase = phases[j] - (phases[n] * j) / n;
    const size = 2 * j === n ? (curvature(sOf(j)) + curvature(-sOf(j))) / 2 : curvature(sOf(j));
    phi[2 * j] = size * Math.cos(phase);
    phi[2 * j + 1] = size * Math.sin(phase);
  }
  const axes: Vector[] = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  return waveOf({ length, twist: phases[n] / length }, axes, modesOf(phi));
}
