/**
 * The stiffness matrix by pairs of cells (Mastroberti Bersetche 2019, chapter 3), for 0 < s < 1:
 *
 *     Kᵢⱼ = C/2 ΣΣ ∫∫ (φᵢ(x) − φᵢ(y))(φⱼ(x) − φⱼ(y)) / |x − y|^(d + 2s) + C ∫ φᵢφⱼψ,
 *
 * where ψ(x) is the kernel's integral over the complement. The thesis meshes the complement out to a
 * ball, and beyond it takes ψ = ∫ ρ⁻²ˢ dθ / 2s. With a signed angle that holds for any boundary, as
 * ψ = ∮ n·(y − x) / |x − y|^(d + 2s) / 2s, so here nothing outside the domain is meshed.
 */
import type { ElementSpace } from "../../fem/space.ts";
import { gamma } from "../../special/gamma.ts";
import { progress, type Task } from "../../task.ts";
import { DenseStiffness } from "../stiffness.ts";
import { cellsOf, facetsOf } from "./elements.ts";
import { FarPairs } from "./far-pairs.ts";
import { PairIntegral } from "./pair-integral.ts";
import { PowerTable } from "./power-table.ts";

const STAGE = "Integrating over all pairs of elements";
/** Values of the kernel, for a few milliseconds. */
const WORK_PER_PAUSE = 400_000;
const TILE = 64;

/** Replaces the square matrix H by factor·(H + Hᵀ). */
function* symmetrise(entries: Float64Array, size: number, factor: number): Task<void> {
  for (let from = 0; from < size; from += TILE) {
    const to = Math.min(size, from + TILE);
    for (let j = 0; j < to; j++) {
      for (let i = Math.max(from, j); i < to; i++) {
        const sum = entries[i * size + j] + entries[j * size + i];
        entries[j * size + i] = entries[i * size + j] = factor * sum;
      }
    }
    yield progress("Completing the matrix", (to / size) ** 2);
  }
}

export function* pairForm({ mesh, nodes }: ElementSpace, s: number): Task<DenseStiffness> {
  if (!(s > 0 && s < 1)) throw new RangeError(`Element pairs need 0 < s < 1, not ${s}.`);
  const size = nodes.length;
  const [cells, facets] = [cellsOf(mesh), facetsOf(mesh)];
  const count = cells.measures.length;
  const unknownAt = new Int32Array(mesh.boundary.length).fill(size);
  nodes.forEach((node, i) => (unknownAt[node] = i));
  const unknowns = cells.nodes.map((node) => unknownAt[node]);
  yield progress(STAGE, 0);

  const exponent = s + mesh.dimension / 2;
  const kernel = new PowerTable(-exponent);
  const far = new FarPairs(cells, unknowns, size, kernel);
  const pair = new PairIntegral(cells, cells, s, kernel);
  const complement = new PairIntegral(cells, facets, s, kernel);
  // Until the end this is H, where K = C·(H + Hᵀ).
  const entries = new Float64Array(size * size);
  const own = new Float64Array(9);

  const isEmpty = (cell: number): boolean =>
    unknowns[3 * cell] + unknowns[3 * cell + 1] + unknowns[3 * cell + 2] === 3 * size;

  function add(rows: number, columns: number, block: Float64Array, factor: number): void {
    for (let a = 0; a < 3; a++) {
      const i = unknowns[3 * rows + a];
      for (let b = 0; b < 3 && i < size; b++) {
        const j = unknowns[3 * columns + b];
        if (j < size) entries[i * size + j] += factor * block[3 * a + b];
      }
    }
  }

  function addPair(cell: number, other: number): void {
    if (isEmpty(cell) && isEmpty(other)) return;
    const share = cell === other ? 1 / 2 : 1;
    pair.integrate(cell, other);
    add(cell, cell, pair.xx, share / 2);
    add(cell, other, pair.xy, -share);
    add(other, other, pair.yy, share / 2);
  }

  function addRow(cell: number): void {
    const near = far.sweep(cell);
    far.subtractCross(cell, entries, size);
    far.ownBlock(cell, own);
    add(cell, cell, own, 1 / 2);
    addPair(cell, cell);
    for (let k = 0; k < near; k++) addPair(cell, far.near[k]);
    if (isEmpty(cell)) return;
    for (let facet = 0; facet < facets.measures.length; facet++) {
      complement.integrate(cell, facet);
      add(cell, cell, complement.xx, 1 / (4 * s));
    }
  }

  for (let cell = 0, swept = 0, pause = 0; cell < count; cell++) {
    addRow(cell);
    swept += 9 * (count - cell);
    const work = swept + pair.work + complement.work;
    if (work < pause) continue;
    pause = work + WORK_PER_PAUSE;
    const done = cell / count;
    // The rows shorten, but their near pairs and their complement do not.
    yield progress(STAGE, done * (1.5 - done / 2));
  }
  const constant =
    (4 ** s * s * gamma(exponent)) / (Math.PI ** (mesh.dimension / 2) * gamma(1 - s));
  yield* symmetrise(entries, size, constant);
  return new DenseStiffness(entries);
}
