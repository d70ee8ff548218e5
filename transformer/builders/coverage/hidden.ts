// Keeps generated checks out of a test run's coverage, and the user's own code in it.
//
// Istanbul, and Vitest with either provider, obey a hint before a node of the compiled code. c8 and Jest's v8 provider
// obey only a hint on a line of the source, which they take from the source map.
import type ts from "typescript";
import type { Edits } from "../../emit/code.js";
import { decoratorsOf } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";

/** The text of a block comment. esbuild drops one without `@preserve`. */
export const NODE_HINT = " istanbul ignore next -- @preserve ";
const LINE_HINT = " /* c8 ignore next */";

export type Authorship = "generated" | "mixed" | "written";

/**
 * The generated nodes that a full test of the user's code may leave unrun. Inner ones are named too, as a compiler
 * that moves a member may lose its hint.
 */
export function nodesToHide(tree: Tree, root: ts.Node, authorshipOf: (node: ts.Node) => Authorship): ts.Node[] {
  const isFunction = (node: ts.Node): boolean =>
    tree.is(node, "MethodDeclaration", "GetAccessor", "SetAccessor", "FunctionExpression", "ArrowFunction");
  const isChoice = (node: ts.Node): boolean =>
    tree.hasKind(node, "ConditionalExpression") ||
    (tree.is(node, "BinaryExpression") &&
      tree.hasKind(node.operatorToken, "QuestionQuestionToken", "BarBarToken", "AmpersandAmpersandToken"));
  const isStatement = (node: ts.Node): boolean =>
    tree.hasKind(
      node,
      "VariableStatement",
      "ExpressionStatement",
      "ReturnStatement",
      "IfStatement",
      "ForStatement",
      "ForOfStatement",
      "ThrowStatement",
      "TryStatement",
    );
  const mayGoUnrun = (node: ts.Node): boolean =>
    tree.find(node, (each) => isFunction(each) || isChoice(each) || tree.hasKind(each, "IfStatement")).length > 0;

  const hidden: ts.Node[] = [];
  function visit(node: ts.Node, within: "nothing" | "function" | "statement"): void {
    const authorship = within === "nothing" ? authorshipOf(node) : "generated";
    if (authorship === "written") return;
    if (authorship === "generated") {
      // Istanbul loses a hint that stands before a field's value.
      if (isFunction(node) || (tree.is(node, "PropertyDeclaration") && mayGoUnrun(node))) {
        hidden.push(node);
        within = "function";
      } else if (within !== "statement" && (isStatement(node) || isChoice(node))) {
        if (within === "nothing" && !mayGoUnrun(node)) return;
        hidden.push(node);
        within = "statement";
      }
    }
    node.forEachChild((child) => visit(child, within));
  }
  visit(root, "nothing");
  return hidden;
}

/** Where hidden code is mapped to. The check of a result stands at a `return`, whose line must go on counting. */
export function homeOf(tree: Tree, edits: Edits, anchor: ts.Node): number {
  const removedFrom = (node: ts.Node): ts.Node | undefined =>
    decoratorsOf(tree, node).find((decorator) => edits.byNode.get(decorator)?.replacement);
  const method = tree.is(anchor, "ReturnStatement") && tree.closest(anchor, (node) => !!removedFrom(node));
  return tree.span(method ? removedFrom(method)! : anchor).start;
}

/** The source with a hint at the end of each line that holds one of these positions, and where they have moved to. */
export function withLineHints(source: string, positions: number[]): { text: string; moved(position: number): number } {
  const lineBreak = /[\r\n]|$/g;
  const endOfLine = (position: number): number => Object.assign(lineBreak, { lastIndex: position }).exec(source)!.index;
  const ends = [...new Set(positions.map(endOfLine))].sort((a, b) => a - b);
  return {
    text: [0, ...ends].map((start, index) => source.slice(start, ends[index])).join(LINE_HINT),
    moved: (position) => position + LINE_HINT.length * ends.filter((end) => end < position).length,
  };
}
