import { gamma } from "./gamma.ts";

const MOST_TERMS = 5000;
/** From here on, the exponentially small part is lost even when 1/Γ(b − a) is as small as 1e-16. */
const FAR = 130;

/** Whether a rising factorial of this number ends in zeros. */
export function terminates(a: number): boolean {
  return a <= 0 && Number.isInteger(a);
}

/** `scale` times the power series, or NaN where that cancels by more than four digits. */
function series(a: number, b: number, z: number, scale: number): number {
  let [term, sum, largest] = [scale, scale, scale];
  for (let k = 0; k < MOST_TERMS; k++) {
    const ratio = a + k === 0 ? 0 : ((a + k) * z) / ((b + k) * (k + 1));
    term *= ratio;
    sum += term;
    largest = Math.max(largest, Math.abs(term));
    if (!Number.isFinite(sum)) return terminates(b) ? NaN : sum;
    // A small term says nothing before the terms have passed their peak, near k = |z|.
    const ended = k > Math.abs(z) && k > -b && Math.abs(term) <= 1e-17 * largest;
    if (ended || term === 0) return largest <= 1e4 * Math.max(1, Math.abs(sum)) ? sum : NaN;
  }
  return NaN;
}

/** Γ(b)/Γ(b − a) x^−a Σ (a)ₖ (a − b + 1)ₖ / (k! xᵏ) for z = −x, or NaN if it does not settle. */
function asymptotic(a: number, b: number, x: number): number {
  let [term, sum] = [1, 1];
  for (let k = 0; k < FAR && Math.abs(term) < 100; k++) {
    term *= ((a + k) * (a - b + 1 + k)) / ((k + 1) * x);
    sum += term;
    if (Math.abs(term) <= 1e-17 * Math.abs(sum)) return (gamma(b) / gamma(b - a)) * x ** -a * sum;
  }
  return NaN;
}

/**
 * Kummer's function ₁F₁(a; b; z) for real arguments. For z < 0 the series is summed after Kummer's
 * transformation, which removes its cancellation, and gives way to the asymptotic series far out.
 * NaN where neither can be trusted, which takes large a or b.
 */
export function hyp1f1(a: number, b: number, z: number): number {
  if (Number.isNaN(a + b + z)) return NaN;
  if (z >= 0 || terminates(a)) return series(a, b, z, 1);
  if (terminates(b)) return NaN;
  const decay = Math.exp(z);
  if (terminates(b - a)) return decay === 0 ? 0 : series(b - a, b, -z, decay);
  const far = -z >= FAR ? asymptotic(a, b, -z) : NaN;
  if (Number.isFinite(far)) return far;
  return -z < 700 ? series(b - a, b, -z, decay) : NaN;
}
