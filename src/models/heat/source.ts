import { addMultiple } from "../../numerics/krylov/combinations.ts";
import type { Task } from "../../numerics/task.ts";
import { datumOf, loadOf, type Discretisation } from "../bounded/discretisation.ts";
import type { TypedField } from "../../simulation/fields.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Cache } from "../../contract/solver.ts";

type Loads = (t: number) => Task<Float64Array>;

/**
 * The source's load at any time; undefined if it is 0. A sum of products of a function of time and one
 * of position is integrated once. Any other is integrated each time, and so is one whose parts are not
 * finite, which lets a refusal name the place in the whole.
 */
export function* loadsOf(
  cache: Cache,
  mesh: Discretisation,
  source: TypedField,
): Task<Loads | undefined> {
  const whole: Loads = (t) => loadOf(mesh.space, source, "f", t);
  const products = source.products();
  if (!products) return whole;
  const parts: { factor: (t: number) => number; load: Float64Array }[] = [];
  try {
    for (const { factor, field } of products)
      parts.push({ factor, load: yield* datumOf(cache, mesh, field, "f").load() });
  } catch (error) {
    if (error instanceof Refusal) return whole;
    throw error;
  }
  if (!source.uses.has("t") && parts[0].factor(0) === 0) return undefined;
  return function* (t) {
    const sum = new Float64Array(mesh.space.nodes.length);
    for (const { factor, load } of parts) {
      const weight = factor(t);
      if (!Number.isFinite(weight)) return yield* whole(t);
      addMultiple(sum, weight, load);
    }
    return sum;
  };
}
