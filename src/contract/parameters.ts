import type { Remark } from "../formula/reader.ts";
import type { Formula } from "../formula/tree.ts";
import type { Domain } from "../numerics/mesh/domain.ts";
import type { BrushStroke } from "../numerics/paint.ts";
import type { Ink } from "./figures.ts";
import { optionOf, titleOf } from "./naming.ts";

/** The user's own numbers, by name. Each may come with the range of its slider. */
export type OwnConstants = Readonly<
  Record<string, number | { value: number; from: number; to: number }>
>;

/** New values for some parameters. */
export type Values = Readonly<Record<string, number | string>>;

/** A change that was made while the run went on. */
export interface Change {
  t: number;
  set: Values;
}

/** The whole line, or "free": all of a space whose dimension the model sets. */
export type Unbounded = "line" | "free";

/** Where an equation holds: a bounded domain, or one of these regions without a boundary. */
export type Region<Shape extends Unbounded = Unbounded> =
  Domain | (Shape extends Unbounded ? { shape: Shape } : never);

/** A formula for each of some names. */
export type Formulas = Readonly<Record<string, string>>;

/** Points in space, each with three coordinates. */
export type Corners = readonly (readonly number[])[];

export type ParamValue =
  | number
  | string
  | Corners
  | Region
  | Formulas
  | OwnConstants
  | readonly BrushStroke[]
  | readonly Change[]
  | readonly string[]
  | readonly number[];
export type Params = Readonly<Record<string, ParamValue>>;

/** Holds when each named parameter has one of the listed values, or is above the bound. */
export type Condition = Readonly<Record<string, readonly ParamValue[] | { above: number }>>;

interface Declaration {
  /** A few words, for the control. */
  label: string;
  /** TeX. */
  symbol?: string;
  /** A sentence or two of help. Mathematics goes between dollar signs. */
  meaning: string;
  /**
   * Physics has a control in plain view, numerics a folded one, and time is on the timeline. A
   * reading only says how to measure the solution, so changing it needs no new solve.
   */
  role: "physics" | "numerics" | "time" | "reading";
  /** For physics that would crowd the panel: the title of a folded section that holds its control. */
  group?: string;
  /** When the parameter has an effect. Its control is hidden otherwise, and its value is kept. */
  when?: Condition;
  /** The same, where no condition on plain values says it. */
  hasEffect?(params: Params): boolean;
  /** Whether it came after the first release, when its name was still free for a constant. */
  isLater?: boolean;
  /** Whether it may be "auto", for the solver to choose. */
  auto?: boolean;
}

/** Another measure of a parameter, with a control of its own. Only the parameter is stored. */
export interface Twin {
  label: string;
  meaning: string;
  of(value: number, params: Params): number;
  /** The parameter's value. Throws a Refusal if there is none. */
  from(twin: number, params: Params): number;
}

export interface NumberParameter extends Declaration {
  kind: "number";
  default: number | "auto";
  /** The hard limits, both allowed. They may widen in a later release, and never narrow. */
  limits: readonly [number, number];
  integer?: boolean;
  powerOfTwo?: boolean;
  /** Whether it acts only through the formulas, so that its control is hidden until one uses it. */
  onlyInFormulas?: boolean;
  slider?: { from: number; to: number; log?: boolean };
  /** For a few whole numbers that the page offers as buttons: the label of each, from the least on. */
  labels?: readonly string[];
  /** For the order of a derivative: its value in the classical model, which a fit is set beside. */
  classical?: number;
  twin?: Twin;
  /** What differs under a condition. */
  cases?: readonly ({ if: Condition } & Partial<
    Pick<NumberParameter, "label" | "meaning" | "role" | "limits" | "slider">
  >)[];
}

export interface ChoiceParameter extends Declaration {
  kind: "choice";
  default: string;
  /**
   * An option is offered only `when` it applies. Otherwise `restore` refuses it. Choosing it on
   * the page also `sets` other parameters, if they might not suit it.
   */
  options: readonly { value: string; label: string; when?: Condition; sets?: Params }[];
}

export interface FormulaParameter extends Declaration {
  kind: "formula";
  default: string;
  /** It may also use the model's numeric parameters. */
  variables: readonly ("x" | "y" | "r" | "t" | "u" | "theta" | "s")[];
  /** Whether it is part of the operator, and so acts throughout a run. */
  isCoefficient?: boolean;
  /** Whether it may be left empty. */
  optional?: boolean;
  /** For an exact solution: the parameters that pose the problem which it solves. */
  solves?: readonly string[];
}

/** A formula for each axis. One that is left out is 0, and an interval takes only the first. */
export interface VectorParameter extends Declaration {
  kind: "vector";
  default: readonly string[];
  variables: FormulaParameter["variables"];
}

/** What a typed text was read as. */
export interface Usage {
  /** The names that it uses. */
  names: ReadonlySet<string>;
  formulas: readonly Formula[];
  remarks: readonly Remark[];
  /** TeX for each of its lines. */
  lines: readonly string[];
}

/** A system of equations. The model brings the reader, so that no other model has to load it. */
export interface EquationsParameter extends Declaration {
  kind: "equations";
  default: string;
  /** Throws a Refusal, with the FormulaMistake as its cause. */
  read(params: Params): Usage;
  /** The parameters without whatever belonged to earlier equations: unused constants, and the data of fields that have gone. */
  adapted(params: Params): Params;
}

