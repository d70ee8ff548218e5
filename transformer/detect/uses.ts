// Finds the decorators that are ours, and the places where Range is used as something else.
import type ts from "typescript";
import { domRange, notADecorator, type Problem } from "../diagnostics/catalogue.js";
import { isValueReference, resolve } from "../tree/scope.js";
import { unwrap } from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import { isDomRange, isOurRange, type Checker } from "../tree/type-info.js";
import { importBehind, importedBy, PACKAGE, rootOf } from "./imports.js";

export interface Use {
  decorator: ts.Decorator;
  /** The declaration that the decorator stands on. */
  target: ts.Node;
  form: "Range" | "Range.param" | "Range.returns" | "Range.nested";
  /** `Range`, or whatever names it here. */
  reference: ts.Node;
  /** Missing if the decorator is not called. */
  arguments: readonly ts.Expression[] | undefined;
}

export interface Detected {
  /** Those that guard something. */
  uses: Use[];
  nested: Use[];
  problems: Problem[];
}

const reExportsIn = new WeakMap<Tree, readonly string[]>();

/** A host without a checker tells which imported names, as `Within` or `rules.Range`, lead to Range. */
export function noteReExports(tree: Tree, names: readonly string[]): void {
  reExportsIn.set(tree, names);
}

const VARIANTS = ["param", "returns", "nested"] as const;

export const detect = cached((tree: Tree, checker: Checker | undefined): Detected => {
  const uses: Use[] = [];
  const problems: Problem[] = [];
  for (const decorator of tree.all("Decorator")) {
    const use = readDecorator(tree, decorator);
    if (isRange(tree, use.reference, checker)) uses.push(use);
    else if (checker && isForgottenImport(tree, use.reference, checker)) problems.push(domRange(use.reference));
  }
  const inDecorators = new Set(uses.map((use) => use.reference));
  for (const reference of candidateReferences(tree)) {
    const isReExport = tree.is(tree.parent(reference), "ExportAssignment");
    if (!inDecorators.has(reference) && !isReExport && isRange(tree, reference, checker))
      problems.push(notADecorator(reference));
  }
  const isNested = ({ form }: Use): boolean => form === "Range.nested";
  return { uses: uses.filter((use) => !isNested(use)), nested: uses.filter(isNested), problems };
});

function readDecorator(tree: Tree, decorator: ts.Decorator): Use {
  const expression = unwrap(tree, decorator.expression);
  const call = tree.is(expression, "CallExpression") ? expression : undefined;
  const callee = call ? unwrap(tree, call.expression) : expression;
  const use = { decorator, target: tree.parent(decorator)!, arguments: call?.arguments };
  if (tree.is(callee, "PropertyAccessExpression")) {
    const variant = VARIANTS.find((name) => name === callee.name.text);
    if (variant) return { ...use, form: `Range.${variant}`, reference: unwrap(tree, callee.expression) };
  }
  return { ...use, form: "Range", reference: callee };
}

function isRange(tree: Tree, expression: ts.Node, checker: Checker | undefined): boolean {
  const imported = importBehind(tree, expression);
  // In a referenced project the name must do, as a needless warning costs less than a lost guard.
  if (imported?.module === PACKAGE || tree.isOfReferencedProject) return imported?.name === "Range";
  const root = rootOf(tree, expression);
  if (!tree.is(root, "Identifier")) return false;
  const mayBeReExport = tree.is(
    resolve(tree, root),
    "ImportSpecifier",
    "NamespaceImport",
    "ImportClause",
    "ImportEqualsDeclaration",
  );
  if (!mayBeReExport) return false;
  return checker ? isOurRange(checker, expression) : !!reExportsIn.get(tree)?.includes(dottedName(tree, expression));
}

function dottedName(tree: Tree, expression: ts.Node): string {
  if (tree.is(expression, "Identifier")) return expression.text;
  const isAccess = tree.is(expression, "PropertyAccessExpression");
  return isAccess ? `${dottedName(tree, expression.expression)}.${expression.name.text}` : "";
}

function isForgottenImport(tree: Tree, reference: ts.Node, checker: Checker): boolean {
  return (
    tree.is(reference, "Identifier") &&
    reference.text === "Range" &&
    !resolve(tree, reference) &&
    isDomRange(checker, reference)
  );
}

/** Expressions that may name Range: `something.Range`, and the local names of anything imported as `Range`. */
function candidateReferences(tree: Tree): ts.Node[] {
  const locals = new Set(
    tree.all("ImportSpecifier").flatMap((each) => (importedBy(tree, each)?.name === "Range" ? [each.name.text] : [])),
  );
  return [
    ...tree.all("Identifier").filter((identifier) => locals.has(identifier.text) && isValueReference(tree, identifier)),
    ...tree.all("PropertyAccessExpression").filter((access) => access.name.text === "Range"),
  ];
}
