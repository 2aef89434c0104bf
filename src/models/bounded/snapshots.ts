/** A solution's values at the nodes. */
import type { Snapshot, Table } from "../../contract/solver.ts";
import { type ElementSpace } from "../../numerics/fem/space.ts";
import { coordinateOf } from "../../numerics/mesh/extent.ts";
import type { Sample } from "../../simulation/simulation.ts";

const MOST_TIMES = 16;

export function snapshotOf({ t, fields }: Sample<unknown>): Snapshot {
  return { t, values: fields.u };
}

export function nodesTable({ mesh }: ElementSpace, columns: Table): Table {
  const coordinate = (axis: number): Float64Array => coordinateOf(mesh, axis);
  return { x: coordinate(0), ...(mesh.dimension === 2 && { y: coordinate(1) }), ...columns };
}

/** At most a few of the snapshots, evenly spread in time, ending with the last. */
export function fewOf(snapshots: Snapshot[], most = MOST_TIMES): Snapshot[] {
  const end = snapshots[snapshots.length - 1].t;
  const times = Array.from({ length: most + 1 }, (_, k) => (end * k) / most - 1e-9 * end);
  return [...new Set(times.map((time) => snapshots.find(({ t }) => t >= time) as Snapshot))];
}
