/** Reading a model's formula parameters. It is light: the page and `restore` use it too. */
import { FormulaMistake } from "../formula/mistake.ts";
import { readingOf, type Reading } from "../formula/read.ts";
import type { Remark, Scope } from "../formula/reader.ts";
import { callsSpecial } from "../formula/special-names.ts";
import { namesIn, type Formula } from "../formula/tree.ts";
import { BadSeries, unrolled } from "../formula/unroll.ts";
import { SPELLINGS } from "../formula/vocabulary.ts";
import type { Domain } from "../numerics/mesh/domain.ts";
import { boundsOf } from "../numerics/mesh/outline.ts";
import { constantAt, constantsOf, numbersOf } from "./constants.ts";
import type { TimedEvent } from "./events.ts";
import { titleOf } from "./naming.ts";
import {
  holds,
  type Declarations,
  type FormulaParameter,
  type Parameter,
  type Params,
  type Usage,
  type VectorParameter,
} from "./parameters.ts";
import { Refusal } from "./refusal.ts";
import { toTex } from "../formula/tex.ts";

const RESERVED = /^(x|y|t|u|pi|and|or|not|if|else|If)$/;

/** Formulas read lately. Every move of a slider checks the whole experiment again. */
const recent = new Map<string, Reading>();
const MOST_RECENT = 64;

function read(text: string, scope: Scope): Reading {
  const key = `${JSON.stringify(scope)} ${text}`;
  const reading = recent.get(key) ?? readingOf(text, scope);
  if (recent.size >= MOST_RECENT) recent.clear();
  recent.set(key, reading);
  return reading;
}

/** Whether, in a formula, this name means a numerical setting. A constant of the same name hides one. */
function isSetting(declarations: Declarations, params: Params, name: string): boolean {
  const isDeclared = Object.hasOwn(declarations, name) && !Object.hasOwn(constantsOf(params), name);
  return isDeclared && declarations[name].role !== "physics";
}

/** The name of the constant that would mend this mistake, if one would. */
function constantLacking(mistake: unknown): string | undefined {
  const name = mistake instanceof FormulaMistake ? mistake.unknownName : undefined;
  return name !== undefined && isFreeName(name) ? name : undefined;
}

function scopeOf(
  declarations: Declarations,
  params: Params,
  { variables }: FormulaParameter,
): Scope {
  const ofKind = (kind: string): string[] =>
    Object.keys(declarations).filter((name) => declarations[name].kind === kind);
  const [numbers, constants] = [ofKind("number"), Object.keys(constantsOf(params))];
  const domain = params[ofKind("domain")[0]] as Domain | undefined;
  return {
    names: [...new Set([...variables, ...numbers, ...constants])],
    // A numerical setting is not offered as a name, nor is a number without effect, but stored formulas may use one.
    unoffered: numbers.filter(
      (name) =>
        isSetting(declarations, params, name) ||
        (!constants.includes(name) && !holds(declarations[name].when, params)),
    ),
    constants,
    isPlanar: variables.includes("y") && domain?.shape !== "interval",
    crossesAxis: domain !== undefined && boundsOf(domain).y[0] < 0,
  };
}

function readingIn(declarations: Declarations, params: Params, name: string): Reading | undefined {
  const parameter = declarations[name];
  const text = String(params[name]);
  if (parameter.kind !== "formula" || (parameter.optional && text.trim() === "")) return undefined;
  try {
    return read(text, scopeOf(declarations, params, parameter));
  } catch (cause) {
    throw asRefusal(cause, name, titleOf(name, parameter), text);
  }
}

/** A mistake in this text of a parameter as a Refusal that says where it is. Any other error stays as it is. */
export function asRefusal(cause: unknown, name: string, title: string, text: string): unknown {
  if (!(cause instanceof FormulaMistake)) return cause;
  const before = text.slice(0, cause.from).split("\n");
  const line = text.includes("\n") ? ` line ${before.length},` : "";
  const place = `In ${title}, at${line} character ${before[before.length - 1].length + 1}`;
  return new Refusal(`${place}: ${cause.message}${howToAdd(constantLacking(cause))}`, name, {
    cause,
  });
}

