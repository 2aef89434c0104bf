/** The domain that --domain and --coordinates ask for. */
import { requireName } from "../experiment/names.ts";
import { PLACEMENTS, type Placement } from "../experiment/shapes/placement.ts";
import { domainFrom, readShape } from "../experiment/shapes/read-shape.ts";
import type { Domain } from "../numerics/mesh/domain.ts";

export function domainIn(file: Uint8Array, coordinates?: string): Domain {
  const placement =
    coordinates && (requireName(coordinates, PLACEMENTS, "way to take coordinates") as Placement);
  const { domain, notes } = domainFrom(readShape(file), placement || undefined);
  for (const note of notes) console.error(`Note: ${note}`);
  return domain;
}
