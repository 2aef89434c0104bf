/**
 * Between the values of u/sin s at the nodes and the coefficients of `rational-basis.ts`, in a machine's heap. The
 * coefficients are all halved, which a linear step does not notice.
 */
import { RealAxis } from "../box/real-axis.ts";
import type { Transform } from "../box/transforms.ts";
import { along, literal, mul, type Routine, type Store, type Stream } from "../machine/loop.ts";
import type { Machine } from "../machine/machine.ts";

export function rationalTransforms(
  machine: Machine,
  N: number,
): Record<"toCoefficients" | "toQuotients", Transform> {
  const axis = new RealAxis(machine, N, 1);
  const [from, to] = [0, 1].map((argument) => ({ argument, offset: 0, row: 1, lane: 0 }));
  const saved = machine.array(2);
  const once = (offset: number, argument?: number): Stream => ({
    argument,
    offset,
    outer: 0,
    inner: 0,
  });
  const single = (...stores: Store[]): Routine => machine.loop({ outer: 1, inner: 1, stores });
  const inTurn =
    (passes: Routine[]): Transform =>
    (source, target) => {
      for (let k = 0; k < passes.length; k++) passes[k](source, target);
    };
  return {
    toCoefficients: inTurn([
      ...axis.forward("cosines", from, to, 0),
      single([once(0, 1), mul(literal(Math.SQRT1_2), along(0, 1))]),
    ]),
    // The first coefficient is scaled where it lies, and then put back as it was.
    toQuotients: inTurn([
      single([once(saved), along(0, 0)], [once(0, 0), mul(literal(Math.SQRT2), along(0, 0))]),
      ...axis.inverse("cosines", from, to, 0),
      single([once(0, 0), along(saved)]),
    ]),
  };
}
