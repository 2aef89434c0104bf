import { fitting } from "./built-in/fitting.ts";
import { fronts } from "./built-in/fronts.ts";
import { laplacian } from "./built-in/laplacian.ts";
import { memory } from "./built-in/memory.ts";
import { patterns } from "./built-in/patterns.ts";
import { phases } from "./built-in/phases.ts";
import { polygon } from "./built-in/polygon.ts";
import { solitons } from "./built-in/solitons.ts";
import { twoLaplacians } from "./built-in/two-laplacians.ts";
import { walkers } from "./built-in/walkers.ts";
import type { WrittenLesson } from "./lesson.ts";

/** By id, which is part of their links. A test checks each measured number in them against the solver. */
export const BUILT_IN: Readonly<Record<string, WrittenLesson>> = {
  walkers,
  laplacian,
  "two-laplacians": twoLaplacians,
  memory,
  fronts,
  phases,
  patterns,
  solitons,
  polygon,
  fitting,
};
