// The instance members of a class, and those that only an instance has.
import type ts from "typescript";
import { declarationsOf, decoratorsOf, isHiddenState, isStatic, type ClassNode } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import { keyOf } from "../constants.js";
import { ancestorsOf } from "../lineage.js";
import { codeOf } from "../members-used.js";
import { usesIn, type AnalysedClass } from "../model.js";

export type Member = [name: string, node: ts.Node];

export function instanceMembersOf(tree: Tree, owner: ClassNode): Member[] {
  return declarationsOf(tree, owner).flatMap((node): Member[] => {
    const name = keyOf(tree, node);
    return name === undefined || isStatic(tree, node) ? [] : [[name, node]];
  });
}

/** Those that are what their text says. Another library's decorator may replace a method or an accessor. */
export function undecoratedMembersOf(tree: Tree, owner: AnalysedClass): Member[] {
  const ours = new Set<ts.Node>(usesIn(owner).map(({ decorator }) => decorator));
  const members = instanceMembersOf(tree, owner.node);
  const decorated = new Set(
    members.flatMap(([name, node]) => (decoratorsOf(tree, node).every((each) => ours.has(each)) ? [] : name)),
  );
  return members.filter(([name]) => !decorated.has(name));
}

/** Private and protected state, also of base classes in this file, and the fields among `read` that hold functions. */
export function hiddenIn(tree: Tree, owner: ClassNode, read: string[] = []): string[] {
  const isHidden = new Map<string, boolean>();
  const above = ancestorsOf({ tree, node: owner, checker: undefined }).map(({ node }) => node as ClassNode);
  for (const each of [...above.reverse(), owner]) {
    for (const [name, node] of instanceMembersOf(tree, each)) {
      if (!tree.is(node, "PropertyDeclaration", "Parameter", "SetAccessor")) continue;
      isHidden.set(name, isHiddenState(tree, node) || (read.includes(name) && holdsFunction(tree, node)));
    }
  }
  return [...isHidden].flatMap(([name, hidden]) => (hidden && !name.startsWith("#") ? name : []));
}

/** The `private` and `protected` state that the class itself declares. */
export function ownHiddenNames(tree: Tree, owner: ClassNode): string[] {
  return instanceMembersOf(tree, owner).flatMap(([name, node]) => (isHiddenState(tree, node) ? name : []));
}

export function holdsFunction(tree: Tree, member: ts.Node): boolean {
  return tree.is(member, "PropertyDeclaration") && codeOf(tree, member) !== undefined;
}
