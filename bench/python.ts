/** Runs a baseline in NumPy and SciPy, on one thread. */
import { execFileSync, spawnSync } from "node:child_process";

/** Debian's own comes first, since only it sees the package python3-scipy. */
const python = ["/usr/bin/python3", "python3"].find(
  (each) => spawnSync(each, ["-c", "import scipy.fft"]).status === 0,
);

export const hasPython = python !== undefined;

/** What the script prints, as JSON. */
export function inPython<Printed>(args: string[]): Printed {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  return JSON.parse(execFileSync(python as string, args, { encoding: "utf8", env }));
}
