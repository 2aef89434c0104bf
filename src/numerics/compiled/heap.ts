/**
 * The one WebAssembly memory of all compiled loops. A call first asks `hasRoom`, then hands over each argument
 * by the method for its kind, which gives the address of its copy, and ends with `after`.
 */

export type NumberArray = Float64Array | Int32Array | Uint32Array | Uint8Array;

/** In bytes. The memory has the copies for one call, and after them the fixed arrays. It grows once, to its whole size. */
const ONE_CALL = 8 << 20;
const FIRST = 12 << 20;
const WHOLE = 36 << 20;
const PAGE = 1 << 16;
/** For a call's records, and for the gaps between its arrays. */
const SPARE = 4096;
/**
 * When the fixed arrays fill their part, they are dropped if calls have asked for so many times its size, which keeps
 * copying rare. Otherwise the memory grows, or at its whole size the call is declined.
 */
const PATIENCE = 8;

/** An array follows 16 bytes that end with its length. */
const roomFor = (bytes: number): number => ((bytes + 15) & ~15) + 16;

export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: FIRST / PAGE });
  private ints = new Int32Array(this.memory.buffer);
  private numbers = new Float64Array(this.memory.buffer);
  private end = 0;
  private readonly outputs: { array: NumberArray; address: number }[] = [];
  private addresses = new WeakMap<NumberArray, number>();
  private fixedEnd = ONE_CALL;
  private askedFor = 0;

  /** For a call with these fixed arrays, and so many bytes in its others. */
  hasRoom(bytes: number, fixed: readonly NumberArray[]): boolean {
    this.end = this.outputs.length = 0;
    let all = 0;
    let missing = 0;
    for (let k = 0; k < fixed.length; k++) {
      const room = fixed[k].byteLength + 32;
      all += room;
      if (!this.addresses.has(fixed[k])) missing += room;
    }
    if (bytes + 4 * fixed.length + SPARE > ONE_CALL || all > WHOLE - ONE_CALL) return false;
    this.askedFor += all;
    return this.fixedEnd + missing <= this.ints.byteLength || this.makeRoom(all, missing);
  }

  private makeRoom(all: number, missing: number): boolean {
    const size = this.ints.byteLength - ONE_CALL;
    if (this.askedFor > PATIENCE * size && all <= size) {
      [this.addresses, this.fixedEnd, this.askedFor] = [new WeakMap(), ONE_CALL, 0];
      return true;
    }
    if (this.ints.byteLength === WHOLE) return false;
    try {
      this.memory.grow((WHOLE - FIRST) / PAGE);
    } catch {
      return false;
    }
    [this.ints, this.numbers] = [
      new Int32Array(this.memory.buffer),
      new Float64Array(this.memory.buffer),
    ];
    return this.fixedEnd + missing <= WHOLE;
  }

  private take(bytes: number, length: number): number {
    const address = this.end + 16;
    this.end += roomFor(bytes);
    this.ints[(address >> 2) - 1] = length;
    return address;
  }

  private copy(array: NumberArray, address: number): number {
    if (array instanceof Float64Array) this.numbers.set(array, address >> 3);
    else new Uint8Array(this.memory.buffer).set(bytesOf(array), address);
    return address;
  }

  scratch(array: NumberArray): number {
    return this.take(array.byteLength, array.length);
  }

  read(array: NumberArray): number {
    return this.copy(array, this.scratch(array));
  }

  written(array: NumberArray): number {
    const address = this.read(array);
    this.outputs.push({ array, address });
    return address;
  }

  fixed(array: NumberArray): number {
    return this.addresses.get(array) ?? this.keep(array);
  }

  private keep(array: NumberArray): number {
    const address = this.fixedEnd + 16;
    this.fixedEnd += roomFor(array.byteLength);
    this.ints[(address >> 2) - 1] = array.length;
    this.addresses.set(array, address);
    return this.copy(array, address);
  }

  /** Its arrays are all fixed. */
  list(arrays: readonly Float64Array[]): number {
    const address = this.take(4 * arrays.length, arrays.length);
    for (let k = 0; k < arrays.length; k++) this.ints[(address >> 2) + k] = this.fixed(arrays[k]);
    return address;
  }

  /** Its fields that are numbers come first, and then those that are whole numbers or addresses. */
  record(numbers: readonly number[], ints: readonly number[]): number {
    const address = this.take(8 * numbers.length + 4 * ints.length, 0);
    this.numbers.set(numbers, address >> 3);
    this.ints.set(ints, (address >> 2) + 2 * numbers.length);
    return address;
  }

  /** Copies back the arrays that the loop may have written, and passes on its result. */
  after<Result>(result: unknown): Result {
    for (let output = this.outputs.pop(); output; output = this.outputs.pop()) {
      const { array, address } = output;
      if (array instanceof Float64Array)
        array.set(this.numbers.subarray(address >> 3, (address >> 3) + array.length));
      else bytesOf(array).set(new Uint8Array(this.memory.buffer, address, array.byteLength));
    }
    return result as Result;
  }
}

function bytesOf(array: NumberArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}
