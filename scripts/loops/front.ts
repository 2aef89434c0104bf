/** The function that stands in front of a compiled loop. It hands over the arguments, or calls the plain one. */

/** How an argument is handed over. All but the first three and a record are methods of `Heap`. */
export type Passing =
  | "number"
  | "int"
  | "boolean"
  | "read"
  | "written"
  | "scratch"
  | "fixed"
  | "list"
  | { [field: string]: Passing };

/** Each part of an argument that is no record, by the expression for it. */
function partsOf(value: string, passing: Passing): [string, Passing][] {
  if (typeof passing === "string") return [[value, passing]];
  return Object.entries(passing).flatMap(([field, own]) => partsOf(`${value}.${field}`, own));
}

function handedOver(value: string, passing: Passing): string {
  if (passing === "number" || passing === "int") return value;
  if (passing === "boolean") return `Number(${value})`;
  if (typeof passing === "string") return `heap.${passing}(${value})`;
  const fields = (areNumbers: boolean): string[] =>
    Object.entries(passing)
      .filter(([, own]) => (own === "number") === areNumbers)
      .map(([field, own]) => handedOver(`${value}.${field}`, own));
  return `heap.record([${fields(true).join()}], [${fields(false).join()}])`;
}

export function frontOf(name: string, passings: Passing[]): string {
  const names = passings.map((_, k) => String.fromCharCode(97 + k));
  const parts = names.flatMap((value, k) => partsOf(value, passings[k]));
  const having = (...kinds: Passing[]): string[] =>
    parts.filter(([, passing]) => kinds.includes(passing)).map(([value]) => value);
  const bytesOf = (values: string[]): string[] => values.map((value) => `${value}.byteLength`);
  const [fixed, lists] = [having("fixed"), having("list")];
  const all = [
    "bytes",
    ...bytesOf(fixed),
    ...lists.map((list) => `${list}.length * (${list}[0]?.byteLength ?? 0)`),
  ];
  const kept =
    fixed.length === 0 && lists.length === 1
      ? lists[0]
      : `[${[...fixed, ...lists.map((list) => `...${list}`)].join()}]`;
  return `
    export const ${name}: typeof plain.${name} = (${names.join()}) => {
      const bytes = ${bytesOf(having("read", "written", "scratch")).join(" + ") || 0};
      const compiled = ${all.join(" + ")} >= LEAST_BYTES && module.serving(bytes, ${kept});
      if (!compiled) return plain.${name}(${names.join()});
      const { heap, loops } = compiled;
      return heap.after(loops.${name}(${names.map((value, k) => handedOver(value, passings[k])).join()}));
    };`;
}
