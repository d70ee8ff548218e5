// The comment that silences the warnings of the next line.
import type ts from "typescript";
import type { Tree } from "../tree/tree.js";
import type { Diagnostic } from "./diagnostic.js";

export const IGNORE_COMMENT = "// range-weaver-ignore";

// A reason may follow, and so may other tools' comments, each of which also wants to be last.
const COMMENT = /\/\/[ \t]*range-weaver-ignore(?![\w-]).*(?:\r?\n[ \t]*\/\/.*)*/g;

export function withoutIgnored<Each extends Diagnostic>(tree: Tree, diagnostics: Each[]): Each[] {
  if (!diagnostics.some(({ severity }) => severity === "warning")) return diagnostics;
  const comments = [...tree.file.text.matchAll(COMMENT)].filter(({ index }) => !isInLiteral(tree, index));
  // Lines count from 0 in the compiler, and from 1 in a diagnostic.
  const ignored = comments.map(
    ({ index, 0: text }) => tree.file.getLineAndCharacterOfPosition(index + text.length).line + 2,
  );
  return diagnostics.filter(({ severity, line }) => severity === "error" || !ignored.includes(line));
}

export function isInLiteral(tree: Tree, position: number): boolean {
  const isElsewhere = (node: ts.Node): boolean => node.pos >= 0 && (position < node.pos || position >= node.end);
  const holdsIt = (node: ts.Node): boolean =>
    tree.hasKind(
      node,
      "StringLiteral",
      "NoSubstitutionTemplateLiteral",
      "TemplateHead",
      "TemplateMiddle",
      "TemplateTail",
      "JsxText",
    ) &&
    node.pos >= 0 &&
    !isElsewhere(node) &&
    tree.span(node).start <= position;
  return tree.find(tree.file, holdsIt, isElsewhere).length > 0;
}
