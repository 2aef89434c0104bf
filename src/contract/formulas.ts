/** Reading a model's formula parameters. It is light: the page and `restore` use it too. */
import { FormulaMistake } from "../formula/mistake.ts";
import { readFormula } from "../formula/read.ts";
import { namesIn, type Formula } from "../formula/tree.ts";
import { SPELLINGS } from "../formula/vocabulary.ts";
import { constantsOf } from "./constants.ts";
import { holds, type Declarations, type Params } from "./parameters.ts";
import { Refusal } from "./refusal.ts";

const RESERVED = /^(x|y|t|u|pi|and|or|not|if|else|If)$/;

/** Formulas read lately. Every move of a slider checks the whole experiment again. */
const recent = new Map<string, Formula>();
const MOST_RECENT = 64;

function read(text: string, names: string[], unoffered: string[]): Formula {
  const key = `${names.join()} ${text}`;
  const formula = recent.get(key) ?? readFormula(text, names, unoffered);
  if (recent.size >= MOST_RECENT) recent.clear();
  recent.set(key, formula);
  return formula;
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

/**
 * The formula that a parameter holds; undefined for an optional one left empty. A mistake is a
 * Refusal, with the FormulaMistake as its cause.
 */
export function formulaOf(
  declarations: Declarations,
  params: Params,
  name: string,
): Formula | undefined {
  const parameter = declarations[name];
  const text = String(params[name]);
  if (parameter.kind !== "formula" || (parameter.optional && text.trim() === "")) return undefined;
  const constants = Object.keys(constantsOf(params));
  const numbers = Object.keys(declarations).filter(
    (other) => declarations[other].kind === "number",
  );
  const names = [...new Set([...parameter.variables, ...numbers, ...constants])];
  // A numerical setting is not offered as a name, but stored formulas may use one.
  const unoffered = numbers.filter((other) => isSetting(declarations, params, other));
  let formula: Formula;
  try {
    formula = read(text, names, unoffered);
  } catch (cause) {
    if (!(cause instanceof FormulaMistake)) throw cause;
    const lacking = constantLacking(cause);
    const remedy = lacking
      ? ` To make a constant of it, add &${lacking}=1 to a written link, or "constants": {"${lacking}": 1} to a file's "params".`
      : "";
    const place = `In "${name}", at character ${cause.from + 1}`;
    throw new Refusal(`${place}: ${cause.message}${remedy}`, name, { cause });
  }
  const automatic = [...namesIn(formula)].find(
    (used) => params[used] === "auto" && !constants.includes(used),
  );
  if (automatic) {
    throw new Refusal(
      `"${name}" uses ${automatic}, which is automatic. Give ${automatic} a value, or make a constant of that name.`,
      name,
    );
  }
  return formula;
}

/** Whether the parameter has an effect, and so a control. */
export function isInUse(declarations: Declarations, params: Params, name: string): boolean {
  // The address of a constant has no declaration of the model's.
  if (!Object.hasOwn(declarations, name)) return true;
  const parameter = declarations[name];
  if (parameter.kind !== "number" || !parameter.onlyInFormulas)
    return holds(parameter.when, params);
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
  return among.some((other) => {
    const formula = formulaOf(declarations, params, other);
    return formula !== undefined && namesIn(formula).has(name);
  });
}

/** A formula with more unknown names than this is more likely a mistake than a wish for sliders. */
const MOST_OFFERED = 8;

/**
 * The names in a formula that could become constants: those that are unknown, and those that now
 * mean a numerical setting. There are none if it has another mistake too.
 */
export function namesToOffer(declarations: Declarations, params: Params, name: string): string[] {
  const unknown: string[] = [];
  const automatic = Object.keys(params).filter((other) => params[other] === "auto");
  while (unknown.length <= MOST_OFFERED) {
    const constants = {
      ...constantsOf(params),
      ...Object.fromEntries(unknown.map((each) => [each, 1])),
    };
    const trial = {
      ...params,
      ...Object.fromEntries(automatic.map((each) => [each, 1])),
      constants,
    };
    try {
      const formula = formulaOf(declarations, trial, name);
      const used = [...(formula ? namesIn(formula) : [])];
      return [...unknown, ...used.filter((each) => isSetting(declarations, trial, each))];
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
