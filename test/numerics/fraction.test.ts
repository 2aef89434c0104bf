import fc from "fast-check";
import { expect, test } from "vitest";
import { divisors, totient } from "../../src/numerics/divisors.ts";
import {
  closestFraction,
  gcd,
  modularInverse,
  simplestBetween,
} from "../../src/numerics/fraction.ts";

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
const irrational = fc.nat(1e6).map((k) => (k * Math.SQRT2) % 3);

test("a number times its modular inverse is 1", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4e6 }), fc.integer({ min: 2, max: 1e6 }), (a, m) => {
      fc.pre(gcd(a, m) === 1);
      expect((a * modularInverse(a, m)) % m).toBe(1);
    }),
  );
});

test("the simplest fraction in an interval is the one that a search by denominator finds", () => {
  fc.assert(
    fc.property(irrational, fc.integer({ min: 2, max: 2000 }), (from, parts) => {
      const to = from + Math.SQRT1_2 / parts;
      const q = upTo(4000).find((d) => Math.ceil(from * d) <= to * d);
      expect(simplestBetween(from, to, 1e6)).toEqual({ p: Math.ceil(from * q), q });
    }),
  );
});

test("no fraction within the limit is closer than the closest", () => {
  fc.assert(
    fc.property(irrational, fc.integer({ min: 1, max: 300 }), (x, most) => {
      const { p, q } = closestFraction(x, most);
      expect(q).toBeLessThanOrEqual(most);
      const best = Math.min(...upTo(most).map((d) => Math.abs(Math.round(x * d) / d - x)));
      expect(Math.abs(p / q - x)).toBe(best);
    }),
  );
});

test("divisors and totients match a count", () => {
  for (const n of upTo(200)) {
    expect(divisors(n)).toEqual(upTo(n).filter((d) => n % d === 0));
    expect(totient(n)).toBe(upTo(n).filter((k) => gcd(k, n) === 1).length);
  }
});
