// What code does with `this`, or with a bound's `self`: the members that it names, as far as its own text tells.
import type ts from "typescript";
import { isValueReference, resolve } from "../tree/scope.js";
import { isClass, isFunction, isStatic, nameOf, unwrap, wrapped, type ClassNode } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { keyOf } from "./constants.js";
import type { Bound } from "./model.js";

export interface MemberUse {
  /** Missing where the object itself is handed on, or the key is computed. A private name keeps its `#`. */
  name: string | undefined;
  node: ts.Node;
}

export function hasOwnThis(tree: Tree, node: ts.Node): boolean {
  return isClass(tree, node) || (isFunction(tree, node) && !tree.is(node, "ArrowFunction"));
}

/** Each `this` and `super` in a function, a member or a statement that means the same object as at its top. */
export function mentionsOfThis(tree: Tree, root: ts.Node): ts.Node[] {
  return tree.find(
    root,
    (node) => tree.hasKind(node, "ThisKeyword", "SuperKeyword"),
    (node) => node !== root && (hasOwnThis(tree, node) || decorates(tree, node, root)),
  );
}

export function mentionsOf(tree: Tree, root: ts.Node, declaration: ts.Node): ts.Node[] {
  const name = nameOf(tree, declaration);
  const isMention = (node: ts.Node): boolean =>
    tree.is(node, "Identifier") &&
    node.text === name &&
    isValueReference(tree, node) &&
    resolve(tree, node) === declaration;
  return tree.find(root, isMention, (node) => decorates(tree, node, root));
}

/** A decorator is no part of the code that it stands on. */
function decorates(tree: Tree, node: ts.Node, target: ts.Node): boolean {
  return tree.is(node, "Decorator") && tree.parent(node) === target;
}

/** The `a` of `a.b` or `a[b]`. */
export function objectOf(tree: Tree, node: ts.Node | undefined): ts.Node | undefined {
  return tree.is(node, "PropertyAccessExpression", "ElementAccessExpression") ? node.expression : undefined;
}

/** The `x` of `this.x` or `this["x"]`. */
export function memberOfThis(tree: Tree, node: ts.Node): string | undefined {
  return tree.hasKind(objectOf(tree, node), "ThisKeyword") ? accessedName(tree, node) : undefined;
}

function accessedName(tree: Tree, access: ts.Node): string | undefined {
  if (tree.is(access, "PropertyAccessExpression")) return access.name.text;
  const key = unwrap(tree, (access as ts.ElementAccessExpression).argumentExpression);
  const isText = tree.is(key, "StringLiteral", "NoSubstitutionTemplateLiteral");
  // `this["#x"]` is not `this.#x`.
  return isText && !key.text.startsWith("#") ? key.text : undefined;
}

/** What is taken from the object at one mention of it. */
export function usesAt(tree: Tree, mention: ts.Node): MemberUse[] {
  const object = wrapped(tree, mention);
  const parent = tree.parent(object)!;
  // `super.x` is another member than the `x` that the instance has.
  if (tree.hasKind(mention, "SuperKeyword")) return [{ name: undefined, node: parent }];
  if (objectOf(tree, parent) === object) return [{ name: accessedName(tree, parent), node: parent }];
  const isDestructured = tree.is(parent, "VariableDeclaration") && !tree.is(parent.name, "Identifier");
  return isDestructured ? usesInPattern(tree, parent.name) : [{ name: undefined, node: object }];
}

function usesInPattern(tree: Tree, pattern: ts.Node): MemberUse[] {
  if (!tree.is(pattern, "ObjectBindingPattern")) return [{ name: undefined, node: pattern }];
  return pattern.elements.map((node) => ({
    name: node.dotDotDotToken ? undefined : nameOf(tree, { name: node.propertyName ?? node.name } as never),
    node,
  }));
}

export function usesOfThis(tree: Tree, code: ts.Node): MemberUse[] {
  return mentionsOfThis(tree, code).flatMap((mention) => usesAt(tree, mention));
}

/** Whether a function that is called on the instance can reach it other than by a parameter. */
export function usesThisOrArguments(tree: Tree, code: ts.Node): boolean {
  return hasOwnThis(tree, code) && (mentionsOfThis(tree, code).length > 0 || mentionsArguments(tree, code));
}

function mentionsArguments(tree: Tree, code: ts.Node): boolean {
  return tree.find(code, (node) => tree.is(node, "Identifier") && node.text === "arguments").length > 0;
}

/** What a bound takes from the instance in its own text. */
export function usesInBound(tree: Tree, bound: Bound): MemberUse[] {
  if (bound.form !== "function" || !bound.readsSelf) return [];
  const { node } = bound;
  const self = node.parameters.find((parameter) => nameOf(tree, parameter) !== "this");
  if (self?.dotDotDotToken || mentionsArguments(tree, node)) return [{ name: undefined, node: self ?? node }];

  const byThis = hasOwnThis(tree, node) ? usesOfThis(tree, node) : [];
  if (!self) return byThis;
  if (!tree.is(self.name, "Identifier")) return [...byThis, ...usesInPattern(tree, self.name)];
  return [...byThis, ...mentionsOf(tree, node, self).flatMap((mention) => usesAt(tree, mention))];
}

/** The uses, and those that the class's getters and methods which they name make in turn. */
export function followUses(
  tree: Tree,
  owner: ClassNode,
  side: "static" | "instance",
  uses: MemberUse[],
  follows: (member: ts.Node) => boolean = () => true,
): MemberUse[] {
  const isOfClass = side === "static";
  const unvisited = new Set(owner.members.filter((member) => isStatic(tree, member) === isOfClass && follows(member)));
  const found = [...uses];
  for (const { name } of found) {
    for (const member of unvisited) {
      const code = name !== undefined && keyOf(tree, member) === name ? codeOf(tree, member) : undefined;
      if (!code) continue;
      unvisited.delete(member);
      const mentions = [...mentionsOfThis(tree, code), ...(isOfClass ? mentionsOf(tree, code, owner) : [])];
      found.push(...mentions.flatMap((mention) => usesAt(tree, mention)));
    }
  }
  return found;
}

/** The function that runs when the member is read or called: a getter, a method, or one that a field holds. */
export function codeOf(tree: Tree, member: ts.Node): ts.Node | undefined {
  if (tree.is(member, "GetAccessor", "MethodDeclaration")) return member.body && member;
  const value = tree.is(member, "PropertyDeclaration") && member.initializer && unwrap(tree, member.initializer);
  return value && isFunction(tree, value) ? value : undefined;
}
