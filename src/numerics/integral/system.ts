import type { Pencil } from "../sparse/matrix.ts";
import type { Preconditioning } from "./preconditioner.ts";
import type { Stiffness } from "./stiffness.ts";

/** The integral operator A = M⁻¹K on a mesh, with what its iterative methods need. */
export interface IntegralSystem {
  s: number;
  stiffness: Stiffness;
  /** The ordinary Laplacian on the same mesh, and the mass matrix. */
  pencil: Pencil;
  preconditioning: Preconditioning;
}
