import type ts from "typescript";
import { resolve } from "../tree/scope.js";
import type { Tree } from "../tree/tree.js";

export const PACKAGE = "range-weaver";

/** What woven code imports. */
export const RUNTIME = `${PACKAGE}/runtime`;

/** Where an imported value comes from. `name` is `"*"` for a whole module. */
export interface Imported {
  module: string;
  name: string;
  statement: ts.Node;
}

export function importedBy(tree: Tree, declaration: ts.Node | undefined): Imported | undefined {
  if (tree.is(declaration, "ImportEqualsDeclaration")) {
    const reference = declaration.moduleReference;
    if (!tree.is(reference, "ExternalModuleReference") || !tree.is(reference.expression, "StringLiteral"))
      return undefined;
    return { module: reference.expression.text, name: "*", statement: declaration };
  }
  if (!tree.is(declaration, "ImportSpecifier", "NamespaceImport", "ImportClause")) return undefined;
  const statement = tree.closest(declaration, (node) => tree.is(node, "ImportDeclaration")) as ts.ImportDeclaration;
  const name = tree.is(declaration, "ImportSpecifier") ? (declaration.propertyName ?? declaration.name).text : "*";
  return { module: (statement.moduleSpecifier as ts.StringLiteral).text, name, statement };
}

/** The import behind `name` or `namespace.name`. */
export function importBehind(tree: Tree, expression: ts.Node): Imported | undefined {
  if (tree.is(expression, "Identifier")) return importedBy(tree, resolve(tree, expression));
  if (!tree.is(expression, "PropertyAccessExpression")) return undefined;
  const outer = importBehind(tree, expression.expression);
  return outer?.name === "*" ? { ...outer, name: expression.name.text } : undefined;
}

/** The identifier at the start of `a.b(c).d`. */
export function rootOf(tree: Tree, expression: ts.Node): ts.Node {
  const goesOn = tree.is(expression, "PropertyAccessExpression", "CallExpression", "ParenthesizedExpression");
  return goesOn ? rootOf(tree, expression.expression) : expression;
}
