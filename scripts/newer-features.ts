/**
 * Finds the uses of JavaScript's and the DOM's functions that an oldest supported browser lacks. The
 * bundler lowers only syntax. This goes by types, since a name such as `reset` alone tells nothing.
 */
import data from "@mdn/browser-compat-data/forLegacyNode";
import type { Identifier } from "@mdn/browser-compat-data";
import ts from "typescript";
import { OLDEST_BROWSERS } from "./oldest-browsers.ts";

export interface Use {
  /** The file and the line. */
  place: string;
  feature: string;
  /** The oldest browsers that lack it. */
  lacking: string[];
}

function lackingIn({ __compat }: Identifier): string[] {
  const rank = (version: string): number => {
    const [major, minor = 0] = version.replace("≤", "").split(".").map(Number);
    return major + minor / 100;
  };
  return OLDEST_BROWSERS.filter(({ mdn, version }) => {
    const statements = [__compat?.support[mdn] ?? []].flat();
    return !statements.some(
      ({
        version_added: added,
        version_removed: removed,
        flags,
        prefix,
        alternative_name: alias,
      }) =>
        typeof added === "string" &&
        rank(added) <= rank(version) &&
        !(removed && rank(removed) <= rank(version)) &&
        !(flags ?? prefix ?? alias),
    );
  }).map(({ mdn, version }) => `${mdn} ${version}`);
}

/** MDN's name for one of TypeScript's interfaces. */
function mdnName(name: string): string {
  return name
    .replace(/^Readonly|Constructor$/, "")
    .replace(/^IteratorObject$/, "Iterator")
    .replace(/^(Float|Int|Uint)\d+(Clamped)?Array$/, "TypedArray");
}

/** The names of a type and of those that it extends. MDN lists a mixin's members under its users. */
function ownersOf(type: ts.Type, checker: ts.TypeChecker): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap((each) => ownersOf(each, checker));
  const symbol = checker.getApparentType(type).getSymbol();
  if (!symbol) return [];
  const bases = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
  const variable = symbol.declarations?.[0]?.parent;
  // The static members of the DOM's classes stand in the unnamed type of a variable.
  const name =
    variable && ts.isVariableDeclaration(variable) ? variable.name.getText() : symbol.name;
  return [mdnName(name), ...bases.flatMap((base) => ownersOf(base, checker))];
}

function entryOf(path: string): Identifier | undefined {
  const inRoot = (root: Identifier): Identifier | undefined =>
    path
      .split(".")
      .reduce<Identifier | undefined>(
        (at, name) => (at && Object.hasOwn(at, name) ? at[name] : undefined),
        root,
      );
  return inRoot(data.api) ?? inRoot(data.javascript.builtins);
}

/** The paths in MDN's data that a name may have, if it is the platform's own. */
function pathsOf(node: ts.Identifier, program: ts.Program): string[] {
  const checker = program.getTypeChecker();
  const { parent, text: name } = node;
  const isPicked = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node;
  const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node;
  const holder = isMember ? parent.expression : isPicked ? parent.parent : undefined;
  const type = holder && checker.getNonNullableType(checker.getTypeAtLocation(holder));
  const symbol = type && isPicked ? type.getProperty(name) : checker.getSymbolAtLocation(node);
  const files = symbol?.declarations?.map((declaration) => declaration.getSourceFile());
  if (!files?.some((file) => program.isSourceFileDefaultLibrary(file))) return [];
  if (!type)
    return symbol?.valueDeclaration && !ts.isPropertyAssignment(parent)
      ? [name, `Window.${name}`]
      : [];
  return ownersOf(type, checker).flatMap((owner) => [
    `${owner}.${name}`,
    `${owner}.${name}_static`,
    ...(owner === "Window" ? [name] : []),
  ]);
}

export function newerFeaturesIn(files: string[], options: ts.CompilerOptions): Use[] {
  const program = ts.createProgram(files, options);
  const uses: Use[] = [];
  for (const file of files.flatMap((name) => program.getSourceFile(name) ?? [])) {
    (function visit(node: ts.Node): void {
      if (ts.isTypeNode(node)) return;
      const feature = ts.isIdentifier(node) && pathsOf(node, program).find(entryOf);
      const lacking = feature ? lackingIn(entryOf(feature) as Identifier) : [];
      if (feature && lacking.length > 0) {
        const { line } = file.getLineAndCharacterOfPosition(node.getStart(file));
        uses.push({ place: `${file.fileName}:${line + 1}`, feature, lacking });
      }
      ts.forEachChild(node, visit);
    })(file);
  }
  return uses;
}
