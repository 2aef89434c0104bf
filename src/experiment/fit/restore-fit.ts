import { parametersOf, valuesOf } from "../../contract/constants.ts";
import type { Model } from "../../contract/model.ts";
import { inContext, type Parameter, type Params } from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";
import { LIMITS } from "../limits.ts";
import { isObject, namedEntries, requireName } from "../names.ts";
import { itemsIn, readNumberOf } from "../read-list.ts";
import { restoreTime } from "../restore-times.ts";
import type { Fit, Measurements } from "../study/study.ts";
import { quote } from "../wording.ts";
import { quantityOf } from "./quantity.ts";

const COLUMNS = ["t", "x", "y", "value", "error"] as const;
const LARGEST = 1e100;

/** Tables that have been checked. They are frozen, so that a slider need not check them again. */
const checked = new WeakSet<object>();

export function canBeFitted(parameter: Parameter): boolean {
  return parameter.kind === "number" && parameter.role === "physics" && !parameter.integer;
}

function columnOf(name: string, given: unknown, length: number): number[] {
  if (!Array.isArray(given) || given.length !== length)
    throw new Refusal(
      `The data's "${name}" must be a list of ${length} numbers, one for each "value".`,
    );
  return given.map((entry: unknown, i) => {
    const value = readNumberOf(`Entry ${i + 1} of the data's "${name}"`, entry);
    const least = name === "error" ? 1 / LARGEST : name === "t" ? 0 : -LARGEST;
    if (value >= least && value <= LARGEST) return value;
    throw new Refusal(
      `Entry ${i + 1} of the data's "${name}" must be from ${least} to ${LARGEST}, not ${value}.`,
    );
  });
}

/** The rows are put in order, so that the same measurements always give the same fit. */
export function restoreData(input: unknown): Measurements {
  if (isObject(input) && checked.has(input)) return input as unknown as Measurements;
  const given = isObject(input) ? namedEntries(input, COLUMNS, "column of the data") : {};
  if (!Array.isArray(given.value))
    throw new Refusal(
      'A fit needs "data": a list "value", with a list "t" of times or "x" of places.',
    );
  const { length } = given.value;
  if (length < 2 || length > LIMITS.measurements)
    throw new Refusal(
      `A fit takes from 2 to ${LIMITS.measurements} measurements, and these are ${length}.`,
    );
  const names = COLUMNS.filter((name) => name in given);
  const columns = names.map((name) => columnOf(name, given[name], length));
  const order = [...columns[0].keys()].sort((a, b) =>
    columns.reduce((sign, column) => sign || column[a] - column[b], 0),
  );
  const data = Object.fromEntries(
    names.map((name, k) => [name, Object.freeze(order.map((i) => columns[k][i]))]),
  );
  checked.add(Object.freeze(data));
  return data as unknown as Measurements;
}

function restoreUnknowns(model: Model, params: Params, given: unknown = []): string[] {
  const list = itemsIn(given);
  if (!Array.isArray(list))
    throw new Refusal(`A fit's "params" must be a list of names, not ${quote(given)}.`);
  const parameters = parametersOf(model, params);
  const names = Object.keys(parameters).filter((name) =>
    canBeFitted(inContext(parameters[name], params)),
  );
  const chosen = [
    ...new Set(list.map((name) => requireName(String(name), names, "parameter to fit"))),
  ];
  const automatic = chosen.find((name) => valuesOf(params)[name] === "auto");
  if (automatic) throw new Refusal(`To fit "${automatic}", give it a number to start from.`);
  if (chosen.length > LIMITS.fitted)
    throw new Refusal(
      `This fit has ${chosen.length} parameters, and the limit is ${LIMITS.fitted}.`,
    );
  return chosen;
}

export function restoreFit(model: Model, params: Params, given: Record<string, unknown>): Fit {
  const { kind, name, probe } = quantityOf(given.quantity);
  const data = restoreData(given.data);
  const [isProfile, { length }] = [kind === "profile", data.value];
  if (isProfile ? !data.x || data.t : !data.t || data.x || data.y)
    throw new Refusal(
      isProfile
        ? 'The data of a profile need places "x", and no times "t". Give their one time as the fit\'s "time".'
        : 'The data of a probe or a scalar need times "t", and no places. For places, fit "profile.u".',
    );
  if (!isProfile && given.time !== undefined)
    throw new Refusal('Only the fit of a profile has a "time".');
  const unknowns = restoreUnknowns(model, params, given.params);
  if (length <= unknowns.length)
    throw new Refusal(
      `To fit ${unknowns.length} parameters takes more than ${length} measurements.`,
    );
  const { headings } = given;
  if (headings !== undefined && !(Array.isArray(headings) && headings.length === 2))
    throw new Refusal(`A fit's "headings" must be a list of two texts, not ${quote(headings)}.`);
  return {
    kind: "fit",
    params: unknowns,
    quantity: [kind, probe ?? [], name].flat().join("."),
    ...(given.time !== undefined && { time: restoreTime('The fit\'s "time"', given.time) }),
    ...(headings && {
      headings: headings.map((text) => String(text).slice(0, LIMITS.headingLength)),
    }),
    data,
  };
}
