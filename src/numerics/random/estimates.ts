/** What a sample says, each with its standard error. */
import { quickselect } from "d3-array";
import { mean } from "../statistics.ts";

export interface Estimated {
  value: number;
  standardError: number;
}

export function sampleMean(values: Float64Array): Estimated {
  const value = mean(values);
  const squares = values.reduce((sum, each) => sum + (each - value) ** 2, 0);
  return { value, standardError: Math.sqrt(squares / (values.length - 1) / values.length) };
}

/** Where none or all were counted, the error is that of one more or less. */
export function sampleShare(hits: number, count: number): Estimated {
  const near = Math.max(1, Math.min(count - 1, hits)) / count;
  return { value: hits / count, standardError: Math.sqrt((near * (1 - near)) / count) };
}

const ascending = (a: unknown, b: unknown): number => (a as number) - (b as number);

/** The values √n ranks above and below the median are two standard errors from it. It reorders them. */
export function sampleMedian(values: Float64Array): Estimated {
  const { length } = values;
  const middle = Math.floor(length / 2);
  const ranks = Math.min(length - 1 - middle, Math.round(Math.sqrt(length)));
  const list = values as unknown as number[];
  quickselect(list, middle - ranks, 0, length - 1, ascending);
  quickselect(list, middle + ranks, middle - ranks + 1, length - 1, ascending);
  const near = values.subarray(middle - ranks, middle + ranks + 1).sort();
  const value = length % 2 === 1 ? near[ranks] : (near[ranks - 1] + near[ranks]) / 2;
  return { value, standardError: ((near[2 * ranks] - near[0]) * Math.sqrt(length)) / (4 * ranks) };
}
