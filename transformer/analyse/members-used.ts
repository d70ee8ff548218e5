// Which members of a class a piece of code uses, directly or through the class's own getters and methods.
import type ts from "typescript";
import { isValueReference, resolve } from "../tree/scope.js";
import { isClass, isFunction, isStatic, isWrapper, nameOf, type ClassNode } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import type { Bound } from "./model.js";

export interface MemberUse {
  /** Missing where the object itself is handed on, or the key is computed. */
  name: string | undefined;
  node: ts.Node;
}

/** What is taken from the object that `reference` names. */
export function usesAt(tree: Tree, reference: ts.Node): MemberUse[] {
  const parent = tree.parent(reference);
  if (isWrapper(tree, parent)) return usesAt(tree, parent);
  if (tree.is(parent, "PropertyAccessExpression")) return [{ name: parent.name.text, node: parent }];
  if (tree.is(parent, "ElementAccessExpression") && tree.is(parent.argumentExpression, "StringLiteral"))
    return [{ name: parent.argumentExpression.text, node: parent }];
  if (tree.is(parent, "VariableDeclaration") && tree.is(parent.name, "ObjectBindingPattern"))
    return usesInPattern(tree, parent.name);
  return [{ name: undefined, node: reference }];
}

function usesInPattern(tree: Tree, pattern: ts.ObjectBindingPattern): MemberUse[] {
  return pattern.elements.map((node) => ({
    name: node.dotDotDotToken ? undefined : nameOf(tree, { name: node.propertyName ?? node.name } as never),
    node,
  }));
}

/** The mentions of `this` in a function or an initialiser that mean its own. */
export function mentionsOfThis(tree: Tree, root: ts.Node): ts.Node[] {
  const hasOwnThis = (node: ts.Node): boolean =>
    node !== root && (isClass(tree, node) || (isFunction(tree, node) && !tree.is(node, "ArrowFunction")));
  return tree.find(root, (node) => tree.hasKind(node, "ThisKeyword"), hasOwnThis);
}

export function mentionsOf(tree: Tree, root: ts.Node, declaration: ts.Node): ts.Node[] {
  const name = nameOf(tree, declaration);
  return tree.find(
    root,
    (node) =>
      tree.is(node, "Identifier") &&
      node.text === name &&
      isValueReference(tree, node) &&
      resolve(tree, node) === declaration,
  );
}

/** What a bound takes from the instance in its own text. */
export function usesInBound(tree: Tree, bound: Bound): MemberUse[] {
  if (bound.form !== "function") return [];
  const self = bound.node.parameters.find((parameter) => nameOf(tree, parameter) !== "this");
  const references = [
    ...(tree.is(bound.node, "FunctionExpression") ? mentionsOfThis(tree, bound.node) : []),
    ...(self ? mentionsOf(tree, bound.node.body, self) : []),
  ];
  const destructured = tree.is(self?.name, "ObjectBindingPattern") ? usesInPattern(tree, self.name) : [];
  return [...destructured, ...references.flatMap((reference) => usesAt(tree, reference))];
}

/** The uses, and those that the getters and methods which they name make in turn. */
export function followUses(tree: Tree, owner: ClassNode, side: "static" | "instance", uses: MemberUse[]): MemberUse[] {
  const isOfClass = side === "static";
  const unvisited = new Set(owner.members.filter((member) => isStatic(tree, member) === isOfClass));
  const found = [...uses];
  for (const { name } of found) {
    for (const member of unvisited) {
      const code = name !== undefined && nameOf(tree, member) === name ? codeOf(tree, member) : undefined;
      if (!code) continue;
      unvisited.delete(member);
      const references = [...mentionsOfThis(tree, code), ...(isOfClass ? mentionsOf(tree, code, owner) : [])];
      found.push(...references.flatMap((reference) => usesAt(tree, reference)));
    }
  }
  return found;
}

/** What runs when the member is read or called. */
function codeOf(tree: Tree, member: ts.Node): ts.Node | undefined {
  if (tree.is(member, "GetAccessor", "MethodDeclaration")) return member.body;
  return tree.is(member, "PropertyDeclaration") && isFunction(tree, member.initializer)
    ? member.initializer
    : undefined;
}
