/** A polygon or a mesh, as an experiment gives it. */
import { Refusal } from "../contract/refusal.ts";
import { cleanPolygon, polygonWithin } from "../numerics/mesh/clean-polygon.ts";
import type { GivenMesh, Part, Polygon, Ring, Vertex } from "../numerics/mesh/domain.ts";
import { cleanMesh } from "../numerics/mesh/given-mesh.ts";
import { boundsAround, widthOf } from "../numerics/mesh/polygon.ts";
import { LIMITS } from "./limits.ts";
import { isObject, namedEntries } from "./names.ts";
import { parseJson } from "./parse-json.ts";
import { readRings } from "./read-corners.ts";
import { asNumber } from "./read-number.ts";
import { quote } from "./wording.ts";

export function coordinate(what: string, given: unknown): number {
  if (typeof given === "string" && /^\([\d.,\s]+\)$/.test(given.trim()))
    throw new Refusal(
      `${what} is ${quote(given)}, which a spreadsheet may mean as negative. Write it with its sign, and without brackets.`,
    );
  const value = asNumber(given);
  if (typeof value === "number" && Math.abs(value) <= LIMITS.coordinate) return value + 0;
  throw new Refusal(`${what} must be a number within ±${LIMITS.coordinate}, not ${quote(given)}.`);
}

export function point(what: string, given: unknown): Vertex {
  if (!Array.isArray(given) || given.length !== 2) {
    throw new Refusal(`${what} must be a point [x, y], not ${quote(given)}.`);
  }
  return [coordinate(`the x of ${what}`, given[0]), coordinate(`the y of ${what}`, given[1])];
}

/** JSON's objects begin with a key, and Mathematica's lists with a number or another list. */
export function fromAnyText(given: unknown): unknown {
  return typeof given === "string" && /^[\s[]*\{\s*["'}/A-Za-z]/.test(given)
    ? parseJson(given)
    : given;
}

function ringsIn(given: unknown, of = ""): Ring[] {
  return readRings(fromAnyText(given)).map((corners) =>
    corners.map((vertex, i) => point(`vertex ${i + 1}${of}`, vertex)),
  );
}

function listIn(name: string, given: unknown = []): unknown[] {
  if (Array.isArray(given)) return given;
  throw new Refusal(`"${name}" must be a list, not ${quote(given)}.`);
}

function partIn(given: unknown, of: string): Part {
  const { vertices, holes } = isObject(given)
    ? namedEntries(given, ["vertices", "holes"], "entry of a part")
    : { vertices: given, holes: [] };
  const [outline, ...more] = ringsIn(vertices, of);
  const listed = listIn("holes", holes);
  // A list of points is one hole.
  const isOne =
    Array.isArray(listed[0]) && typeof listed[0][0] === "number" && listed[0].length === 2;
  const own = (isOne ? [listed] : listed).flatMap((hole, k) => ringsIn(hole, ` of hole ${k + 1}`));
  return { vertices: outline, holes: [...more, ...own] };
}

/** Without `holes` or `parts`, the vertices may be any number of rings, which their nesting sorts. */
export function restorePolygon({ vertices, holes, parts }: Record<string, unknown>): Polygon {
  if (holes === undefined && parts === undefined) return polygonWithin(ringsIn(vertices));
  const given = [
    ...(vertices === undefined && parts ? [] : [{ vertices, holes }]),
    ...listIn("parts", parts),
  ];
  const [first, ...others] = given.map((part, k) =>
    partIn(part, given.length > 1 ? ` of part ${k + 1}` : ""),
  );
  return cleanPolygon({ ...(first ?? { vertices: [] }), parts: others });
}

/** A list of rows, or of all their entries in turn. */
function rowsIn(name: string, given: unknown, width: number): unknown[] {
  const list = listIn(name, given);
  if (list.some((row) => typeof row === "object") || list.length % width !== 0) return list;
  return Array.from({ length: list.length / width }, (_, k) =>
    list.slice(width * k, width * (k + 1)),
  );
}

/** The triangles may count the nodes from 1, if they never use 0 and do use the last. */
export function restoreMesh(given: Record<string, unknown>): GivenMesh {
  const listed = rowsIn("nodes", given.nodes, 2);
  const heightOf = (node: unknown): unknown => (Array.isArray(node) ? node[2] : undefined);
  const raised = listed.findIndex((node) => heightOf(node) !== heightOf(listed[0]));
  if (raised >= 0 && heightOf(listed[raised]) !== undefined)
    throw new Refusal(
      `this mesh is not flat: node ${raised + 1} is ${quote(listed[raised])}, and the first is ${quote(listed[0])}. Only meshes in the plane can be solved.`,
    );
  const nodes = listed.map((node, i) =>
    point(`node ${i + 1}`, Array.isArray(node) && node.length === 3 ? node.slice(0, 2) : node),
  );
  const rows = rowsIn("triangles", given.triangles, 3).map((row) =>
    Array.isArray(row) ? row.map(asNumber) : [row],
  );
  const uses = (node: number): boolean => rows.some((row) => row.includes(node));
  const first = !uses(0) && uses(nodes.length) ? 1 : 0;
  const isNode = (node: unknown): boolean =>
    Number.isInteger(node) && Number(node) >= first && Number(node) < first + nodes.length;
  const triangles = rows.map((row, k) => {
    if (row.length === 3 && row.every(isNode))
      return [Number(row[0]) - first, Number(row[1]) - first, Number(row[2]) - first] as const;
    throw new Refusal(
      `triangle ${k + 1} must be three numbers of nodes, from ${first} to ${first + nodes.length - 1}, not ${quote(row)}.`,
    );
  });
  const mesh = cleanMesh({ nodes, triangles });
  if (widthOf(boundsAround(nodes)) >= LIMITS.shortestSide) return mesh;
  throw new Refusal(`this mesh is too small. It needs a width of ${LIMITS.shortestSide}.`);
}
