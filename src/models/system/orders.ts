/** Which of the user's constants are orders of derivatives. */
import { constantAddress, constantsOf } from "../../contract/constants.ts";
import { plainValue } from "../../formula/plain-value.ts";
import {
  namesIn,
  partsOf,
  type Formula,
  type Operation,
  type OperatorName,
} from "../../formula/tree.ts";
import { equationsOf } from "./reading.ts";
import type { SystemParams } from "./settings.ts";

const CLASSICAL: Partial<Record<OperatorName, number>> = {
  dt: 1,
  fractional: 1,
  dleft: 2,
  dright: 2,
};

function operationsIn(formula: Formula): Operation[] {
  return [
    ...(formula.kind === "operator" ? [formula] : []),
    ...partsOf(formula).flatMap(operationsIn),
  ];
}

/** Each constant that an order depends on alone, as in s or alpha/2, with the value that makes that order the usual one. */
export function classicalOrders(params: SystemParams): Record<string, number> {
  const operations = equationsOf(params).equations.flatMap(({ left, right }) =>
    [left, right].flatMap(operationsIn),
  );
  const found = operations.flatMap(({ name: operator, order }) => {
    const [[name, ...others], usual] = [[...namesIn(order)], CLASSICAL[operator]];
    if (!usual || others.length > 0 || !Object.hasOwn(constantsOf(params), name)) return [];
    const orderAt = (value: number): number => plainValue(order, { [name]: value });
    const value = (usual - orderAt(0)) / (orderAt(1) - orderAt(0));
    return Math.abs(orderAt(value) - usual) < 1e-12 ? [[constantAddress(name, params), value]] : [];
  });
  return Object.fromEntries(found);
}
