/**
 * The stiffness matrix of Mastroberti Bersetche (2019), chapter 3, as the dense product JᵀGJ over
 * all pairs of edges (see `kernel.ts`). It takes O(N²) time and memory, and is good to about 1e-8.
 */
import type { ElementSpace } from "../../fem/space.ts";
import type { Task } from "../../task.ts";
import { DenseStiffness } from "../stiffness.ts";
import { inChunks } from "./chunks.ts";
import { edgesOf } from "./edges.ts";
import { edgeKernel } from "./kernel.ts";
import { demandsOf, newStack, pairData, pairMean } from "./pair-mean.ts";

const STAGE = "Integrating over all pairs of edges";
/** Empirical. */
const DEMAND = 1e7;
/** A gigabyte of entries. */
const MOST_UNKNOWNS = 11_000;

export function* exactEdgeForm(space: ElementSpace, s: number): Task<DenseStiffness> {
  const size = space.nodes.length;
  if (size > MOST_UNKNOWNS) {
    throw new Error(
      `The dense matrix of ${size.toLocaleString("en")} unknowns would need more than 1 GB. ` +
        "Take a larger step, less grading or the fast form.",
    );
  }
  const edges = yield* edgesOf(space);
  const { starts, columns, values } = edges.charges;
  const [data, kernel, stack] = [
    pairData(edges, demandsOf(edges, DEMAND)),
    edgeKernel(s),
    newStack(),
  ];
  const entries = new Float64Array(size * size);
  const potential = new Float64Array(size);
  yield* inChunks(STAGE, edges.count, Math.ceil(20_000 / edges.count), (e) => {
    potential.fill(0);
    // Each edge takes the half of the others that follows it cyclically, so all take equally long.
    for (let step = 0; 2 * step <= edges.count; step++) {
      const f = (e + step) % edges.count;
      const share = step === 0 || 2 * step === edges.count ? 0.5 : 1;
      const mean = share * pairMean(data, kernel, stack, e, f, 1);
      for (let k = starts[f]; k < starts[f + 1]; k++) potential[columns[k]] += mean * values[k];
    }
    for (let k = starts[e]; k < starts[e + 1]; k++) {
      const row = columns[k] * size;
      for (let j = 0; j < size; j++) entries[row + j] += values[k] * potential[j];
    }
  });
  const factor = edges.unit ** (2 - 2 * s);
  yield* inChunks("Completing the matrix", size, 64, (i) => {
    for (let j = 0; j <= i; j++) {
      const entry = factor * (entries[i * size + j] + entries[j * size + i]);
      entries[i * size + j] = entries[j * size + i] = entry;
    }
  });
  return new DenseStiffness(entries);
}
