/** The user's own numbers for the formulas. Each acts as a parameter, under an address. */
import { toTex } from "../formula/tex.ts";
import type { Model } from "./model.ts";
import type {
  ConstantsParameter,
  Declarations,
  OwnConstants,
  Parameter,
  Params,
  ParamValue,
} from "./parameters.ts";

const PREFIX = "constants.";
export const LARGEST_CONSTANT = 1e100;

export const constantsParameter: ConstantsParameter = {
  kind: "constants",
  label: "Your constants",
  meaning: "Your own numbers, for the formulas. Each gets a slider.",
  role: "physics",
  default: {},
};

export function constantsOf(params: Params): OwnConstants {
  return (params.constants ?? {}) as OwnConstants;
}

/** A constant's value and its slider's range, which unless it is given runs from 0 to twice the value. */
export function inFull(constant: OwnConstants[string]): {
  value: number;
  from: number;
  to: number;
} {
  if (typeof constant !== "number") return constant;
  const twice = Number((2 * constant).toPrecision(2));
  const [from, to] = constant === 0 ? [-1, 1] : [Math.min(0, twice), Math.max(0, twice)];
  return { value: constant, from, to };
}

/** A constant goes by its name, unless a parameter has that name too. */
export function constantAddress(name: string, params: Params | Declarations): string {
  return Object.hasOwn(params, name) ? PREFIX + name : name;
}

/** The name of the constant that an address means. Undefined for a parameter's own name. */
export function constantAt(address: string, params: Params | Declarations): string | undefined {
  if (address.startsWith(PREFIX)) return address.slice(PREFIX.length);
  return Object.hasOwn(params, address) ? undefined : address;
}

/** The declaration of a parameter, or that of the constant with this address. */
export function declarationOf(
  { parameters }: Model,
  address: string,
  constant?: OwnConstants[string],
): Parameter {
  const name = constantAt(address, parameters);
  if (name === undefined) return parameters[address];
  const { from, to } = inFull(constant ?? 1);
  return {
    kind: "number",
    label: "Constant",
    symbol: toTex({ kind: "name", name }),
    meaning: "Your own number, which any formula here can use.",
    role: "physics",
    default: 1,
    limits: [-LARGEST_CONSTANT, LARGEST_CONSTANT],
    slider: { from, to },
  };
}

/** The model's declarations, with one for each of the experiment's constants in place of their list. */
export function parametersOf(model: Model, params: Params): Declarations {
  const own = Object.entries(constantsOf(params)).map(([name, constant]) => {
    const address = constantAddress(name, model.parameters);
    return [address, declarationOf(model, address, constant)];
  });
  const entries = Object.entries(model.parameters);
  return Object.fromEntries(
    entries.flatMap((entry) => (entry[1].kind === "constants" ? own : [entry])),
  );
}

/** The value of each parameter and of each constant, by the names that `parametersOf` gives. */
export function valuesOf(params: Params): Params {
  const own = Object.entries(constantsOf(params)).map(([name, constant]): [string, ParamValue] => [
    constantAddress(name, params),
    inFull(constant).value,
  ]);
  return Object.fromEntries(
    Object.entries(params).flatMap((entry) => (entry[0] === "constants" ? own : [entry])),
  );
}

/** The parameters with new values, by name or by address. It checks nothing. A constant keeps its range. */
export function withValues<P extends Params>(
  params: P,
  values: Readonly<Record<string, unknown>>,
): P {
  const changed: Record<string, unknown> = { ...params };
  for (const [address, value] of Object.entries(values)) {
    const name = constantAt(address, params);
    const constants = constantsOf(changed as Params);
    if (name === undefined) changed[address] = value;
    else {
      const before = Object.hasOwn(constants, name) ? constants[name] : 0;
      changed.constants = {
        ...constants,
        [name]: typeof before === "object" ? { ...before, value } : value,
      };
    }
  }
  return changed as P;
}

/** The value of each name that a formula may use as a number. A constant hides a parameter. */
export function numbersOf(params: Params): Record<string, number> {
  const own = Object.entries(constantsOf(params)).map(([name, constant]) => [
    name,
    inFull(constant).value,
  ]);
  return Object.fromEntries([
    ...Object.entries(params).filter(([, value]) => typeof value === "number"),
    ...own,
  ]);
}

/** A parameter's symbol between dollar signs, or its label if it has none. */
export function symbolOf(model: Model, address: string): string {
  const { symbol, label } = declarationOf(model, address);
  return symbol ? `$${symbol}$` : label;
}
