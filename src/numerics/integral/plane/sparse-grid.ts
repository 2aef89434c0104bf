/** The nodes in use on a grid, as runs along its rows, and where their values are stored. */
export class SparseGrid {
  /** For each row its runs from left to right: first node, the node after the last, storage. */
  readonly rows = new Map<number, number[]>();

  /** Takes the nodes from `from` up to `to` of row y into use. */
  cover(y: number, from: number, to: number): void {
    let runs = this.rows.get(y);
    if (!runs) this.rows.set(y, (runs = []));
    const first = firstReaching(runs, from);
    let last = first;
    for (; last < runs.length && runs[last] <= to; last += 3) {
      from = Math.min(from, runs[last]);
      to = Math.max(to, runs[last + 1]);
    }
    if (last === first + 3) {
      runs[first] = from;
      runs[first + 1] = to;
    } else {
      runs.splice(first, last - first, from, to, 0);
    }
  }

  /** Gives the nodes storage from `start`, row after row, and returns where it ends. */
  store(start: number): number {
    const rows = [...this.rows].sort((a, b) => a[0] - b[0]);
    this.rows.clear();
    for (const [y, runs] of rows) {
      this.rows.set(y, runs);
      for (let k = 0; k < runs.length; k += 3) {
        runs[k + 2] = start;
        start += runs[k + 1] - runs[k];
      }
    }
    return start;
  }

  /** Where the value of a node in use is stored. */
  indexOf(x: number, y: number): number {
    const runs = this.rows.get(y) ?? [];
    const k = firstReaching(runs, x);
    return runs[k + 2] + x - runs[k];
  }

  /** The row, the first node, the length and the storage of each run. */
  *runs(): Generator<[y: number, x: number, length: number, start: number]> {
    for (const [y, runs] of this.rows) {
      for (let k = 0; k < runs.length; k += 3)
        yield [y, runs[k], runs[k + 1] - runs[k], runs[k + 2]];
    }
  }
}

/** The position of the first run that does not end before x. */
export function firstReaching(runs: readonly number[], x: number): number {
  let low = 0;
  let high = runs.length / 3;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[3 * middle + 1] < x) low = middle + 1;
    else high = middle;
  }
  return 3 * low;
}
