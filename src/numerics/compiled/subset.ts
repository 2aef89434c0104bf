/**
 * The words of a `.loops.ts` file. Such a file is ordinary TypeScript that `npm run kernel` also compiles to
 * WebAssembly, which runs at full speed from its first call. `docs/architecture.md` says what it may hold.
 */

/** A whole number of 32 bits. A variable that starts from a literal without a point is one too, unless it says `number`. */
export type Int = number;

/** An argument that is only read, and that nobody changes from the first call on. It is copied to WebAssembly once. */
export type Fixed<Value> = Readonly<Value>;

/** An array whose entries mean nothing before the call or after it, and so are not copied. */
export type Scratch<Value> = Value;

/** Rounds towards 0. */
export const toInt = (value: number): Int => value | 0;