/** A formula for each field of the equations. */
export interface FormulasParameter extends Declaration {
  kind: "formulas";
  default: Formulas;
  /** The names that take a formula, with TeX for each. One that is left out has the formula 0. */
  entries(params: Params): { name: string; symbol: string }[];
  read(params: Params, entry: string): Usage;
}

export interface DomainParameter extends Declaration {
  kind: "domain";
  default: Region;
  /** The regions without a boundary that it may also be. The page offers the first. */
  unbounded?: readonly Unbounded[];
  /** What choosing another shape on the page also sets, since it might not suit that shape. */
  sets?(domain: Region, params: Params): Params;
  /** The setting that the lab makes automatic when the user gives a shape of their own. */
  sizedBy?: string;
}

export interface PaintedField {
  name: string;
  label: string;
  /** The id of the view that it is painted in, and its ink there. */
  view: string;
  ink: Ink;
}

/** What the brush has painted. A stroke's points have the coordinates of a probe. */
export interface StrokesParameter extends Declaration {
  kind: "strokes";
  default: readonly BrushStroke[];
  /** The fields that can be painted, the usual one first. */
  fields(params: Params): readonly PaintedField[];
  /** The least value that can be painted, if there is one. */
  least?: number;
}

export interface ConstantsParameter extends Declaration {
  kind: "constants";
  default: OwnConstants;
}

/** Changes are allowed only `when` the condition holds. */
export interface ChangesParameter extends Declaration {
  kind: "changes";
  default: readonly Change[];
  /** The parameters that can change during a run, besides the user's constants. */
  of: readonly string[];
}

export interface TimesParameter extends Declaration {
  kind: "times";
  default: readonly number[];
}

/** A place, by its coordinates. One that is left out is 0, and a line takes only the first. */
export interface PointParameter extends Declaration {
  kind: "point";
  default: readonly number[] | "auto";
}

/** The corners of a polygon in space. */
export interface CornersParameter extends Declaration {
  kind: "corners";
  default: Corners;
  /** Whether a side joins the last corner to the first. */
  isClosed(params: Params): boolean;
}

const SHAPES = [
  "interval",
  "rectangle",
  "disc",
  "annulus",
  "ellipse",
  "l-shape",
  "polygon",
  "mesh",
] as const;

export function shapesFor({
  unbounded = [],
}: Pick<DomainParameter, "unbounded">): Region["shape"][] {
  return [...SHAPES, ...unbounded];
}

export type Parameter =
  | NumberParameter
  | ChoiceParameter
  | FormulaParameter
  | VectorParameter
  | EquationsParameter
  | FormulasParameter
  | DomainParameter
  | StrokesParameter
  | ConstantsParameter
  | ChangesParameter
  | TimesParameter
  | PointParameter
  | CornersParameter;

export type Declarations = Readonly<Record<string, Parameter>>;

export function holds(condition: Condition | undefined, params: Params): boolean {
  return Object.entries(condition ?? {}).every(([name, values]) =>
    "above" in values ? Number(params[name]) > values.above : values.includes(params[name]),
  );
}

/** With the declarations, it names each parameter and option as a message does. */
export function inWords(condition: Condition, declarations?: Declarations): string {
  return Object.entries(condition)
    .map(([name, values]) => {
      const subject = declarations ? titleOf(name, declarations[name]) : name;
      if ("above" in values) return `${subject} is above ${values.above}`;
      const options = values.map((value) =>
        declarations ? optionOf(declarations[name], value) : value,
      );
      return `${subject} is ${options.join(" or ")}`;
    })
    .join(" and ");
}

/** The declaration as it stands for these values of the other parameters. */
export function inContext(parameter: Parameter, params: Params): Parameter {
  if (parameter.kind !== "number") return parameter;
  return { ...parameter, ...parameter.cases?.find((variant) => holds(variant.if, params)) };
}

/** What may be given, in words that follow "must be". */
export function allowedValues(parameter: Parameter): string {
  const auto = parameter.auto ? ', or "auto"' : "";
  if (parameter.kind === "choice") {
    return parameter.options.map(({ value }) => `"${value}"`).join(" or ") + auto;
  }
  if (parameter.kind === "domain") return `one of the shapes ${shapesFor(parameter).join(", ")}`;
  if (parameter.kind === "equations") return "equations as text, one to a line";
  if (parameter.kind === "formulas") return "a formula in x and y for each field, by its name";
  if (parameter.kind === "vector")
    return `a list of formulas in ${parameter.variables.join(", ")}, one for each axis`;
  if (parameter.kind === "strokes") return "a list of strokes, each with radius, value and points";
  if (parameter.kind === "constants") return "names with a number each, or with value, from and to";
  if (parameter.kind === "changes")
    return `a list of changes, each with a time t and a set of ${parameter.of.join(", ")} or constants`;
  if (parameter.kind === "times") return 'a list of times, or a range like "0.01 to 100 in 40 log"';
  if (parameter.kind === "point") return `a list of one or two coordinates${auto}`;
  if (parameter.kind === "corners") return "a list of corners, each with two or three coordinates";
  if (parameter.kind === "formula") {
    return `a formula in ${parameter.variables.join(", ")}${parameter.optional ? ", or empty" : ""}`;
  }
  const [least, most] = parameter.limits;
  const noun = parameter.powerOfTwo
    ? "power of two"
    : parameter.integer
      ? "whole number"
      : "number";
  return `a ${noun} from ${least} to ${most}${auto}`;
}
