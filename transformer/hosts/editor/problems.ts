// Everything to underline in one file. Most files have nothing, and cost a single walk.
import type ts from "typescript";
import { mayMapNestType, mayUseRange } from "../../detect/prefilter.js";
import type { Problem } from "../../diagnostics/catalogue.js";
import { cached } from "../../tree/tree.js";
import { analyse, locateProblems, type LocatedProblem } from "../../weave.js";
import type { LiveProgram } from "../compilers/live-program.js";
import { checkArguments, checkAssignment } from "./constants.js";

export const findingsIn = cached((live: LiveProgram) =>
  cached((file: ts.SourceFile): LocatedProblem[] => {
    if (file.isDeclarationFile) return [];
    const { constants, inherits } = survey(live, file);
    const tree = live.treeOf(file);
    const needsAnalysis = inherits || mayUseRange(file.text) || mayMapNestType(file.text);
    return locateProblems(tree, [...(needsAnalysis ? analyse(tree, live).problems : []), ...constants]);
  }),
);

/** `inherits`: the file has a subclass, or hands a class to what may be a mixin. */
function survey(live: LiveProgram, file: ts.SourceFile): { constants: Problem[]; inherits: boolean } {
  const {
    CallExpression,
    NewExpression,
    BinaryExpression,
    HeritageClause,
    EqualsToken,
    FirstNode,
    FirstTypeNode,
    LastTypeNode,
  } = live.compiler.SyntaxKind;
  const constants: Problem[] = [];
  let inherits = false;
  // Not recursive: generated code can hold expressions thousands of levels deep.
  const pending: ts.Node[] = [file];
  const visitLater = (child: ts.Node): void => {
    if (child.kind >= FirstNode && (child.kind < FirstTypeNode || child.kind > LastTypeNode)) pending.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === CallExpression || node.kind === NewExpression) {
      const call = node as ts.CallExpression | ts.NewExpression;
      if (call.arguments?.length) constants.push(...checkArguments(live, call));
      inherits ||= node.kind === CallExpression && call.arguments!.some((each) => isClassValue(live, each));
    } else if (node.kind === BinaryExpression) {
      const binary = node as ts.BinaryExpression;
      if (binary.operatorToken.kind === EqualsToken) constants.push(...checkAssignment(live, binary));
    } else if (node.kind === HeritageClause) {
      inherits ||= live.compiler.isClassLike(node.parent);
    }
    node.forEachChild(visitLater);
  }
  return { constants, inherits };
}

/** It asks only what checking the file has already worked out. */
function isClassValue(live: LiveProgram, node: ts.Node): boolean {
  const { compiler, types } = live;
  if (compiler.isCallExpression(node))
    return Boolean(types.getResolvedSignature(node)?.getReturnType().getConstructSignatures().length);
  if (compiler.isAsExpression(node) || compiler.isParenthesizedExpression(node))
    return isClassValue(live, node.expression);
  const isName = compiler.isIdentifier(node) || compiler.isPropertyAccessExpression(node);
  const symbol = isName ? types.getSymbolAtLocation(node) : undefined;
  return symbol ? types.getTypeOfSymbol(symbol).getConstructSignatures().length > 0 : compiler.isClassExpression(node);
}
