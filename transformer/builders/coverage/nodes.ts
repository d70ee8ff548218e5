import type ts from "typescript";
import type { Edits } from "../../emit/code.js";
import type { Tree } from "../../tree/tree.js";
import { buildNodes } from "../nodes.js";
import { homeOf, NODE_HINT, nodesToHide, withLineHints, type Authorship } from "./hidden.js";

export function buildNodesForCoverage(
  compiler: typeof ts,
  context: ts.TransformationContext,
  tree: Tree,
  edits: Edits,
): ts.SourceFile {
  const homes = new Map<ts.Node, number>();
  const file = buildNodes(compiler, context, tree, edits, (inserted, holes, anchor) => {
    function authorshipOf(node: ts.Node): Authorship {
      if (holes.has(node)) return "written";
      return node.forEachChild((child) => authorshipOf(child) !== "generated") ? "mixed" : "generated";
    }
    for (const node of inserted.flatMap((root) => nodesToHide(tree, root, authorshipOf))) {
      compiler.addSyntheticLeadingComment(node, compiler.SyntaxKind.MultiLineCommentTrivia, NODE_HINT);
      for (const part of tree.find(node, () => true)) homes.set(part, homeOf(tree, edits, anchor));
    }
  });

  const { text, moved } = withLineHints(tree.file.text, [...homes.values()]);
  // Under the file's own name, this text takes the place of the file's in the map.
  const source = compiler.createSourceMapSource(tree.file.fileName, text);
  for (const [node, home] of homes) compiler.setSourceMapRange(node, { pos: moved(home), end: moved(home), source });
  return file;
}
