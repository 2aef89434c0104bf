/** What precedes a `.loops.ts` file for AssemblyScript: arrays as bare addresses, as `numerics/compiled/heap.ts` lays them out. */

/** By the name in TypeScript: the type in memory, that of an entry once it is read, and log₂ of its bytes. */
export const ARRAYS: Record<string, [stored: string, read: string, shift: number]> = {
  Float64Array: ["f64", "f64", 3],
  Int32Array: ["i32", "i32", 2],
  Uint32Array: ["i32", "i32", 2],
  Uint8Array: ["u8", "i32", 0],
  List: ["BareFloat64Array", "BareFloat64Array", 2],
};

function classOf([name, [stored, read, shift]]: [string, (typeof ARRAYS)[string]]): string {
  const at = `changetype<usize>(this) + (<usize>i << ${shift})`;
  return `
    @unmanaged @final class Bare${name} {
      @inline get length(): i32 { return load<i32>(changetype<usize>(this) - 4); }
      @inline @operator("[]") get(i: i32): ${read} { return load<${stored}>(${at}); }
      @inline @operator("[]=") set(i: i32, value: ${read}): void { store<${stored}>(${at}, value); }
    }`;
}

/** These are left to the engine's own `Math`, so that they round as they do in JavaScript. */
export const FROM_ENGINE = [
  "sin",
  "cos",
  "exp",
  "expm1",
  "log",
  "log1p",
  "pow",
  "atan2",
  "hypot",
  "sinh",
  "asin",
  "asinh",
];

function importOf(name: string): string {
  const operands = ["pow", "atan2", "hypot"].includes(name) ? "a: f64, b: f64" : "a: f64";
  return `\n@external("Math", "${name}") declare function engine_${name}(${operands}): f64;`;
}

export const PRELUDE = `${FROM_ENGINE.map(importOf).join("")}${Object.entries(ARRAYS).map(classOf).join("")}
  @inline function toInt(value: f64): i32 { return <i32>value; }
`;
