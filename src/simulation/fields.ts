/** A model's formula parameters as functions, for its solver. */
import { constantsOf, inFull, numbersOf } from "../contract/constants.ts";
import { formulaOf } from "../contract/formulas.ts";
import { titleOf } from "../contract/naming.ts";
import type {
  Declarations,
  FormulaParameter,
  OwnConstants,
  Params,
} from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import type { Field } from "../formula/arithmetic.ts";
import { causeAt } from "../formula/cause.ts";
import { compile } from "../formula/compile.ts";
import { enclosureOf, enclosuresOf, isSurelyEnclosed } from "../formula/enclosure.ts";
import { compileOnArrays, type ArrayFormula } from "../formula/on-arrays.ts";
import { polynomialInU } from "../formula/polynomial.ts";
import { separate } from "../formula/separate.ts";
import { switchesInTime } from "../formula/switches.ts";
import { namesIn, VARIABLES, withParts, type Formula } from "../formula/tree.ts";
import { unrolled } from "../formula/unroll.ts";
import { pointsAroundHidden, type EnclosedOnLine } from "../numerics/line-data/features.ts";
import { NotFinite, survey, UnfitFunction, type Survey } from "../numerics/line-data/survey.ts";
import { painterOf, paintOver, type BrushStroke } from "../numerics/paint.ts";
import { ZERO, type Enclosed, type Enclosure, type Range } from "../numerics/ranges.ts";
import { linspace } from "../numerics/sampling.ts";
import type { Space } from "../numerics/space.ts";
import { once } from "./once.ts";

export interface TypedField {
  /** Its parameter, and how a message names that. */
  name: string;
  title: string;
  /** With the values of the user's constants in place of their names. */
  formula: Formula;
  at: Field;
  onArrays: ArrayFormula;
  over: Enclosure;
  /** As a function of position alone. Whatever depends only on t and u is worked out once. */
  inSpace(t?: number, u?: number): Enclosed;
  /** The range of its formula over each of many ranges of x, with the other variables 0. */
  overRanges(x: Float64Array): Float64Array;
  /** The variables and parameters that it uses. */
  uses: Set<string>;
  /** A text that is the same for equal functions, under which their set-up is cached. */
  key: string;
  /** The formula as a sum of terms f(t)·g(x, y). Undefined if it does not have that form. */
  products(): { factor: TypedField; field: TypedField }[] | undefined;
  /** Its coefficients from the constant term up, if it is a polynomial in u that depends on nothing else. */
  polynomial(): number[] | undefined;
  /** Its parts that depend on t alone, and change only when it jumps. */
  switches(): Enclosure[];
  /** Says that it is not finite at a point, and why. The message names the coordinates that are given. */
  notFiniteAt(point: Partial<Record<"x" | "y" | "t" | "u", number>>, nameOfX?: string): Refusal;
}

/**
 * The formula with each of the user's constants replaced by its value, so that none is mistaken for a
 * variable or a parameter of the same name.
 */
function withConstants(formula: Formula, constants: OwnConstants): Formula {
  return formula.kind === "name" && Object.hasOwn(constants, formula.name)
    ? { kind: "number", value: inFull(constants[formula.name]).value }
    : withParts(formula, (part) => withConstants(part, constants));
}

const NOUGHT = new Float64Array(2);

/** Any name in it that is no variable must be one of the numbers in `params`. */
export function typedField(
  formula: Formula,
  params: Params,
  name: string,
  title: string,
): TypedField {
  const uses = namesIn(formula);
  const constants = Object.fromEntries(
    Object.entries(params).filter(
      (entry): entry is [string, number] => typeof entry[1] === "number" && uses.has(entry[0]),
    ),
  );
  const enclosure = once(() => enclosureOf(formula, constants));
  const enclosures = once(() => enclosuresOf(formula, constants));
  return {
    name,
    title,
    formula,
    at: compile(formula, constants),
    onArrays: compileOnArrays(formula, constants),
    over: (box) => enclosure()(box),
    inSpace(t = 0, u = 0) {
      const frozen = withConstants(formula, { t, u });
      const [at, over] = [compile(frozen, constants), once(() => enclosureOf(frozen, constants))];
      return {
        at: (x, y) => at(x, y, 0, 0),
        over: (x, y) => over()({ x, y, t: ZERO, u: ZERO }),
        isSure: isSurelyEnclosed(frozen),
      };
    },
    overRanges: (x) => enclosures()({ x, y: NOUGHT, t: NOUGHT, u: NOUGHT }),
    uses,
    key: JSON.stringify([formula, constants]),
    products: () =>
      separate(formula)?.map(({ time, space }) => ({
        factor: typedField(time, params, name, title),
        field: typedField(space, params, name, title),
      })),
    polynomial: () =>
      VARIABLES.some((variable) => variable !== "u" && uses.has(variable))
        ? undefined
        : polynomialInU(formula, (part) => compile(part, constants)(0, 0, 0, 0)),
    switches: once(() => switchesInTime(formula).map((part) => enclosureOf(part, constants))),
    notFiniteAt(point, nameOfX = "x") {
      const { x = 0, y = 0, t = 0, u = 0 } = point;
      const place = Object.entries(point).map(
        ([axis, value]) => `${axis === "x" ? nameOfX : axis} = ${Number(value.toPrecision(6))}`,
      );
      const cause = causeAt(formula, constants, [x, y, t, u]);
      return new Refusal(`${title} is not finite at ${place.join(", ")}: ${cause}`, name);
    },
  };
}

