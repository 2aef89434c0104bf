/** The surroundings of a plane domain: layers of triangles, around the disc itself or around a collar. */
import { assembledSpace, type ElementSpace } from "../../fem/space.ts";
import { tabulate } from "../../sampling.ts";
import { cholesky } from "../../sparse/cholesky.ts";
import { dissectionOrder } from "../../sparse/dissection.ts";
import type { Pencil } from "../../sparse/matrix.ts";
import { panelsOf } from "../../sparse/elimination.ts";
import type { Panels } from "../../sparse/panels.ts";
import type { Task } from "../../task.ts";
import { collarMesh } from "./collar-mesh.ts";
import { extendedMesh } from "./extended-mesh.ts";
import { layerRadius, type Exterior } from "./exterior.ts";
import { LOWEST, type Surroundings } from "./surroundings.ts";

export function* planeSurroundings(
  inner: ElementSpace,
  exterior: Exterior,
): Task<Surroundings & { panels: Panels }> {
  const { collar } = exterior;
  const disc = collar ? yield* collarMesh(inner.mesh, collar) : inner.mesh;

  function* pencilAt(shift: number): Task<Pencil> {
    const radiusOf = layerRadius(exterior, shift);
    const factors = tabulate(exterior.layers, (i) => radiusOf(i + 1) / radiusOf(0));
    return (yield* assembledSpace(extendedMesh(disc, factors), { robin: Infinity })).pencil;
  }

  // This one serves every shift from 1 up. The others have the same cells, and so the same panels.
  const pencil = yield* pencilAt(1);
  const panels = yield* panelsOf(pencil.mass, yield* dissectionOrder(pencil));
  return {
    dimension: 2,
    radius: collar?.radius ?? 1,
    pencil: { ...pencil, bounds: [LOWEST[2], pencil.bounds[1]] },
    places: inner.nodes,
    panels,
    *factorAt(shift) {
      return yield* cholesky(shift >= 1 ? pencil : yield* pencilAt(shift), panels, shift, 1);
    },
  };
}
