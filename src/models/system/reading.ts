/** A system's texts, read with its constants. Every mistake is a Refusal that says where it is. */
import { constantsOf, inFull } from "../../contract/constants.ts";
import { asRefusal } from "../../contract/formulas.ts";
import type { Usage } from "../../contract/parameters.ts";
import { ZERO } from "../../formula/equations/algebra.ts";
import { isReal, type Complex } from "../../formula/equations/complex.ts";
import {
  readDatum,
  readEquations,
  type Equations,
  type Setting,
} from "../../formula/equations/read.ts";
import {
  partsOfDatum,
  systemOf,
  type System,
  type Values,
} from "../../formula/equations/system.ts";
import { plainValue } from "../../formula/plain-value.ts";
import type { Reading } from "../../formula/read.ts";
import { toTex } from "../../formula/tex.ts";
import { namesIn, type Formula } from "../../formula/tree.ts";
import { boundsOf } from "../../numerics/mesh/outline.ts";
import { isPlanar, type SystemParams } from "./settings.ts";

export const EQUATIONS_TITLE = "“Equations” (equations)";
export const initialTitle = (entry: string): string => `“Initial state” (initial) of ${entry}`;

export type Evaluate = Values["evaluate"];

/** Every move of a slider reads the experiment several times, so the latest results are kept. */
const recent = new Map<string, object>();
const MOST_RECENT = 128;

function remembered<Value extends object>(parts: unknown[], make: () => Value): Value {
  const key = JSON.stringify(parts);
  const value = (recent.get(key) as Value | undefined) ?? make();
  if (recent.size >= MOST_RECENT) recent.clear();
  recent.set(key, value);
  return value;
}

/** The page asks many times about one object of parameters, which never changes. */
export function perObject<Key extends object, Value>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.get(key) ?? (known.set(key, make(key)).get(key) as Value);
}

function settingOf(params: SystemParams): Setting {
  const { domain } = params;
  return {
    constants: Object.keys(constantsOf(params)),
    isPlanar: isPlanar(params),
    crossesAxis: domain.shape !== "line" && boundsOf(domain).y[0] < 0,
  };
}

/** Does work that may find a mistake in the equations. */
export function inEquations<Result>({ equations }: SystemParams, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw asRefusal(cause, "equations", EQUATIONS_TITLE, equations);
  }
}

function inDatum<Result>(
  params: SystemParams,
  entry: string,
  work: (text: string) => Result,
): Result {
  const text =
    (Object.hasOwn(params.initial, entry) &&
      params.initial[entry].trim() &&
      params.initial[entry]) ||
    "0";
  try {
    return work(text);
  } catch (cause) {
    throw asRefusal(cause, "initial", initialTitle(entry), text);
  }
}

function readAll(params: SystemParams): Equations & Usage {
  return remembered([params.equations, settingOf(params)], () => {
    const { equations, remarks } = inEquations(params, () =>
      readEquations(params.equations, settingOf(params)),
    );
    const formulas = equations.flatMap(({ left, right }) => [left, right]);
    const used = formulas.flatMap((formula) => [...namesIn(formula)]);
    return {
      equations,
      formulas,
      remarks,
      names: new Set(used.filter((name) => equations.every((each) => each.name !== name))),
      lines: equations.map(({ left, right }) => `${toTex(left)} = ${toTex(right)}`),
    };
  });
}

export const equationsOf = perObject(readAll);

export function datumOf(params: SystemParams, entry: string): Reading & Usage {
  return inDatum(params, entry, (text) =>
    remembered(["datum", text, settingOf(params)], () => {
      const reading = readDatum(text, settingOf(params));
      const { formula } = reading;
      return { ...reading, formulas: [formula], names: namesIn(formula), lines: [toTex(formula)] };
    }),
  );
}

export interface Posed extends System {
  /** By the name of each field, and of each first derivative that needs one, as u_t. */
  data: Record<string, Complex>;
}

export function posedWith(params: SystemParams, evaluate?: Evaluate): Posed {
  const own = Object.entries(constantsOf(params)).map(([name, constant]) => [
    name,
    inFull(constant).value,
  ]);
  const constants = { seed: params.seed, ...Object.fromEntries(own) };
  return remembered(
    [params.equations, params.initial, settingOf(params), constants, !evaluate],
    () => {
      const values = {
        constants,
        isPlanar: isPlanar(params),
        evaluate: evaluate ?? ((formula: Formula) => plainValue(formula)),
      };
      const { equations } = equationsOf(params);
      const partsOf = (entry: string): Complex =>
        inDatum(params, entry, (text) =>
          partsOfDatum(datumOf(params, entry).formula, { from: 0, to: text.length }, values),
        );
      const names = equations.flatMap(({ name, isDefinition }) => (isDefinition ? [] : name));
      const data = Object.fromEntries(names.map((name) => [name, partsOf(name)]));
      const solve = (): System =>
        inEquations(params, () =>
          systemOf(
            equations,
            values,
            names.filter(
              (name) => !isReal(data[name]) || !isReal(data[`${name}_t`] ?? [ZERO, ZERO]),
            ),
          ),
        );
      const first = solve();
      const moving = first.fields.filter(({ order }) => order > 1).map(({ name }) => `${name}_t`);
      for (const entry of moving) data[entry] = partsOf(entry);
      return { ...(moving.every((entry) => isReal(data[entry])) ? first : solve()), data };
    },
  );
}

/** For the page, which has no special functions. A number that needs one is NaN, which passes every check. */
export const posed = perObject((params: SystemParams) => posedWith(params));

/** The names that need an initial formula. They depend on the equations alone, and so are there even while one of their formulas has a mistake. */
export const entriesOf = perObject((params: SystemParams): string[] =>
  posed({ ...params, initial: {} }).fields.flatMap(({ name, order }) =>
    order > 1 ? [name, `${name}_t`] : [name],
  ),
);
