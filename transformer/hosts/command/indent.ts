// Woven text has its lines but no indentation, which a compiler would give it. This is for text that people read.
import type ts from "typescript";
import type { KindName, Tree } from "../../tree/tree.js";

const BRACED: KindName[] = [
  "Block",
  "ModuleBlock",
  "ClassDeclaration",
  "ClassExpression",
  "ObjectLiteralExpression",
  "ArrayLiteralExpression",
];

const VERBATIM: KindName[] = ["StringLiteral", "NoSubstitutionTemplateLiteral", "TemplateExpression", "JsxText"];

/**
 * Indents each line that begins a statement, a member or an element, or closes a list of them, by its depth, and
 * leaves at most one blank line in a row.
 */
export function indented(tree: Tree, original: string): string {
  const { text } = tree.file;
  const unit = /^\S.*\{\r?\n([ \t]+)\S/m.exec(original)?.[1] ?? "  ";
  const indents = new Map<number, string>();
  const lineStart = (position: number): number => (position === 0 ? 0 : text.lastIndexOf("\n", position - 1) + 1);

  function indentAt(position: number): string {
    const start = lineStart(position);
    return indents.get(start) ?? /^[ \t]*/.exec(text.slice(start, position))![0];
  }

  function place(position: number, indent: string): void {
    const start = lineStart(position);
    if (text.slice(start, position).trim() === "") indents.set(start, indent);
  }

  function visit(node: ts.Node): void {
    const isBraced = tree.hasKind(node, ...BRACED);
    const { members, statements, elements, properties } = node as Partial<Record<string, readonly ts.Node[]>> & ts.Node;
    const listed = new Set(isBraced || node === tree.file ? (members ?? statements ?? elements ?? properties) : []);
    const outer = isBraced ? indentAt(tree.span(ownerOf(node)).start) : "";
    node.forEachChild((child) => {
      if (listed.has(child)) place(tree.span(child).start, isBraced ? outer + unit : "");
      // Our long conditions go on at the very start of a line.
      if (tree.is(node, "BinaryExpression") && child === node.right && text[tree.span(child).start - 1] === "\n")
        place(tree.span(child).start, indentAt(tree.span(node).start) + unit);
      const follower = /^\s*(?=else\b|catch\b|finally\b)/.exec(text.slice(child.end, child.end + 80));
      if (follower && child.end < node.end) place(child.end + follower[0].length, indentAt(tree.span(node).start));
      visit(child);
    });
    if (isBraced) place(node.end - 1, outer);
  }

  /** A body lines up with the head that it belongs to, which may run over several lines. */
  function ownerOf(node: ts.Node): ts.Node {
    const parent = tree.parent(node)!;
    return tree.is(node, "Block") && !tree.hasKind(parent, "Block", "SourceFile", "ModuleBlock") ? parent : node;
  }

  visit(tree.file);
  const literals = tree.find(tree.file, (node) => tree.hasKind(node, ...VERBATIM)).map((node) => tree.span(node));
  return text.replace(
    /(\r?\n)(\s*\n)?([ \t]*)/g,
    (gap, newLine: string, blank: string, written: string, at: number) => {
      if (literals.some(({ start, end }) => start <= at && at < end)) return gap;
      const keepsBlankLine = blank && text[at - 1] !== "{";
      return newLine.repeat(keepsBlankLine ? 2 : 1) + (indents.get(at + gap.length - written.length) ?? written);
    },
  );
}
