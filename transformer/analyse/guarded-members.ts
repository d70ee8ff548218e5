// Which properties each class of a file gives a rule, for the classes that inherit from it.
import type ts from "typescript";
import { detect } from "../detect/uses.js";
import { inReferencedSource, type Place } from "../tree/definitions.js";
import * as syntax from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import type { Checker } from "../tree/type-info.js";
import { readArguments } from "./arguments.js";
import { followUses, usesInBound } from "./members-used.js";
import { isProperty, type Bound } from "./model.js";
import { findSite } from "./sites.js";

export interface Key {
  name: string;
  isStatic: boolean;
}

export interface GuardedMember extends Key {
  /** False in mode "validate", which leaves nothing for a subclass to replace. */
  hasSetter: boolean;
  /** Whether it is a public instance property, which gives its class a table. */
  isListed: boolean;
  /** What the bounds of such a one call or read, where a subclass could put code of its own. */
  calls: string[];
}

export const guardedIn = cached((tree: Tree, checker: Checker | undefined): Map<ts.Node, GuardedMember[]> => {
  const guarded = new Map<ts.Node, GuardedMember[]>();
  if (tree.file.isDeclarationFile) return guarded;
  const quiet = { tree, checker: undefined, report: () => {} };
  for (const use of detect(tree, checker).uses) {
    const site = use.form === "Range" || use.form === "Range.param" ? findSite(quiet, use, new Set()) : undefined;
    if (!site || !isProperty(site) || syntax.isPrivateName(tree, site.node)) continue;
    const owner = ownerOf(tree, site.node)!;
    const rule = readArguments(quiet, use);
    const hasSetter = rule?.options.mode !== "validate";
    const isListed = !site.isStatic && !syntax.hasModifier(tree, site.node, "PrivateKeyword", "ProtectedKeyword");
    const calls = rule && isListed ? callsOf(tree, owner, [rule.min, rule.max]) : [];
    if (!guarded.has(owner)) guarded.set(owner, []);
    guarded.get(owner)!.push({ name: site.member, isStatic: site.isStatic, hasSetter, isListed, calls });
  }
  return guarded;
});

/** Those of one class. A referenced project's are taken from its source. */
export function guardedBy(owner: Place): GuardedMember[] {
  const { tree, checker, node } = inReferencedSource(owner) ?? owner;
  return guardedIn(tree, checker).get(node) ?? [];
}

function callsOf(tree: Tree, owner: syntax.ClassNode, bounds: Bound[]): string[] {
  const uses = bounds.flatMap((bound) => usesInBound(tree, bound));
  if (uses.length === 0) return [];
  const stored = syntax
    .declarationsOf(tree, owner)
    .filter((each) => tree.is(each, "PropertyDeclaration", "Parameter"))
    .filter((each) => !syntax.hasModifier(tree, each, "AbstractKeyword") && !syntax.isFunction(tree, each.initializer))
    .map((each) => syntax.nameOf(tree, each));
  return followUses(tree, owner, "instance", uses).flatMap(({ name }) => (!name || stored.includes(name) ? [] : name));
}

/** The names through which a subclass could defeat a guard of this file. */
export function guardedNamesIn(tree: Tree, checker: Checker | undefined): string[] {
  return [...guardedIn(tree, checker).values()]
    .flat()
    .flatMap(({ name, calls }) => [name, ...calls.filter((each) => !each.startsWith("#"))]);
}

export function ownGuard(
  tree: Tree,
  checker: Checker | undefined,
  owner: ts.Node,
  key: Key,
): GuardedMember | undefined {
  const members = guardedIn(tree, checker).get(owner);
  return members?.find(({ name, isStatic }) => name === key.name && isStatic === key.isStatic);
}

export function ownerOf(tree: Tree, node: ts.Node): syntax.ClassNode | undefined {
  return tree.closest(node, (ancestor) => syntax.isClass(tree, ancestor)) as syntax.ClassNode | undefined;
}
