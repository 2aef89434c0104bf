/** The surroundings of the disc with the bilinear elements of Lei (2018), for radial problems. */
import { cholesky } from "../../../sparse/cholesky.ts";
import { dissectionOrder } from "../../../sparse/dissection.ts";
import { panelsOf } from "../../../sparse/elimination.ts";
import type { Task } from "../../../task.ts";
import type { Exterior } from "../exterior.ts";
import { LOWEST, type Surroundings } from "../surroundings.ts";
import { innerCount, octantPencil } from "./octant-assembly.ts";
import type { Octant } from "./octant.ts";
import { rimMatrix } from "./polar-exterior.ts";

/** Before any refinement it has M rings of four cells. */
export function polarExterior({ rimCells }: Octant, truncation: number): Exterior {
  const layers = Math.ceil(2 * rimCells * truncation);
  return { truncation, layers, grading: 1, unknowns: 8 * rimCells * layers };
}

export function* octantSurroundings(octant: Octant, exterior: Exterior): Task<Surroundings> {
  const [inner, rim] = [innerCount(octant), octant.rimCells + 1];
  const pencil = yield* octantPencil(octant, true);
  const panels = yield* panelsOf(pencil.mass, yield* dissectionOrder(pencil));
  // The first ring may be thinner than any cell inside.
  const thinnest = Math.log(2 + exterior.truncation) / exterior.layers;
  return {
    dimension: 2,
    radius: 1,
    pencil: { ...pencil, bounds: [LOWEST[2], pencil.bounds[1] + 12 / thinnest ** 2] },
    places: new Int32Array(inner).map((_, i) => i),
    *factorAt(shift) {
      const added = yield* rimMatrix(exterior, octant.rimCells, shift);
      const stiffness = { ...pencil.stiffness, values: pencil.stiffness.values.slice() };
      for (let i = 0; i < rim; i++) {
        const first = stiffness.starts[inner + i + 1] - rim;
        for (let j = 0; j < rim; j++) stiffness.values[first + j] += added[i * rim + j];
      }
      return yield* cholesky({ ...pencil, stiffness }, panels, shift, 1);
    },
  };
}
