/** The loop of `toeplitz-product.ts`. */
import type { Fixed } from "../../compiled/subset.ts";

/** The circulant's action on a transform. It is stored at −k, which turns a second transform into the inverse. */
export function actOnTransform(
  own: Fixed<Float64Array>,
  mirrored: Fixed<Float64Array>,
  Z: Readonly<Float64Array>,
  out: Float64Array,
): void {
  const m = own.length;
  for (let k = 0; k < m; k++) {
    const l = (m - k) & (m - 1);
    out[2 * l] = own[k] * Z[2 * k] + mirrored[k] * Z[2 * l + 1];
    out[2 * l + 1] = own[k] * Z[2 * k + 1] + mirrored[k] * Z[2 * l];
  }
}
