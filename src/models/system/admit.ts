/** Refuses what the methods cannot do soundly, with the cause and the nearest thing that works. */
import { Refusal } from "../../contract/refusal.ts";
import { EQUATION_LIMITS } from "../../formula/equations/limits.ts";
import { velocityOf, type Field, type System } from "../../formula/equations/system.ts";
import { orderOf } from "../../formula/equations/terms.ts";
import { FormulaMistake, type Span } from "../../formula/mistake.ts";
import { plainValue } from "../../formula/plain-value.ts";
import { namesIn, partsOf, type Formula, type Operation } from "../../formula/tree.ts";
import { splitDiffusion } from "./diffusion.ts";
import { degreeOf, partsOfSymbol } from "./multiplier.ts";
import { programOf, stagesOfRemainder, type Program } from "./program.ts";
import { inEquations, perObject, posed, type Evaluate } from "./reading.ts";
import { boundaryOf, isPlanar, placeOf, rangesOf, type SystemParams } from "./settings.ts";
import { slopesOf } from "./slopes.ts";

const LARGEST_BLOCK = 8;
const TAKE_PERIODIC = "Take a periodic interval that is wide enough.";

function refuse(message: string, place: Span): never {
  throw new FormulaMistake(message, place);
}

function operationsIn(formula: Formula): Operation[] {
  return [
    ...(formula.kind === "operator" ? [formula] : []),
    ...partsOf(formula).flatMap(operationsIn),
  ];
}

/** How many operators lie inside each other, where a chain of them counts once. */
function nestingOf(formula: Formula): number {
  const inner = Math.max(0, ...partsOf(formula).map(nestingOf));
  return inner + Number(formula.kind === "operator" && formula.operand.kind !== "operator");
}

export const hasNoise = ({ fields }: System): boolean =>
  fields.some(({ noise }) => noise.some((factor) => factor !== 0));
export const hasMemory = ({ fields }: System): boolean =>
  fields.some(({ order }) => order !== 1 && order !== 2);

function admitOnBox(system: System, params: SystemParams, evaluate: Evaluate): Program {
  const boundary = boundaryOf(params);
  const all = [
    ...system.fields.flatMap(({ rates }) => rates),
    ...system.defined.flatMap(({ parts }) => parts),
  ];
  const sided = all.flatMap(operationsIn).find(({ name }) => /^(hilbert|dleft|dright)$/.test(name));
  if (sided && boundary !== "periodic")
    refuse(
      `${sided.name} is not defined between walls. Make the boundary periodic, on a domain that is wide enough.`,
      sided.place,
    );

  const program = programOf(system, { boundary, ranges: rangesOf(params) }, evaluate);
  const transforms = stagesOfRemainder(program).filter(({ isSteady }) => !isSteady).length;
  if (Math.max(transforms, program.stages.length / 2) > EQUATION_LIMITS.transforms)
    refuse(
      `These equations take more than ${EQUATION_LIMITS.transforms} transforms, which is the limit. Use fewer derivatives of products.`,
      system.fields[0].line,
    );

  program.components.forEach(({ name, linear, remainder, noise, hasDrift }, i) => {
    const { line, name: field } = system.fields.find(({ parts }) =>
      parts.some((part) => [part, velocityOf(part)].includes(name)),
    ) as Field;
    const block = program.blocks.find((each) => each.includes(i)) as number[];
    const multipliers = slopesOf(program, [...linear, ...remainder]).map(
      ({ multiplier }) => multiplier,
    );
    if (multipliers.some((each) => degreeOf(each) > EQUATION_LIMITS.order))
      refuse(
        `Together these derivatives have an order above ${EQUATION_LIMITS.order}, which is the limit.`,
        line,
      );
    if (block.length > LARGEST_BLOCK)
      refuse(
        `Derivatives couple ${block.length} real unknowns here, and the limit is ${LARGEST_BLOCK}. Use fewer fields.`,
        line,
      );
    if (noise !== 0 && (block.length > 1 || hasMemory(system)))
      refuse(
        `White noise needs a real field of first order in time, with no derivative of another field in its equation, and no Caputo derivative in the system. For a random field that stays fixed, write noise(0.1).`,
        line,
      );
    if (boundary === "periodic") return;
    if (
      multipliers.some(
        (each) => (each.dx % 2 === 1 && each.dx > 1) || (each.dy % 2 === 1 && each.dy > 1),
      ) &&
      hasDrift
    )
      refuse(
        "A third derivative needs more conditions than these walls give. Make the boundary periodic.",
        line,
      );
    const orders = multipliers.filter((each) => partsOfSymbol(each)[0]).map(degreeOf);
    if (hasDrift && orders.every((order) => order <= 1))
      refuse(
        `Between walls a drift needs diffusion of an order s above 1/2, and ${field} has none. Add some, as in + 0.01*Δ${field}, or make the boundary periodic.`,
        line,
      );
  });
  return program;
}

