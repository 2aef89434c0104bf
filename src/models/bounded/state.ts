import type { Context, Snapshot, State } from "../../contract/solver.ts";
import type { Discretisation } from "./discretisation.ts";
import { probesOf } from "./field-display.ts";
import { nodesTable } from "./snapshots.ts";

export function meshState(
  mesh: Discretisation,
  { t, values }: Snapshot,
  { probes }: Context,
): State {
  return {
    time: t,
    series: { nodes: nodesTable(mesh.space, { u: values }) },
    probes: probesOf(mesh, values, probes),
    field: { mesh: mesh.space.mesh, snapshots: [{ t, values }] },
  };
}
