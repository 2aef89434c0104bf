/** A model's formula parameters as functions, for its solver. */
import { constantsOf, inFull } from "../contract/constants.ts";
import { formulaOf } from "../contract/formulas.ts";
import type { Declarations, OwnConstants, Params } from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import type { Field } from "../formula/arithmetic.ts";
import { compile } from "../formula/compile.ts";
import { compileOnArrays, type ArrayFormula } from "../formula/on-arrays.ts";
import { separate } from "../formula/separate.ts";
import { namesIn, type Formula } from "../formula/tree.ts";
import { survey, UnfitFunction, type Survey } from "../numerics/line-data/survey.ts";
import { painterOf, paintOver, type BrushStroke } from "../numerics/paint.ts";
import type { Space } from "../numerics/space.ts";

export interface TypedField {
  at: Field;
  onArrays: ArrayFormula;
  /** The variables and parameters that it uses. */
  uses: Set<string>;
  /** A text that is the same for equal functions, under which their set-up is cached. */
  key: string;
  /** The formula as a sum of terms f(t)·g(x, y). Undefined if it does not have that form. */
  products(): { factor: (t: number) => number; field: TypedField }[] | undefined;
}

/**
 * The formula with each of the user's constants replaced by its value, so that none is mistaken for a
 * variable or a parameter of the same name.
 */
function withConstants(formula: Formula, constants: OwnConstants): Formula {
  const text = JSON.stringify(formula, (_, part: Formula) =>
    part.kind === "name" && Object.hasOwn(constants, part.name)
      ? { kind: "number", value: inFull(constants[part.name]).value }
      : part,
  );
  return JSON.parse(text) as Formula;
}

function typedField(formula: Formula, params: Params): TypedField {
  const uses = namesIn(formula);
  const constants = Object.entries(params).filter(
    (entry): entry is [string, number] => typeof entry[1] === "number" && uses.has(entry[0]),
  );
  return {
    at: compile(formula, Object.fromEntries(constants)),
    onArrays: compileOnArrays(formula, Object.fromEntries(constants)),
    uses,
    key: JSON.stringify([formula, constants]),
    products: () =>
      separate(formula)?.map(({ time, space }) => {
        const { at } = typedField(time, params);
        return { factor: (t) => at(0, 0, t, 0), field: typedField(space, params) };
      }),
  };
}

/** Undefined for an optional formula left empty. */
export function optionalField(
  declarations: Declarations,
  params: Params,
  name: string,
): TypedField | undefined {
  const formula = formulaOf(declarations, params, name);
  return formula && typedField(withConstants(formula, constantsOf(params)), params);
}

export function fieldOf(declarations: Declarations, params: Params, name: string): TypedField {
  return optionalField(declarations, params, name) as TypedField;
}

/** A field of position with strokes painted over it. */
export function painted(field: TypedField, strokes: readonly BrushStroke[]): TypedField {
  if (strokes.length === 0) return field;
  const paint = painterOf(strokes);
  return {
    at: (x, y, t, u) => paint(x, y, field.at(x, y, t, u)),
    onArrays(inputs, out) {
      field.onArrays(inputs, out);
      paintOver(out, inputs as Space["points"], strokes);
    },
    uses: new Set([...field.uses, "x", "y"]),
    key: `${field.key} ${JSON.stringify(strokes)}`,
    products: () => undefined,
  };
}

/** The field as a function on the whole line. It is refused wherever it proves to be unfit. */
export function lineDatum({ at }: TypedField, name: string): Survey {
  function refusing<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UnfitFunction)) throw error;
      throw new Refusal(
        `"${name}" ${error.message}. It must be finite, with a limit on each side.`,
        name,
      );
    }
  }
  const surveyed = refusing(() => survey((x) => at(x, 0, 0, 0)));
  return { ...surveyed, at: (x) => refusing(() => surveyed.at(x)) };
}