/** Undefined for an optional formula left empty. */
export function optionalField(
  declarations: Declarations,
  params: Params,
  name: string,
): TypedField | undefined {
  const formula = formulaOf(declarations, params, name);
  if (!formula) return undefined;
  const plain = withConstants(unrolled(formula, numbersOf(params)), constantsOf(params));
  return typedField(plain, params, name, titleOf(name, declarations[name]));
}

export function fieldOf(declarations: Declarations, params: Params, name: string): TypedField {
  return optionalField(declarations, params, name) as TypedField;
}

/** The field as a function of x alone. */
function alongX(field: TypedField): EnclosedOnLine {
  const { over } = field.inSpace();
  return {
    at: (x) => field.at(x, 0, 0, 0),
    over: (x) => over(x, ZERO),
    onArrays: {
      at(x) {
        const values = new Float64Array(x.length);
        field.onArrays(
          {
            x,
            y: new Float64Array(x.length),
            r: field.uses.has("r") ? x.map(Math.abs) : 0,
            t: 0,
            u: 0,
          },
          values,
        );
        return values;
      },
      over: field.overRanges,
    },
  };
}

/** A number larger than this is no coordinate, and its powers would overflow. */
const LARGEST_VALUE = 1e9;

export interface OfOneVariable {
  /** Throws a Refusal where it has no usable value. */
  at(x: number): number;
  /** Points of the range round the bumps and dips that so many equal steps pass over, each peak first. */
  hiddenFrom(range: Range, steps: number): number[];
}

/** A formula in one variable, which each of its declared names means. */
export function functionOf(
  declarations: Declarations,
  params: Params,
  name: string,
): OfOneVariable {
  const names: readonly string[] = (declarations[name] as FormulaParameter).variables;
  const [variable] = names;
  const inX = (formula: Formula): Formula =>
    formula.kind === "name" && names.includes(formula.name)
      ? { kind: "name", name: "x" }
      : withParts(formula, inX);
  const title = titleOf(name, declarations[name]);
  const plain = unrolled(formulaOf(declarations, params, name) as Formula, numbersOf(params));
  const field = typedField(inX(withConstants(plain, constantsOf(params))), params, name, title);
  function at(x: number): number {
    const value = field.at(x, 0, 0, 0);
    if (Math.abs(value) <= LARGEST_VALUE) return value;
    if (!Number.isFinite(value)) throw field.notFiniteAt({ x }, variable);
    const place = `${variable} = ${Number(x.toPrecision(6))}`;
    throw new Refusal(`${title} is beyond ±1e9 at ${place}. Keep it within that.`, name);
  }
  return {
    at,
    hiddenFrom([from, to], steps) {
      const x = linspace(from, to, steps + 1);
      const within = (place: number): number => Math.max(from, Math.min(to, place));
      const points = pointsAroundHidden(
        { ...alongX(field), at: (place) => at(within(place)) },
        { x, values: x.map(at) },
      );
      return points.map(within);
    },
  };
}

export function sumOf(first: TypedField, second: TypedField, params: Params): TypedField {
  const sum: Formula = {
    kind: "binary",
    operator: "+",
    left: first.formula,
    right: second.formula,
  };
  return typedField(sum, params, first.name, `${first.title} or ${second.title}`);
}

/** A field of position with strokes painted over it. */
export function painted(field: TypedField, strokes: readonly BrushStroke[]): TypedField {
  if (strokes.length === 0) return field;
  const paint = painterOf(strokes);
  return {
    ...field,
    at: (x, y, t, u) => paint(x, y, field.at(x, y, t, u)),
    inSpace(t, u) {
      const { at, over } = field.inSpace(t, u);
      return { at: (x, y) => paint(x, y, at(x, y)), over };
    },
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
export function lineDatum(field: TypedField): Survey {
  function refusing<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof NotFinite) throw field.notFiniteAt({ x: error.x });
      if (!(error instanceof UnfitFunction)) throw error;
      throw new Refusal(
        `${field.title} ${error.message}. It must be finite, with a limit on each side.`,
        field.name,
      );
    }
  }
  const surveyed = refusing(() => survey(alongX(field)));
  return { ...surveyed, at: (x) => refusing(() => surveyed.at(x)) };
}
