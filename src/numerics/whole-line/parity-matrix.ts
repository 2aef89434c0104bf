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

  /** `out[2·row + q]` is the sum over the columns of parity q. */
  multiply(vector: Float64Array, out: Float64Array): void {
    const { rows, columns, entries } = this;
    // Two rows at once share the loads of the vector and give four independent sums.
    for (let row = 0; row < rows; row += 2) {
      const upper = row * columns;
      const lower = upper + columns;
      let upperEven = 0;
      let upperOdd = 0;
      let lowerEven = 0;
      let lowerOdd = 0;
      for (let k = 0; k < columns; k += 2) {
        const even = vector[k];
        const odd = vector[k + 1];
        upperEven += entries[upper + k] * even;
        upperOdd += entries[upper + k + 1] * odd;
        lowerEven += entries[lower + k] * even;
        lowerOdd += entries[lower + k + 1] * odd;
      }
      out[2 * row] = upperEven;
      out[2 * row + 1] = upperOdd;
      out[2 * row + 2] = lowerEven;
      out[2 * row + 3] = lowerOdd;
    }
  }
}
