// Blank lines around woven code in a compiler's output. Its printer has no way to ask for one, so a line break is
// printed beside a node, as if it were a name.
import type ts from "typescript";
import type { Code } from "../emit/code.js";

/** The original nodes that get a blank line. */
const places = new WeakMap<ts.TransformationContext, { before: Set<ts.Node>; after: Set<ts.Node> }>();

/** For a transformer's factory, the only place where the compiler takes a hook. Without it there are no blank lines. */
export function allowBlankLines(compiler: typeof ts, context: ts.TransformationContext): void {
  const [before, after] = [new Set<ts.Node>(), new Set<ts.Node>()];
  places.set(context, { before, after });
  const newLine = context.getCompilerOptions().newLine === compiler.NewLineKind.CarriageReturnLineFeed ? "\r\n" : "\n";
  const { onEmitNode, factory } = context;
  context.onEmitNode = (hint, node, emit) => {
    const original = compiler.getOriginalNode(node);
    if (before.delete(original)) emit(hint, factory.createIdentifier(newLine));
    onEmitNode(hint, node, emit);
    // A field that has been moved into the constructor is a statement by now.
    if (node.kind === original.kind && after.delete(original)) emit(hint, factory.createIdentifier(newLine + newLine));
  };
}

/** Collects the blank lines of one file. */
export class BlankLines {
  private readonly wantedBefore = new Set<ts.Node>();
  private readonly wantedAfter = new Set<ts.Node>();

  /** Takes note of a line break at either end of the code that `nodes` were made from. */
  note(code: Code, nodes: ts.Node[]): void {
    const [first, last] = [code[0], code.at(-1)];
    if (typeof first === "string" && first.startsWith("\n")) this.wantedBefore.add(nodes[0]);
    if (typeof last === "string" && last.endsWith("\n")) this.follow(nodes.at(-1)!);
  }

  follow(node: ts.Node): void {
    this.wantedAfter.add(node);
  }

  /** Has them printed among the woven file's own statements, and among the members of `classes`. */
  place(
    compiler: typeof ts,
    context: ts.TransformationContext,
    file: ts.SourceFile,
    classes: ts.ClassLikeDeclaration[],
  ): void {
    const { before, after } = places.get(context) ?? {};
    if (!before || !after) return;
    function add(nodes: Set<ts.Node>, node: ts.Node): void {
      nodes.add(compiler.getOriginalNode(node));
      context.enableEmitNotification(node.kind);
    }
    // A later transformer may turn a class or an import into a variable.
    context.enableEmitNotification(compiler.SyntaxKind.VariableStatement);
    for (const [, below] of this.gapsIn(file.statements)) add(before, below);
    // A break before a member would be indented, so it follows the member above, unless a comment has ended that line.
    for (const [above] of classes.flatMap(({ members }) => this.gapsIn(members))) {
      const { end } = compiler.getCommentRange(above);
      if (end < 0 || !compiler.getTrailingCommentRanges(file.text, end)) add(after, above);
    }
  }

  private gapsIn(nodes: readonly ts.Node[]): [above: ts.Node, below: ts.Node][] {
    return nodes.slice(1).flatMap((below, index) => {
      const above = nodes[index];
      return this.wantedAfter.has(above) || this.wantedBefore.has(below) ? [[above, below]] : [];
    });
  }
}
