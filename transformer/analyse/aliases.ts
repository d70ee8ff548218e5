// The names that a function may go by across a project. Too many only cost a question to the checker.
import type ts from "typescript";
import { importBehind } from "../detect/imports.js";
import { nameOf } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";

/** A test that spares the checker the names which cannot matter. */
export type NameTest = (name: string) => boolean;

/** What a callee is called here, and where it is declared. */
export function namesOf(tree: Tree, callee: ts.Node): string[] {
  const written = tree.is(callee, "Identifier") ? callee.text : nameOf(tree, callee);
  return [written ?? [], importBehind(tree, callee)?.name ?? []].flat();
}

/** The further names that a file gives to known ones. A default export is known by the name of its file. */
export function aliasesIn(tree: Tree, isKnown: NameTest): string[] {
  const moduleOf = (node: ts.Node): string => {
    const statement = tree.closest(node, (each) => tree.hasKind(each, "ImportDeclaration", "ExportDeclaration"));
    const { moduleSpecifier } = statement as ts.ExportDeclaration;
    return tree.is(moduleSpecifier, "StringLiteral") ? stemOf(moduleSpecifier.text) : "";
  };
  const isKnownAs = (value: ts.Node | undefined): boolean =>
    tree.is(value, "Identifier", "PropertyAccessExpression") && namesOf(tree, value).some(isKnown);
  const renamed = [
    ...tree.all("VariableDeclaration").filter(({ initializer }) => isKnownAs(initializer)),
    ...tree.all("ImportClause").filter((clause) => isKnown(moduleOf(clause))),
    ...[...tree.all("ImportSpecifier"), ...tree.all("ExportSpecifier")].filter((each) => {
      const original = each.propertyName?.text;
      return original !== undefined && isKnown(original === "default" ? moduleOf(each) : original);
    }),
  ];
  const names = [
    ...renamed.flatMap((each) => nameOf(tree, each) ?? []),
    ...(tree.all("ExportAssignment").some(({ expression }) => isKnownAs(expression)) ? ["default"] : []),
  ];
  return names.map((name) => (name === "default" ? stemOf(tree.file.fileName) : name));
}

export function stemOf(path: string): string {
  return /([^/.]*)(?:\/index)?(?:\.[^/]*)?$/.exec(path)![1] || "index";
}
