import type * as mathjs from "mathjs";
import { create, parseDependencies } from "mathjs/number";
import type { Formula, Infix, Relation } from "./tree.ts";
import { DEFAULT_NOISE_LENGTH, type FunctionName } from "./vocabulary.ts";

type Node =
  | mathjs.ConstantNode
  | mathjs.SymbolNode
  | mathjs.ParenthesisNode
  | mathjs.OperatorNode
  | mathjs.RelationalNode
  | mathjs.ConditionalNode
  | mathjs.FunctionNode;

const RELATIONS = new Map<string, Relation>([
  ["smaller", "<"],
  ["smallerEq", "<="],
  ["larger", ">"],
  ["largerEq", ">="],
  ["equal", "=="],
  ["unequal", "!="],
]);

const math = create(parseDependencies);

function called(name: string, operands: Formula[], names: readonly string[]): Formula {
  const [first, second, third] = operands;
  if (name === "pow") return { kind: "binary", operator: "^", left: first, right: second };
  if (name === "where") return { kind: "choice", condition: first, ifTrue: second, ifFalse: third };
  if (name === "noise") {
    const uses = ["x", "y", "seed"].filter((used) => names.includes(used));
    return {
      kind: "noise",
      length: first ?? { kind: "number", value: DEFAULT_NOISE_LENGTH },
      uses,
    };
  }
  if (name === "mittagLeffler" && operands.length === 2) {
    return { kind: "call", name, operands: [first, { kind: "number", value: 1 }, second] };
  }
  return { kind: "call", name: name as FunctionName, operands };
}

function operation({ fn, op }: mathjs.OperatorNode, operands: Formula[]): Formula {
  const [left, right] = operands;
  const relation = RELATIONS.get(fn);
  if (relation) return { kind: "compare", relations: [relation], operands };
  if (operands.length === 1) return { kind: op === "-" ? "negate" : "not", operand: left };
  return { kind: "binary", operator: op as Infix, left, right };
}

/** The tree of a text that `normalise` wrote. mathjs settles precedence, and evaluates nothing. */
export function parse(strict: string, names: readonly string[]): Formula {
  const convert = (parsed: mathjs.MathNode): Formula => {
    const node = parsed as Node;
    switch (node.type) {
      case "ConstantNode":
        return { kind: "number", value: Number(node.value) };
      case "SymbolNode": {
        const name = node.name.slice(1);
        const constant = (name === "pi" || name === "e") && !names.includes(name);
        return constant ? { kind: "constant", name } : { kind: "name", name };
      }
      case "ParenthesisNode":
        return convert(node.content);
      case "OperatorNode":
        return operation(node, node.args.map(convert));
      case "RelationalNode": {
        const relations = node.conditionals.map((fn) => RELATIONS.get(fn) as Relation);
        return { kind: "compare", relations, operands: node.params.map(convert) };
      }
      case "ConditionalNode":
        return called("where", [node.condition, node.trueExpr, node.falseExpr].map(convert), names);
      case "FunctionNode":
        return called(node.fn.name.slice(1), node.args.map(convert), names);
    }
  };
  return convert(math.parse(strict));
}
