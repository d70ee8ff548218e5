// Turns the emitter's code into nodes that belong to no file, with the user's own nodes in the holes.
import type ts from "typescript";
import type { Insertion } from "../emit/code.js";

export type Sort = "statements" | "members" | "modifiers" | "expression";

const FRAMES: Record<Sort, [before: string, after: string, pick: (file: ts.SourceFile) => readonly ts.Node[]]> = {
  // In an async function, `await` parses as an operator.
  statements: ["async function f() {", "}", (file) => (file.statements[0] as ts.FunctionDeclaration).body!.statements],
  members: ["class C {", "}", (file) => (file.statements[0] as ts.ClassDeclaration).members],
  modifiers: ["", " class C {}", (file) => (file.statements[0] as ts.ClassDeclaration).modifiers!],
  expression: ["return ", "", (file) => [(file.statements[0] as ts.ReturnStatement).expression!]],
};

// The emitter's own names are ASCII, and a member's name never stands alone as an identifier that starts so.
const HOLE = "$hole\u00b7";
const NOWHERE = { pos: -1, end: -1 };

export function parseCode(
  compiler: typeof ts,
  context: ts.TransformationContext,
  { code, anchor }: Insertion,
  sort: Sort,
  fill: (hole: ts.Node) => ts.Node,
): ts.Node[] {
  if (code.length === 0) return [];
  const holes = new Map<string, ts.Node>();
  const text = code.map((part) => {
    if (typeof part === "string") return part;
    const name = HOLE + holes.size;
    holes.set(name, part);
    return compiler.isDecorator(part) ? `@${name}` : compiler.isBlock(part) ? `${name};` : name;
  });
  const [before, after, pick] = FRAMES[sort];
  const file = compiler.createSourceFile(
    "woven.ts",
    [before, ...text, after].join(""),
    compiler.ScriptTarget.Latest,
    true,
  );
  const { sourceMap, inlineSourceMap } = context.getCompilerOptions();

  /** A placeholder parses as an identifier, inside whatever its position demands. */
  function holeAt(node: ts.Node): ts.Node | undefined {
    const named = (name: ts.Node): ts.Node | undefined =>
      compiler.isIdentifier(name) ? holes.get(name.text) : undefined;
    if (compiler.isDecorator(node) || compiler.isExpressionStatement(node)) return named(node.expression);
    if (compiler.isTypeReferenceNode(node)) return named(node.typeName);
    return named(compiler.isShorthandPropertyAssignment(node) ? node.name : node);
  }

  function fillHoles(node: ts.Node): ts.Node {
    const hole = holeAt(node);
    if (hole) return fill(hole);
    // The flags tell the compiler that a member is `declare`, and an updated node would start without them.
    return Object.assign(compiler.visitEachChild(node, fillHoles, context), { flags: node.flags });
  }

  /** Only a block can share its line with `if` while `else` starts the next. */
  function keepBranchOnLine(node: ts.IfStatement): void {
    const { thenStatement } = node;
    if (compiler.isBlock(thenStatement)) return;
    const { pos, end } = thenStatement;
    const braced = compiler.setTextRange(compiler.factory.createBlock([thenStatement]), { pos, end });
    Object.assign(node, { thenStatement: Object.assign(braced, { parent: node }) });
  }

  /** The function that does this is not public, so a long condition may stay on one line. */
  function keepBreakAfterOperator({ operatorToken, right }: ts.BinaryExpression): void {
    const { setStartsOnNewLine } = compiler as { setStartsOnNewLine?(node: ts.Node, starts: boolean): void };
    if (file.text[operatorToken.end] === "\n") setStartsOnNewLine?.(right, true);
  }

  /** Positions would be read against the user's file, for comments and for the text of literals. */
  function detach(node: ts.Node): void {
    (node as { flags: ts.NodeFlags }).flags |= compiler.NodeFlags.Synthesized;
    if (compiler.isBinaryExpression(node)) keepBreakAfterOperator(node);
    // The printer would spread these over several lines.
    if (compiler.isIfStatement(node) && (node.elseStatement || compiler.isIfStatement(node.parent)))
      keepBranchOnLine(node);
    else if ((compiler.isBlock(node) || compiler.isIfStatement(node)) && !node.getText(file).includes("\n"))
      compiler.setEmitFlags(node, compiler.EmitFlags.SingleLine);
    if (
      (sourceMap || inlineSourceMap) &&
      (compiler.isStatement(node) || compiler.isClassElement(node)) &&
      anchor.pos >= 0
    ) {
      compiler.setSourceMapRange(node, anchor);
    }
    node.forEachChild(detach, (nodes) => {
      nodes.forEach(detach);
      compiler.setTextRange(nodes, NOWHERE);
    });
    Object.assign(node, NOWHERE, { parent: undefined });
  }

  return pick(file).map((node) => {
    detach(node);
    return holes.size > 0 ? fillHoles(node) : node;
  });
}
