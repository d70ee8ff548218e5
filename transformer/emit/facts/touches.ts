// What a function does with the instance, as far as its own text tells.
import type ts from "typescript";
import { ANYTHING } from "../../../runtime/data/facts.js";
import { isValueReference, resolve } from "../../tree/scope.js";
import { isClass, isFunction, isWrapper, nameOf, unwrap } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";

/** One mention of the instance: the member that it names, or `ANYTHING`. */
export interface Touch {
  name: string;
  /** The expression that stands for the member. */
  node: ts.Node;
}

/** `self` is the parameter that holds the instance, beside `this`. */
export function touchesIn(tree: Tree, code: ts.Node, self?: ts.ParameterDeclaration): Touch[] {
  const hasOwnThis = (node: ts.Node): boolean =>
    node !== code && (isClass(tree, node) || (isFunction(tree, node) && !tree.is(node, "ArrowFunction")));
  const thisMentions = tree.is(code, "ArrowFunction")
    ? []
    : tree.find(code, (node) => tree.hasKind(node, "ThisKeyword", "SuperKeyword"), hasOwnThis);
  const touches = [...thisMentions, ...(self ? referencesTo(tree, code, self) : [])].flatMap((node) =>
    touchAt(tree, node),
  );
  if (!self) return touches;
  const hasArguments = tree.find(code, (node) => tree.is(node, "Identifier") && node.text === "arguments").length > 0;
  if (self.dotDotDotToken || hasArguments) return [{ name: ANYTHING, node: self }];
  return tree.is(self.name, "Identifier") ? touches : [...touches, ...touchesOfPattern(tree, self.name)];
}

export function referencesTo(tree: Tree, code: ts.Node, declaration: ts.Node): ts.Node[] {
  const name = nameOf(tree, declaration);
  return tree.find(
    code,
    (node) =>
      tree.is(node, "Identifier") &&
      node.text === name &&
      isValueReference(tree, node) &&
      resolve(tree, node) === declaration,
  );
}

/** The expression with the parentheses and type assertions around it. */
export function wrapped(tree: Tree, node: ts.Node): ts.Node {
  const parent = tree.parent(node);
  return isWrapper(tree, parent) ? wrapped(tree, parent) : node;
}

/** The object whose member an expression names, if it does. */
export function objectOf(tree: Tree, node: ts.Node | undefined): ts.Node | undefined {
  const isAccess = tree.hasKind(node, "PropertyAccessExpression", "ElementAccessExpression");
  return isAccess ? (node as ts.AccessExpression).expression : undefined;
}

export function memberNameOf(tree: Tree, access: ts.Node): string {
  if (tree.is(access, "PropertyAccessExpression")) return access.name.text;
  const key = unwrap(tree, (access as ts.ElementAccessExpression).argumentExpression);
  const isText = tree.is(key, "StringLiteral", "NoSubstitutionTemplateLiteral");
  return isText && !key.text.startsWith("#") ? key.text : ANYTHING;
}

function touchAt(tree: Tree, mention: ts.Node): Touch[] {
  const self = wrapped(tree, mention);
  const parent = tree.parent(self)!;
  // `super.x` is another member than the `x` that the instance has.
  if (tree.hasKind(mention, "SuperKeyword")) return [{ name: ANYTHING, node: parent }];
  if (objectOf(tree, parent) === self) return [{ name: memberNameOf(tree, parent), node: parent }];
  const isTakenApart = tree.is(parent, "VariableDeclaration") && !tree.is(parent.name, "Identifier");
  return isTakenApart ? touchesOfPattern(tree, parent.name) : [{ name: ANYTHING, node: self }];
}

function touchesOfPattern(tree: Tree, pattern: ts.Node): Touch[] {
  if (!tree.is(pattern, "ObjectBindingPattern")) return [{ name: ANYTHING, node: pattern }];
  return pattern.elements.map((node) => {
    const name = nameOf(tree, { name: node.propertyName ?? node.name } as never);
    return { name: node.dotDotDotToken ? ANYTHING : (name ?? ANYTHING), node };
  });
}
