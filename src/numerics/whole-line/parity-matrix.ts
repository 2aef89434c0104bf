import { multiplyByParity } from "./operator.compiled.ts";

/**
 * A dense matrix whose even-numbered columns act on the even-numbered entries of a vector and whose
 * odd-numbered columns act on the others, with the two products kept apart. Modes of one parity in k
 * have one parity in x, so this halves the work and the memory of an operator on the line.
 */
export class ParityMatrix {
  readonly rows: number;
  readonly columns: number;
  /** Row by row. */
  readonly entries: Float64Array;

  /** Both sizes are even. */
  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.entries = new Float64Array(rows * columns);
  }

  setColumn(column: number, values: Float64Array): void {
    const { rows, columns, entries } = this;
    for (let row = 0; row < rows; row++) entries[row * columns + column] = values[row];
  }

  /** `out[2·row + q]` is the sum over the columns of parity q. No entry may change after the first product. */
  multiply(vector: Float64Array, out: Float64Array): void {
    multiplyByParity(this.entries, this.rows, this.columns, vector, out);
  }
}
