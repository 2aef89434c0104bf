/** In ascending order. */
export function divisors(n: number): number[] {
  const small: number[] = [];
  for (let d = 1; d * d <= n; d++) if (n % d === 0) small.push(d);
  return [...new Set([...small, ...small.map((d) => n / d).reverse()])];
}

/** Euler's φ: how many of 1…n have no factor in common with n. */
export function totient(n: number): number {
  let [count, rest] = [n, n];
  for (let prime = 2; prime * prime <= rest; prime++) {
    if (rest % prime === 0) count -= count / prime;
    while (rest % prime === 0) rest /= prime;
  }
  return rest > 1 ? count - count / rest : count;
}
