import type { ParamValue } from "../contract/parameters.ts";
import type { Cache } from "../contract/solver.ts";
import { buffersIn, bytesIn } from "../numerics/buffers.ts";

const DEFAULT_BUDGET = 256e6;
/** Charged to every entry, so that many small ones also fill the budget. */
const ENTRY_BYTES = 1000;

/** Set-up kept between runs. When its arrays pass the budget, the least recently used goes. */
export class SetupCache implements Cache {
  private readonly entries = new Map<string, { value: object; bytes: number }>();
  private readonly buffers = new WeakSet<ArrayBuffer>();
  private readonly slots = new Map<string, object>();
  private readonly budget: number;
  private used = 0;

  constructor(budget = DEFAULT_BUDGET) {
    this.budget = budget;
  }

  *remember<Value extends object, Yielded>(
    key: readonly ParamValue[],
    make: () => Generator<Yielded, Value, void>,
  ): Generator<Yielded, Value, void> {
    const id = JSON.stringify(key);
    let entry = this.entries.get(id);
    if (!entry) {
      const value = yield* make();
      entry = { value, bytes: ENTRY_BYTES + bytesIn(value) };
      for (const buffer of buffersIn(value)) this.buffers.add(buffer);
    }
    this.forget(id);
    this.entries.set(id, entry);
    this.used += entry.bytes;
    for (const oldest of this.entries.keys()) {
      if (this.used <= this.budget || oldest === id) break;
      this.forget(oldest);
    }
    return entry.value as Value;
  }

  slot<Value>(name: string): { value?: Value } {
    const slot = this.slots.get(name) ?? {};
    this.slots.set(name, slot);
    return slot as { value?: Value };
  }

  /** Whether the memory belongs to set-up, and so must be copied to the page, not handed over. */
  owns(buffer: ArrayBuffer): boolean {
    return this.buffers.has(buffer);
  }

  private forget(id: string): void {
    this.used -= this.entries.get(id)?.bytes ?? 0;
    this.entries.delete(id);
  }
}
