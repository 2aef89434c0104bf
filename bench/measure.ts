export interface Row {
  name: string;
  unit: "ms" | "kB" | "MB";
  measured: number;
  /** The most that it should be. */
  target?: number;
  /** The same work by a slower method, in the same run. */
  baseline?: { name: string; measured: number };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of `work` in milliseconds, over `runs` that follow `warmUps`. */
export function time(work: () => unknown, runs = 5, warmUps = 1): number {
  const times = Array.from({ length: warmUps + runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times.slice(warmUps));
}
