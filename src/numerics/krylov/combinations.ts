/** Products and sums of long vectors. */
import * as compiled from "./combinations.compiled.ts";
import * as plain from "./combinations.loops.ts";

export {
  addMultiple,
  clamp,
  divide,
  dot,
  dotOfSizes,
  mix,
  multiplyBy,
  weigh,
} from "./combinations.compiled.ts";
export { addCombination } from "./combinations.loops.ts";

type Vectors = readonly Float64Array[];

function dotsBy({ dotEach }: typeof plain, vectors: Vectors, x: Float64Array): Float64Array {
  const out = new Float64Array(vectors.length);
  dotEach(vectors, x, out);
  return out;
}

/** The dot product of x with each vector. */
export const dots = (vectors: Vectors, x: Float64Array): Float64Array => dotsBy(plain, vectors, x);

/** `dots` and `addCombination` for the vectors of a basis, which nobody ever changes. */
export const basisDots = (basis: Vectors, x: Float64Array): Float64Array =>
  dotsBy(compiled, basis, x);
export const addFromBasis = compiled.addCombination;