/** Whether the parameter holds text that is read as mathematics. */
export function isTyped({ kind }: Parameter): boolean {
  return kind === "formula" || kind === "vector" || kind === "equations" || kind === "formulas";
}

/** The declarations and the parameters as if a vector were the formula of one axis. */
export function alongAxis(
  declarations: Declarations,
  params: Params,
  name: string,
  axis: number,
): [Declarations, Params] {
  const { label, meaning, role, variables } = declarations[name] as VectorParameter;
  const own: FormulaParameter = {
    kind: "formula",
    label: `${label} along ${"xy"[axis]}`,
    meaning,
    role,
    variables,
    default: "0",
  };
  return [
    { ...declarations, [name]: own },
    { ...params, [name]: (params[name] as string[])[axis] ?? "0" },
  ];
}

/** How each text of a parameter was read. */
function usagesOf(
  declarations: Declarations,
  params: Params,
  name: string,
): Omit<Usage, "lines">[] {
  const parameter = declarations[name];
  if (parameter.kind === "equations") return [parameter.read(params)];
  if (parameter.kind === "vector")
    return (params[name] as string[]).flatMap((_, axis) =>
      usagesOf(...alongAxis(declarations, params, name, axis), name),
    );
  if (parameter.kind === "formulas")
    return parameter.entries(params).map((entry) => parameter.read(params, entry.name));
  const reading = readingIn(declarations, params, name);
  if (!reading) return [];
  return [
    { names: namesIn(reading.formula), formulas: [reading.formula], remarks: reading.remarks },
  ];
}

/** Whether a run is sure to call no special function. It is not if a change brings in a text, or if one cannot be read. */
export function isElementary(declarations: Declarations, params: Params): boolean {
  const changes = (params.changes ?? []) as unknown as TimedEvent[];
  if (changes.some(({ set = {} }) => Object.values(set).some((value) => typeof value !== "number")))
    return false;
  try {
    return Object.keys(declarations).every((name) =>
      usagesOf(declarations, params, name).every(({ formulas }) => !formulas.some(callsSpecial)),
    );
  } catch {
    return false;
  }
}

function howToAdd(constant: string | undefined): string {
  return constant
    ? ` To make a constant of it, add &${constant}=1 to a written link, or "constants": {"${constant}": 1} to a file's "params".`
    : "";
}

/**
 * The formula that a parameter holds; undefined for an optional one left empty. A mistake is a
 * Refusal, with the FormulaMistake as its cause.
 */
export function formulaOf(
  declarations: Declarations,
  params: Params,
  name: string,
): Formula | undefined {
  return readingIn(declarations, params, name)?.formula;
}

/** Throws a Refusal unless the formula can be read, and can be worked out with these values. */
export function checkFormula(declarations: Declarations, params: Params, name: string): void {
  const formula = formulaOf(declarations, params, name);
  if (!formula) return;
  const [title, numbers] = [titleOf(name, declarations[name]), numbersOf(params)];
  const automatic = [...namesIn(formula)].find(
    (used) => params[used] === "auto" && !Object.hasOwn(numbers, used),
  );
  if (automatic) {
    throw new Refusal(
      `${title} uses ${automatic}, which is automatic. Give ${automatic} a value, or make a constant of that name.`,
      name,
    );
  }
  try {
    unrolled(formula, numbers);
  } catch (error) {
    throw error instanceof BadSeries ? new Refusal(`In ${title}: ${error.message}`, name) : error;
  }
}

/** How the doubtful parts of a formula were read, and which of its names mean a numerical setting. */
export function remarksOn(
  declarations: Declarations,
  params: Params,
  name: string,
): Pick<Remark, "message" | "constant">[] {
  const usages = usagesOf(declarations, params, name);
  const settings = usages
    .flatMap(({ names }) => [...names])
    .filter((used) => isSetting(declarations, params, used));
  return [
    ...usages.flatMap(({ remarks }) => remarks),
    ...settings.map((constant) => ({
      message: `Here ${constant} is the setting “${declarations[constant].label}”.`,
      constant,
    })),
  ];
}

