// What writing each hand-written setter does, so that `assign` and `validate` know which bounds it may move.
import type ts from "typescript";
import { ANYTHING } from "../../../runtime/data/facts.js";
import { isValueReference, resolve } from "../../tree/scope.js";
import { isWritten, nameOf, returnsIn, unwrap, wrapped } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import { memberOfThis, mentionsOf, objectOf, usesOfThis } from "../members-used.js";
import type { AnalysedClass } from "../model.js";
import { undecoratedMembersOf } from "./members.js";

export interface Setters {
  stores: Map<string, string>;
  writes: Map<string, string[]>;
}

/** `boundCode` is all that changing bounds evaluate. */
export function settersIn(tree: Tree, owner: AnalysedClass, boundCode: ts.Node[]): Setters {
  const members = undecoratedMembersOf(tree, owner);
  const byName = <Node>(kind: "GetAccessor" | "SetAccessor" | "MethodDeclaration"): Map<string, Node> =>
    new Map(members.filter(([, node]) => tree.is(node, kind) && node.body) as [string, Node][]);
  const getters = byName<ts.GetAccessorDeclaration>("GetAccessor");
  const setters = byName<ts.SetAccessorDeclaration>("SetAccessor");
  const callees = new Map([...setters, ...byName<ts.Node>("MethodDeclaration")]);
  const readByBounds = new Set(boundCode.flatMap((code) => outerVariablesIn(tree, code)));

  const found: Setters = { stores: new Map(), writes: new Map() };
  for (const [name, setter] of setters) {
    if (name.startsWith("#")) continue;
    // The class's own methods and setters count as part of the setter that calls them.
    const [writes, bodies] = [[] as string[], new Set<ts.Node>([setter])];
    for (const body of bodies) {
      for (const written of writesIn(tree, body, readByBounds)) {
        if (callees.has(written)) bodies.add(callees.get(written)!);
        if (!tree.is(callees.get(written), "MethodDeclaration")) writes.push(written);
      }
    }
    const backing = backingOf(tree, setter, getters.get(name));
    const isStoredAsGiven = writes.filter((written) => written === backing).length === 1 && !callees.has(backing!);
    if (isStoredAsGiven) found.stores.set(name, backing!);
    if (isStoredAsGiven && setter.body!.statements.length === 1) continue;
    found.writes.set(name, [...new Set(writes.filter((written) => !isStoredAsGiven || written !== backing))]);
  }
  return found;
}

/** The `x` of a getter that is `return this.x`, if the setter always does `this.x = value` with the value as given. */
function backingOf(
  tree: Tree,
  setter: ts.SetAccessorDeclaration,
  getter: ts.GetAccessorDeclaration | undefined,
): string | undefined {
  const [first] = getter?.body!.statements ?? [];
  const backing =
    tree.is(first, "ReturnStatement") && first.expression && memberOfThis(tree, unwrap(tree, first.expression));
  const parameter = setter.parameters.find((each) => nameOf(tree, each) !== "this");
  if (!backing || !parameter || parameter.initializer) return undefined;

  const mentions = mentionsOf(tree, setter, parameter);
  if (returnsIn(tree, setter.body!).length > 0 || mentions.some((node) => isWritten(tree, node))) return undefined;
  const stores = setter.body!.statements.some((statement) => {
    const store = tree.is(statement, "ExpressionStatement") ? statement.expression : undefined;
    if (!tree.is(store, "BinaryExpression") || !tree.hasKind(store.operatorToken, "EqualsToken")) return false;
    return memberOfThis(tree, store.left) === backing && mentions.includes(unwrap(tree, store.right));
  });
  return stores ? backing : undefined;
}

/** A name for each time that a member is assigned or called, or the object that it holds is. */
function writesIn(tree: Tree, body: ts.Node, readByBounds: Set<ts.Node>): string[] {
  const own = usesOfThis(tree, body).flatMap(({ name = ANYTHING, node }) => {
    const end = endOfChain(tree, node);
    return name === ANYTHING || isWritten(tree, end) || isCalled(tree, end) ? name : [];
  });
  const references = referencesIn(tree, body);
  const mayReachFurther = references.some((identifier) => {
    const declaration = resolve(tree, identifier);
    const end = endOfChain(tree, identifier);
    const isAlone = end === wrapped(tree, identifier);
    if (!declaration) return ["Object", "Reflect", "globalThis"].includes(identifier.text);
    // A local variable may stand for an object that the instance holds.
    if (isWithin(tree, declaration, body)) return !isAlone && isWritten(tree, end);
    return readByBounds.has(declaration) || (isAlone && isCalled(tree, end));
  });
  return mayReachFurther ? [...own, ANYTHING] : own;
}

function referencesIn(tree: Tree, code: ts.Node): ts.Identifier[] {
  const isReference = (node: ts.Node): boolean => tree.is(node, "Identifier") && isValueReference(tree, node);
  return tree.find(code, isReference, (node) => tree.is(node, "Decorator")) as ts.Identifier[];
}

function outerVariablesIn(tree: Tree, code: ts.Node): ts.Node[] {
  return referencesIn(tree, code).flatMap((identifier) => {
    const declaration = resolve(tree, identifier);
    return declaration && !isWithin(tree, declaration, code) ? declaration : [];
  });
}

function isWithin(tree: Tree, node: ts.Node, outer: ts.Node): boolean {
  return tree.closest(node, (ancestor) => ancestor === outer) !== undefined;
}

/** `a.b.c` for its `a`. */
function endOfChain(tree: Tree, node: ts.Node): ts.Node {
  const outer = wrapped(tree, node);
  const parent = tree.parent(outer);
  return objectOf(tree, parent) === outer ? endOfChain(tree, parent!) : outer;
}

function isCalled(tree: Tree, node: ts.Node): boolean {
  const parent = tree.parent(node);
  return tree.is(parent, "CallExpression") && parent.expression === node;
}
