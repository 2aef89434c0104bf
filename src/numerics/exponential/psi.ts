/** ψₙ(z) = Σ zᵐ/(m + n)! over m ≥ 0, so that ψ₀ is exp. Others write φₙ. */
export function psi(n: number, z: number): number {
  let factorial = 1;
  if (Math.abs(z) < 1) {
    // The recurrence below cancels here.
    let sum = 1;
    for (let m = 20; m > 0; m--) sum = 1 + (sum * z) / (m + n);
    for (let m = 2; m <= n; m++) factorial *= m;
    return sum / factorial;
  }
  let value = Math.exp(z);
  for (let m = 1; m <= n; factorial *= m++) value = (value - 1 / factorial) / z;
  return value;
}

/** The function Σ whole[n]·ψₙ(z) + half[n]·ψₙ(z/2). */
export interface PsiMix {
  whole?: readonly number[];
  half?: readonly number[];
}

export function mixAt({ whole = [], half = [] }: PsiMix, z: number): number {
  const sum = (weights: readonly number[], at: number): number =>
    weights.reduce((total, weight, n) => total + weight * psi(n, at), 0);
  return sum(whole, z) + sum(half, z / 2);
}