/** The remarks on every formula in use, those of later changes too, as warnings of a run. */
export function formulaWarnings(
  declarations: Declarations,
  params: Params,
  events: readonly TimedEvent[] = [],
): string[] {
  const warnings = [{}, ...events.map(({ set }) => set)].flatMap((set) =>
    Object.keys(declarations)
      .filter((name) => holds(declarations[name].when, params))
      .flatMap((name) =>
        remarksOn(declarations, { ...params, ...set }, name).map(({ message, constant }) => {
          const offer = constant ? ` For a number of your own, make a constant ${constant}.` : "";
          return `In ${titleOf(name, declarations[name])}: ${message}${offer}`;
        }),
      ),
  );
  return [...new Set(warnings)];
}

function isOnlyInIdleFormulas(
  declarations: Declarations,
  params: Params,
  constant: string,
): boolean {
  const all = Object.keys(declarations);
  const idle = all.filter((name) => !holds(declarations[name].when, params));
  const active = all.filter((name) => !idle.includes(name));
  return (
    isNamedInFormulas(declarations, params, constant, idle) &&
    !isNamedInFormulas(declarations, params, constant, active)
  );
}

/** Whether the parameter has an effect, and so a control. */
export function isInUse(declarations: Declarations, params: Params, name: string): boolean {
  // The address of a constant has no declaration of the model's.
  if (!Object.hasOwn(declarations, name))
    return !isOnlyInIdleFormulas(declarations, params, constantAt(name, declarations) ?? name);
  const parameter = declarations[name];
  if (parameter.kind !== "number" || !parameter.onlyInFormulas)
    return holds(parameter.when, params) && (parameter.hasEffect?.(params) ?? true);
  return isInFormulas(declarations, params, name);
}

/** Whether a formula uses this parameter, and not a constant of the same name. */
export function isInFormulas(declarations: Declarations, params: Params, name: string): boolean {
  return !Object.hasOwn(constantsOf(params), name) && isNamedInFormulas(declarations, params, name);
}

/** Whether one of the parameters `among` is a formula that uses this name. */
export function isNamedInFormulas(
  declarations: Declarations,
  params: Params,
  name: string,
  among = Object.keys(declarations),
): boolean {
  return among.some((other) =>
    usagesOf(declarations, params, other).some(({ names }) => names.has(name)),
  );
}

/** A formula with more unknown names than this is more likely a mistake than a wish for sliders. */
const MOST_OFFERED = 16;

/**
 * The names in a formula that could become constants: those that are unknown, and those whose
 * present meaning is in doubt. There are none if it has another mistake too.
 */
export function namesToOffer(declarations: Declarations, params: Params, name: string): string[] {
  const unknown: string[] = [];
  while (unknown.length <= MOST_OFFERED) {
    const constants = {
      ...constantsOf(params),
      ...Object.fromEntries(unknown.map((each) => [each, 1])),
    };
    try {
      const remarks = remarksOn(declarations, { ...params, constants }, name);
      return [...unknown, ...new Set(remarks.flatMap(({ constant }) => constant ?? []))];
    } catch (error) {
      const lacking = constantLacking((error as Error).cause);
      if (!lacking) break;
      unknown.push(lacking);
    }
  }
  return [];
}

/** Whether a constant can have this name. It may hide r, e, gamma or a parameter, but no other word of a formula. */
export function isFreeName(name: string): boolean {
  const isFunction = SPELLINGS.has(name) && name !== "gamma";
  return /^[A-Za-z]\w{0,23}$/.test(name) && !RESERVED.test(name) && !isFunction;
}

/** A formula longer than this would not fit in the equation. */
const LONGEST_TERM = 24;

/** TeX for a formula as a term of the equation: the user's own, or `symbol` if that is long. */
export function termTex(
  declarations: Declarations,
  params: Params,
  name: string,
  symbol: string,
): string {
  const formula = formulaOf(declarations, params, name);
  return formula && String(params[name]).length <= LONGEST_TERM ? toTex(formula) : symbol;
}
