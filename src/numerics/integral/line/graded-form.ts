import { progress, type Task } from "../../task.ts";
import { DenseStiffness } from "../stiffness.ts";
import { areFar, farHats } from "./far-hats.ts";
import { nearHats } from "./near-hats.ts";

/** About 10 ms of work (empirical). */
const PAIRS_PER_PAUSE = 50_000;

/**
 * The stiffness of (−Δ)ˢ, 0 < s ≤ 1, for the hats at the inner nodes of the ascending x. The error
 * is below 1e-9·√(KᵢᵢKⱼⱼ) for gradings up to 4; it grows with the ratio of nearby elements' lengths.
 */
export function* gradedForm(x: Float64Array, s: number): Task<DenseStiffness> {
  const size = x.length - 2;
  const entries = new Float64Array(size * size);
  const near = nearHats(x, s);
  const far = farHats(x, s);

  function fillRow(j: number): void {
    for (let i = 0; i <= j; i++) {
      entries[j * size + i] = entries[i * size + j] = areFar(x, i, j) ? far(i, j) : near(i, j);
    }
  }

  for (let j = 0, pairs = 0; j < size; j++) {
    fillRow(j);
    pairs += j + 1;
    if (pairs >= PAIRS_PER_PAUSE) {
      pairs = 0;
      yield progress("Assembling the stiffness matrix", ((j + 1) / size) ** 2);
    }
  }
  return new DenseStiffness(entries);
}
