/**
 * A `.loops.ts` file in WebAssembly. Its functions work there on copies of their arrays. Where those do not fit, or
 * WebAssembly cannot run, the plain function is called, which gives the same bits. On data that large, the engine's
 * warm-up no longer matters.
 */
import { bytesInBase64 } from "./base64.ts";
import { Heap, type NumberArray } from "./heap.ts";

/** A call with fewer bytes than this in its arrays is quicker without the copies. */
export const LEAST_BYTES = 2048;

/** All modules share one, since a browser allows few WebAssembly memories. */
let heap: Heap | undefined;

interface Compiled {
  heap: Heap;
  loops: Record<string, (...operands: number[]) => unknown>;
}

export class LoopModule {
  private readonly code: string;
  private compiled: Compiled | null | undefined;

  /** `code` is in base 64. */
  constructor(code: string) {
    this.code = code;
  }

  /** Null where there is no WebAssembly, or a policy forbids it, as that of the page itself does. */
  private compile(): Compiled | null {
    if ("document" in globalThis) return null;
    try {
      const module = new WebAssembly.Module(bytesInBase64(this.code));
      heap ??= new Heap();
      const imports = {
        env: { memory: heap.memory },
        Math: Math as unknown as WebAssembly.ModuleImports,
      };
      return {
        heap,
        loops: new WebAssembly.Instance(module, imports).exports as Compiled["loops"],
      };
    } catch {
      return null;
    }
  }

  /** What serves a call with these fixed arrays and so many bytes in its others, if anything does. */
  serving(bytes: number, fixed: readonly NumberArray[]): Compiled | undefined {
    if (this.compiled === undefined) this.compiled = this.compile();
    return this.compiled?.heap.hasRoom(bytes, fixed) ? this.compiled : undefined;
  }
}
