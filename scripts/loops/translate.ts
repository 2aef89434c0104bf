/**
 * A `.loops.ts` file, with the files that it imports, as one text of AssemblyScript. That is TypeScript with
 * other names for the types and without destructuring, so little is rewritten.
 */
import ts from "typescript";
import type { Passing } from "./front.ts";
import { ARRAYS, FROM_ENGINE, PRELUDE } from "./prelude.ts";

type Access = "read" | "written" | "scratch" | "fixed";

const WRAPPERS: Record<string, Access> = { Readonly: "read", Fixed: "fixed", Scratch: "scratch" };

export class Translation {
  /** The exported functions of the file itself, with how each argument is handed over. */
  readonly exported: Record<string, Passing[]> = {};
  readonly text: string;
  private readonly checker: ts.TypeChecker;
  private readonly classes = new Map<string, string>();
  /** The functions and constants of the file and of all that it imports, and those of them that are used. */
  private readonly declared = new Map<string, ts.FunctionDeclaration | ts.VariableDeclaration>();
  private readonly used = new Set<string>();

  constructor(program: ts.Program, path: string) {
    this.checker = program.getTypeChecker();
    const entry = program.getSourceFile(path) as ts.SourceFile;
    this.gather(entry);
    const exported = entry.statements
      .filter(ts.isFunctionDeclaration)
      .filter((node) => node.getText().startsWith("export"));
    for (const { name } of exported) this.used.add(name?.text ?? "");
    const parts: string[] = [];
    for (const name of this.used) {
      const node = this.declared.get(name) as ts.Node;
      if (ts.isFunctionDeclaration(node))
        parts.push(this.ofFunction(node, exported.includes(node)));
      else parts.unshift(`const ${this.rewritten(node)};`);
    }
    this.text = [PRELUDE, ...this.classes.values(), ...parts].join("\n");
  }

  private typeOf(
    node: ts.TypeNode,
    access: Access = "written",
  ): { name: string; passing: Passing } {
    const text = node.getText();
    if (text === "number") return { name: "f64", passing: "number" };
    if (text === "void") return { name: "void", passing: "int" };
    if (text === "boolean") return { name: "bool", passing: "boolean" };
    if (text === "Int" || /^\d+( \| \d+)*$/.test(text)) return { name: "i32", passing: "int" };
    if (text === "Int32Array | Uint32Array") return { name: "BareInt32Array", passing: access };
    if (text === "Float64Array[]" && access === "fixed")
      return { name: "BareList", passing: "list" };
    // Both kinds of whole numbers are read as signed, so they are one type.
    if (text in ARRAYS) return { name: `Bare${text.replace("Uint32", "Int32")}`, passing: access };
    if (!ts.isTypeReferenceNode(node)) throw new Error(`A loop cannot have the type ${text}.`);
    const name = node.typeName.getText();
    if (name in WRAPPERS) return this.typeOf((node.typeArguments ?? [])[0], WRAPPERS[name]);

    const fields = this.checker
      .getTypeAtLocation(node)
      .getProperties()
      .map((field) => {
        const { type } = field.declarations?.[0] as ts.PropertySignature;
        return { field: field.name, ...this.typeOf(type as ts.TypeNode, access) };
      });
    const slots = fields
      .toSorted((a, b) => Number(b.name === "f64") - Number(a.name === "f64"))
      .map(({ field, name: type }) => `${field}: ${type};`);
    this.classes.set(name, `@unmanaged class ${name} { ${slots.join(" ")} }`);
    return {
      name,
      passing: Object.fromEntries(fields.map(({ field, passing }) => [field, passing])),
    };
  }

  private unpacked({ elements }: ts.ObjectBindingPattern, from: string): string {
    const parts = elements.map(
      ({ name, propertyName = name }) => `${name.getText()} = ${from}.${propertyName.getText()}`,
    );
    return parts.join(", ");
  }

  private rewritten(node: ts.Node): string {
    if (ts.isIdentifier(node) && this.declared.has(node.text)) this.used.add(node.text);
    if (
      ts.isPropertyAccessExpression(node) &&
      node.expression.getText() === "Math" &&
      FROM_ENGINE.includes(node.name.text)
    )
      return `engine_${node.name.text}`;
    if (ts.isTypeNode(node)) return this.typeOf(node).name;
    if (ts.isVariableDeclaration(node) && ts.isObjectBindingPattern(node.name))
      return this.unpacked(node.name, node.initializer?.getText() ?? "");
    let [text, at] = ["", node.getStart()];
    const whole = node.getSourceFile().text;
    node.forEachChild((child) => {
      text += whole.slice(at, child.getStart()) + this.rewritten(child);
      at = child.end;
    });
    return text + whole.slice(at, node.end);
  }

  private ofFunction(node: ts.FunctionDeclaration, isExported: boolean): string {
    const name = node.name?.text ?? "";
    const types = node.parameters.map(({ type }) => this.typeOf(type as ts.TypeNode));
    if (isExported) this.exported[name] = types.map(({ passing }) => passing);
    let opening = "";
    const parameters = node.parameters.map(({ name: pattern }, k) => {
      if (!ts.isObjectBindingPattern(pattern)) return `${pattern.getText()}: ${types[k].name}`;
      opening += `const ${this.unpacked(pattern, `record${k}`)};`;
      return `record${k}: ${types[k].name}`;
    });
    const head = `function ${name}(${parameters.join(", ")}): ${this.rewritten(node.type as ts.TypeNode)}`;
    return `${isExported ? "export " : ""}${head} {${opening}${this.rewritten(node.body as ts.Block).slice(1)}`;
  }

  private gather(file: ts.SourceFile): void {
    if (file.fileName.endsWith("compiled/subset.ts")) return;
    for (const node of file.statements) {
      if (ts.isFunctionDeclaration(node)) this.declared.set(node.name?.text ?? "", node);
      else if (ts.isVariableStatement(node))
        for (const each of node.declarationList.declarations)
          this.declared.set(each.name.getText(), each);
      else if (ts.isImportDeclaration(node) && !node.getText().startsWith("import type"))
        this.gather(
          this.checker.getSymbolAtLocation(node.moduleSpecifier)?.valueDeclaration as ts.SourceFile,
        );
    }
  }
}
