/** The one WebAssembly memory of all compiled loops, and how their arguments are copied into it and back. */

/** How an argument is handed over. A list holds `Float64Array`s that are all fixed. */
export type Passing = "number" | "int" | "read" | "written" | "scratch" | "fixed" | "list" | Fields;
type Fields = { readonly [field: string]: Passing };

type NumberArray = Float64Array | Int32Array | Uint32Array | Uint8Array;

/** In bytes. The memory has the copies for one call, and after them the fixed arrays. It grows from its first size to its whole. */
const ONE_CALL = 8 << 20;
const FIRST = 12 << 20;
const WHOLE = 36 << 20;
const PAGE = 1 << 16;
/** Less data than this is not worth handing over. */
const LEAST = 4096;
/**
 * When the fixed arrays fill their part, they are dropped if calls have asked for so many times its size, which keeps
 * copying rare. Otherwise the memory grows, or at its whole size the call is declined.
 */
const PATIENCE = 8;

interface Copy {
  array: NumberArray;
  address: number;
  passing: Passing;
}

export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: FIRST / PAGE });
  private bytes = new Uint8Array(this.memory.buffer);
  private ints = new Int32Array(this.memory.buffer);
  private numbers = new Float64Array(this.memory.buffer);
  private readonly fixed = { addresses: new WeakMap<NumberArray, number>(), end: ONE_CALL, askedFor: 0 };
  /** The plan of the present call: its copies, the ends of the two parts of the memory, and the bytes of its fixed arrays. */
  private copies: Copy[] = [];
  private end = 0;
  private fixedEnd = 0;
  private fixedBytes = 0;

  /** A number as it is, and for anything else the address that its copy will have. */
  private plan(value: unknown, passing: Passing): number {
    if (passing === "number" || passing === "int") return value as number;
    if (typeof passing === "object" || passing === "list") return this.planParts(value as Record<string, unknown>, passing);
    const array = value as NumberArray;
    // An array follows 16 bytes that end with its length.
    const room = 16 * Math.ceil(array.byteLength / 16) + 16;
    let address: number | undefined;
    if (passing === "fixed") {
      this.fixedBytes += room;
      address = this.fixed.addresses.get(array);
      if (address !== undefined) return address;
      address = (this.fixedEnd += room) - room + 16;
    } else address = (this.end += room) - room + 16;
    this.copies.push({ array, address, passing });
    return address;
  }

  /** A record or a list has eight bytes for each part, after 16 that end with their count. */
  private planParts(value: Record<string, unknown>, fields: Fields | "list"): number {
    const names = fields === "list" ? undefined : Object.keys(fields);
    const count = names?.length ?? (value.length as number);
    const address = this.end + 16;
    this.end = address + 16 * Math.ceil(count / 2);
    for (let k = 0; k < count; k++) {
      const passing = names ? (fields as Fields)[names[k]] : "fixed";
      const part = this.plan(value[names ? names[k] : k], passing);
      if (this.end > ONE_CALL) return 0;
      if (passing === "number") this.numbers[(address >> 3) + k] = part;
      else this.ints[(address >> 2) + 2 * k] = part;
    }
    this.ints[(address >> 2) - 1] = count;
    return address;
  }

  /** Copies the operands in, and returns what stands for each. Undefined if they are too large or too small. */
  enter(operands: readonly unknown[], passings: readonly Passing[]): number[] | undefined {
    const { fixed } = this;
    this.copies = [];
    this.end = this.fixedBytes = 0;
    this.fixedEnd = fixed.end;
    const planned = passings.map((passing, k) => this.plan(operands[k], passing));
    const { copies, end, fixedBytes } = this;
    if (end + fixedBytes < LEAST || end > ONE_CALL || fixedBytes > WHOLE - ONE_CALL) return this.decline();
    fixed.askedFor += fixedBytes;
    const { length } = this.bytes;
    if (this.fixedEnd > length) {
      if (fixed.askedFor > PATIENCE * (length - ONE_CALL) && ONE_CALL + fixedBytes <= length) {
        Object.assign(fixed, { addresses: new WeakMap(), end: ONE_CALL, askedFor: 0 });
      } else if (length === WHOLE || !this.grow()) return this.decline();
      return this.enter(operands, passings);
    }
    fixed.end = this.fixedEnd;
    for (let k = 0; k < copies.length; k++) {
      const { array, address, passing } = copies[k];
      this.ints[(address >> 2) - 1] = array.length;
      if (passing === "fixed") fixed.addresses.set(array, address);
      if (passing === "scratch") continue;
      if (array instanceof Float64Array) this.numbers.set(array, address >> 3);
      else this.bytes.set(bytesOf(array), address);
    }
    return planned;
  }

  /** False if the engine has no more memory to give. */
  private grow(): boolean {
    try {
      this.memory.grow((WHOLE - FIRST) / PAGE);
    } catch {
      return false;
    }
    const { buffer } = this.memory;
    [this.bytes, this.ints, this.numbers] = [new Uint8Array(buffer), new Int32Array(buffer), new Float64Array(buffer)];
    return true;
  }

  private decline(): undefined {
    this.copies = [];
    return undefined;
  }

  /** Copies back the arrays that the loop may have written. */
  leave(): void {
    for (let copy = this.copies.pop(); copy; copy = this.copies.pop()) {
      const { array, address, passing } = copy;
      if (passing !== "written") continue;
      if (array instanceof Float64Array) array.set(this.numbers.subarray(address >> 3, (address >> 3) + array.length));
      else bytesOf(array).set(this.bytes.subarray(address, address + array.byteLength));
    }
  }
}

function bytesOf(array: NumberArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}
