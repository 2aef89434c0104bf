/**
 * Calls a `.loops.ts` function in WebAssembly, with copies of its arrays. Where those do not fit, or WebAssembly
 * cannot run, it calls the function itself, which gives the same bits. On data that large the engine's
 * own warm-up no longer matters.
 */

import { bytesInBase64 } from "./base64.ts";
import { Heap, type Passing } from "./heap.ts";

type Loop = (...operands: never[]) => unknown;

/** All modules share one, since a browser allows few WebAssembly memories. */
let heap: Heap | undefined;

export class LoopModule {
  private readonly code: string;
  private exports: WebAssembly.Exports | null | undefined;

  /** `code` is in base 64. */
  constructor(code: string) {
    this.code = code;
  }

  /** Null where there is no WebAssembly, or a policy forbids it, as that of the page itself does. */
  private compile(): WebAssembly.Exports | null {
    if ("document" in globalThis) return null;
    try {
      const module = new WebAssembly.Module(bytesInBase64(this.code));
      return new WebAssembly.Instance(module, { env: { memory: (heap ??= new Heap()).memory }, Math: Math as unknown as WebAssembly.ModuleImports }).exports;
    } catch {
      return null;
    }
  }

  /** The function that is exported under this name, with the type of the plain one. */
  loop<Plain extends Loop>(name: string, plain: Plain, passings: readonly Passing[]): Plain {
    return ((...operands) => {
      if (this.exports === undefined) this.exports = this.compile();
      const entered = this.exports && heap?.enter(operands, passings);
      if (!entered) return plain(...operands);
      const result = (this.exports?.[name] as (...entered: number[]) => unknown)(...entered);
      heap?.leave();
      return result;
    }) as Plain;
  }
}
