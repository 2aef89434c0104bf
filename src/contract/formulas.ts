/** Reading a model's formula parameters. It is light: the page and `restore` use it too. */
import { FormulaMistake } from "../formula/mistake.ts";
import { readFormula } from "../formula/read.ts";
import { namesIn, type Formula } from "../formula/tree.ts";
import { holds, type Parameter, type Params } from "./parameters.ts";
import { Refusal } from "./refusal.ts";

export type Declarations = Readonly<Record<string, Parameter>>;

/** Formulas read lately. Every move of a slider checks the whole experiment again. */
const recent = new Map<string, Formula>();
const MOST_RECENT = 64;

function read(text: string, names: string[]): Formula {
  const key = `${names.join()} ${text}`;
  const formula = recent.get(key) ?? readFormula(text, names);
  if (recent.size >= MOST_RECENT) recent.clear();
  recent.set(key, formula);
  return formula;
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
  const numbers = Object.keys(declarations).filter(
    (other) => declarations[other].kind === "number",
  );
  let formula: Formula;
  try {
    formula = read(text, [...parameter.variables, ...numbers]);
  } catch (cause) {
    if (!(cause instanceof FormulaMistake)) throw cause;
    throw new Refusal(`In "${name}", at character ${cause.from + 1}: ${cause.message}`, name, {
      cause,
    });
  }
  const automatic = [...namesIn(formula)].find((used) => params[used] === "auto");
  if (automatic) {
    throw new Refusal(
      `"${name}" uses ${automatic}, which is automatic. Give ${automatic} a value.`,
      name,
    );
  }
  return formula;
}

/** Whether the parameter has an effect, and so a control. */
export function isInUse(declarations: Declarations, params: Params, name: string): boolean {
  const parameter = declarations[name];
  if (parameter.kind !== "number" || !parameter.onlyInFormulas)
    return holds(parameter.when, params);
  return isInFormulas(declarations, params, name);
}

export function isInFormulas(declarations: Declarations, params: Params, name: string): boolean {
  return Object.keys(declarations).some((other) => {
    const formula = formulaOf(declarations, params, other);
    return formula !== undefined && namesIn(formula).has(name);
  });
}
