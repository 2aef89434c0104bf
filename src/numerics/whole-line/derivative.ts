import { cosineTransform } from "../fourier/cosine-transform.ts";
import { sinePowers, type LineGrid } from "./grid.ts";

/** u_x = −(sin²s/L)·u_s at the nodes, from the cosine series of u. */
export function derivative({ N, L }: LineGrid, u: Float64Array): Float64Array {
  const [cosines, sines] = [new Float64Array(N), new Float64Array(N)];
  cosineTransform(N).toCoefficients(u, cosines);
  // On the nodes, sin ks = (−1)^j·cos (N−k)s.
  for (let k = 1; k < N; k++) sines[N - k] = k * cosines[k];
  cosineTransform(N).toValues(sines, sines);
  return sinePowers(N, 2).map((square, j) => ((j & 1 ? -square : square) * sines[j]) / L);
}
