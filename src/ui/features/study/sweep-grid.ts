/** Where the runs of a sweep stand on its axes. */
import type { Swept } from "../../../experiment/study/study.ts";

export function isChoice({ values }: Swept): boolean {
  return typeof values[0] === "string";
}

/** The indices of the values along their axis: numbers rise, and options keep their order. */
export function axisOrder(swept: Swept): number[] {
  const indices = [...swept.values.keys()];
  return isChoice(swept)
    ? indices
    : indices.sort((a, b) => Number(swept.values[a]) - Number(swept.values[b]));
}

/** The indices of the runs: a row for each value of the second parameter, and a column for each of the first. */
export function gridOf(first: Swept, second: Swept): number[][] {
  const columns = axisOrder(first);
  return axisOrder(second).map((row) =>
    columns.map((column) => column * second.values.length + row),
  );
}

/** The values along their axis, with as few digits as tell them apart. A whole number keeps all. */
export function shortValues(swept: Swept): Swept["values"] {
  const values = axisOrder(swept).map((i) => swept.values[i]);
  const rounded = (digits: number): Swept["values"] =>
    values.map((value) =>
      typeof value === "string" || Number.isInteger(value)
        ? value
        : Number(value.toPrecision(digits)),
    );
  return [3, 4, 5].map(rounded).find((each) => new Set(each).size === values.length) ?? values;
}