function admitOnNodes(system: System, params: SystemParams): void {
  const isLine = placeOf(params) === "line";
  const where = isLine ? "On the whole line" : "On a mesh";
  const remedy = isLine
    ? TAKE_PERIODIC
    : `Take an interval or a rectangle, with the spectral operator${params.boundary === "robin" ? " and another boundary than Robin’s" : ""}.`;
  for (const { name, line, order, parts, rates, noise } of system.fields) {
    if (noise.some((factor) => factor !== 0))
      refuse(`${where} there is no white noise. ${remedy}`, line);
    if (isLine && (parts.length > 1 || order > 1))
      refuse(
        `${where} waves outrun the nodes and come back, so a field cannot be complex or have an order in time above 1. ${remedy}`,
        line,
      );
    if (parts.length > 1) refuse(`${where} a field cannot be complex. ${remedy}`, line);
    if (system.fields.some((other) => namesIn(rates[0]).has(velocityOf(other.name))))
      refuse(
        `${where} a field of second order in time cannot have a term in its first derivative. ${remedy}`,
        line,
      );
    const { diffusions, rest } = splitDiffusion(rates[0], name, isPlanar(params));
    diffusions.forEach(({ size, s, terms }, k) => {
      const { place } = terms[0].operators[0];
      if (s <= 0 || s > 1)
        refuse(`${where} the order s must be above 0 and at most 1. ${remedy}`, place);
      if (size < 0)
        refuse(
          `This term is diffusion run backwards, which has no stable solution. Change its sign: diffusion is -(-Δ)^s ${name}, or +Δ${name}.`,
          place,
        );
      if (k > 0 && !isLine)
        refuse(`${where} each field can have only one term of diffusion. ${remedy}`, place);
    });
    const other = operationsIn(rest).find(
      (each) => !isLine || each.name !== "dx" || operationsIn(each.operand).length > 0,
    );
    if (other)
      refuse(
        `${where} the only operators are a constant times (-Δ)^s of the field's own equation${isLine ? ", and first derivatives" : ""}. ${remedy}`,
        other.place,
      );
  }
  const isKnown = (each: Operation): boolean =>
    /^(dx|dy|integral)$/.test(each.name) ||
    (each.name === "mean" && !isLine) ||
    (each.name === "fractional" && !(orderOf(each) <= 0 || orderOf(each) > 1));
  const unknown = system.defined
    .flatMap(({ parts }) => parts.flatMap(operationsIn))
    .find((each) => !isKnown(each));
  if (unknown)
    refuse(
      `${where} a defined field can use only derivatives, integrals, and (-Δ)^s with s above 0 and at most 1. ${remedy}`,
      unknown.place,
    );
}

/** On a box it gives the program, which it has had to make. */
export function admit(
  system: System,
  params: SystemParams,
  evaluate: Evaluate = (formula) => plainValue(formula),
): Program | undefined {
  const place = placeOf(params);
  const { boundary } = params;
  if (place === "line" ? boundary !== "auto" : place === "mesh" && boundary === "periodic")
    throw new Refusal(
      place === "line"
        ? "The whole line has no boundary. Make “Boundary” (boundary) automatic, or take an interval."
        : "A mesh has no opposite sides to join. Make “Boundary” (boundary) automatic, or take an interval or a rectangle with the spectral operator.",
      "boundary",
    );
  return inEquations(params, () => {
    for (const { line, rates } of system.fields)
      if (rates.some((rate) => nestingOf(rate) > EQUATION_LIMITS.nesting))
        refuse(`Operators may nest at most ${EQUATION_LIMITS.nesting} levels.`, line);
    return place === "box"
      ? admitOnBox(system, params, evaluate)
      : void admitOnNodes(system, params);
  });
}

/** The same for the page, which asks at every move of a slider. */
export const admitted = perObject((params: SystemParams) => ({
  program: admit(posed(params), params),
}));
