import { bytesInBase64 } from "./compiled/base64.ts";

/** What a kernel's text may import, from the module "host". */
type Host = Record<string, (value: number) => number>;

type Compiled<Loops> = Loops & { memory: WebAssembly.Memory };

/**
 * A few loops in WebAssembly SIMD, compiled when first needed. Its users share one instance, since
 * a browser allows few WebAssembly memories and is slow to free them.
 */
export class Kernel<Loops> {
  private readonly code: string;
  private readonly host: Host;
  private exports: Compiled<Loops> | null | undefined;
  private numbers: Float64Array = new Float64Array(0);

  /** `code` is in base 64, as `npm run kernel` writes it. */
  constructor(code: string, host: Host = {}) {
    this.code = code;
    this.host = host;
  }

  /** Null if the engine has no WebAssembly SIMD, or a content security policy forbids it. */
  get loops(): Loops | null {
    if (this.exports === undefined) this.exports = this.compile();
    return this.exports;
  }

  /**
   * The memory that the loops address in bytes, with room for this many numbers: an ordinary array
   * if there are no loops. It keeps its contents as it grows, but any view of it is good only until
   * the next call.
   */
  heap(length: number): Float64Array {
    if (length <= this.numbers.length) return this.numbers;
    const memory = this.loops && this.exports?.memory;
    if (memory) {
      memory.grow(Math.max(0, Math.ceil((8 * length - memory.buffer.byteLength) / 65_536)));
      return (this.numbers = new Float64Array(memory.buffer));
    }
    const longer = new Float64Array(length);
    longer.set(this.numbers);
    return (this.numbers = longer);
  }

  private compile(): Compiled<Loops> | null {
    const bytes = bytesInBase64(this.code);
    try {
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
        host: this.host,
      });
      return exports as Compiled<Loops>;
    } catch {
      return null;
    }
  }
}
