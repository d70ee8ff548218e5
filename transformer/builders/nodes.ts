// Applies edits to a syntax tree, for hosts that run inside the compiler: ts-patch, ts-jest and the Nest CLI.
import type ts from "typescript";
import type { Edit, Edits, Insertion } from "../emit/code.js";
import { headDecoratorsOf, isClass, type ClassNode } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { BlankLines } from "./blank-lines.js";
import { parseCode, type Sort } from "./parse-code.js";

export function buildNodes(
  compiler: typeof ts,
  context: ts.TransformationContext,
  tree: Tree,
  edits: Edits,
  onInserted?: (nodes: ts.Node[], holes: Set<ts.Node>, anchor: ts.Node) => void,
): ts.SourceFile {
  const { factory } = context;
  const onPath = edits.ancestry(tree);
  const blankLines = new BlankLines();
  const classes: ClassNode[] = [];

  const isDecorated = (node: ClassNode): boolean => headDecoratorsOf(tree, node).length > 0;

  function sortOf(node: ts.Node): Sort {
    if (compiler.isModifierLike(node)) return "modifiers";
    if (compiler.isClassElement(node)) return "members";
    return compiler.isExpression(node) ? "expression" : "statements";
  }

  /** `self` is the node being replaced, which as a hole stands for itself without the replacement. */
  function build(insertions: Insertion[], sort: Sort, self?: ts.Node): ts.Node[] {
    const holes = new Set<ts.Node>();
    function fill(hole: ts.Node): ts.Node {
      const filled = hole === self ? visitInside(hole) : (visit(hole) as ts.Node);
      holes.add(filled);
      return filled;
    }
    return insertions.flatMap((insertion) => {
      const nodes = parseCode(compiler, context, insertion, sort, fill);
      blankLines.note(insertion.code, nodes);
      onInserted?.(nodes, holes, insertion.anchor);
      return nodes;
    });
  }

  function visit(node: ts.Node): ts.Node | ts.Node[] {
    if (!onPath.has(node)) return node;
    const edit = edits.byNode.get(node);
    if (!edit) return visitInside(node);
    const sort = sortOf(node);
    const replaced = edit.replacement && build([edit.replacement], sort, node);
    if (replaced?.[0] && sort !== "expression" && !compiler.isBlock(node)) compiler.setCommentRange(replaced[0], node);
    const nodes = [...build(edit.before, sort), ...(replaced ?? [visitInside(node)]), ...build(edit.after, sort)];
    if (isClass(tree, node)) blankLines.follow(nodes.at(-1)!);
    return nodes.length === 1 ? nodes[0] : nodes;
  }

  function visitInside(node: ts.Node): ts.Node {
    let updated = compiler.visitEachChild(node, visit, context);
    const edit = edits.byNode.get(node);
    if (edit && (edit.first.length > 0 || edit.last.length > 0 || edit.name)) updated = withInsertions(updated, edit);
    // An empty list, unlike none, still counts as decorated.
    if (updated !== node && compiler.canHaveDecorators(updated) && updated.modifiers?.length === 0) {
      updated = factory.replaceDecoratorsAndModifiers(updated, undefined);
    }
    if (isClass(tree, node) && isDecorated(node) && !isDecorated(updated as ClassNode)) {
      // The compiler asks the original whether the class is decorated, and if so leaves its static `this` to a
      // decorator transform that will no longer run. Cutting the link instead would lose decorator metadata.
      const { modifiers, members } = updated as ClassNode;
      const undecorated = Object.create(compiler.getOriginalNode(node), {
        modifiers: { value: modifiers },
        members: { value: members },
        modifierFlagsCache: { value: 0, writable: true },
      });
      compiler.setOriginalNode(updated, undecorated);
    }
    if (isClass(tree, node)) classes.push(updated as ClassNode);
    return updated;
  }

  function withInsertions(node: ts.Node, { first, last, name: givenName }: Edit): ts.Node {
    const around = <Item extends ts.Node>(items: ts.NodeArray<Item>, sort: Sort): ts.NodeArray<Item> =>
      compiler.setTextRange(
        factory.createNodeArray([...build(first, sort), ...items, ...build(last, sort)] as Item[]),
        items,
      );
    if (compiler.isBlock(node)) {
      const block = factory.createBlock(around(node.statements, "statements"), true);
      return compiler.setOriginalNode(compiler.setTextRange(block, node), node);
    }
    const { modifiers, name, typeParameters, heritageClauses, members } = node as ts.ClassDeclaration;
    const newName = givenName ? factory.createIdentifier(givenName) : name;
    const parts = [modifiers, newName, typeParameters, heritageClauses, around(members, "members")] as const;
    return compiler.isClassDeclaration(node)
      ? factory.updateClassDeclaration(node, ...parts)
      : factory.updateClassExpression(node as ts.ClassExpression, ...parts);
  }

  const file = visit(tree.file) as ts.SourceFile;
  blankLines.place(compiler, context, file, classes);
  return file;
}
