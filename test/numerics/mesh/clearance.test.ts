import fc from "fast-check";
import { expect, test } from "vitest";
import { restoreDomain } from "../../../src/experiment/restore-domain.ts";
import { clearanceOf, deepestPoint } from "../../../src/numerics/mesh/clearance.ts";
import { contains } from "../../../src/numerics/mesh/outline.ts";

const star = Array.from({ length: 300 }, (_, i) => {
  const [angle, radius] = [(Math.PI * i) / 150, 0.7 + 0.25 * Math.sin(i * i)];
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
});

test.each([
  "disc",
  "l-shape",
  { shape: "annulus", inner: 0.9 },
  { shape: "ellipse", a: 1, b: 0.1 },
  { vertices: star },
  "POLYGON ((-1 -1, 0 -1, 1 -1, 1 1, -1 1), (-0.99 -0.99, 0.99 -0.99, 0.99 0.99, -0.99 0.99))",
])("the clearance has the right sign, and its disc lies inside the domain: %#", (given) => {
  const domain = restoreDomain(given);
  const clearance = clearanceOf(domain);
  const share = fc.noBias(fc.integer({ min: -1e6, max: 1e6 })).map((k) => k / 0.9e6);
  const property = fc.property(share, share, share, (x, y, turn) => {
    const room = clearance(x, y);
    if (Math.abs(room) > 1e-8) expect(room > 0).toBe(contains(domain, x, y));
    if (room > 0)
      expect(contains(domain, x + room * Math.cos(3 * turn), y + room * Math.sin(3 * turn))).toBe(
        true,
      );
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(clearance(...deepestPoint(domain, clearance))).toBeGreaterThan(1e-3);
});
