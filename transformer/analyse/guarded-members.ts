// Which properties each class of a file gives a rule, for the classes that inherit from it.
import type ts from "typescript";
import { detect } from "../detect/uses.js";
import * as syntax from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import type { Checker } from "../tree/type-info.js";
import { readArguments } from "./arguments.js";
import { isProperty } from "./model.js";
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
}

export const guardedIn = cached((tree: Tree, checker: Checker | undefined): Map<ts.Node, GuardedMember[]> => {
  const guarded = new Map<ts.Node, GuardedMember[]>();
  if (tree.file.isDeclarationFile) return guarded;
  const quiet = { tree, checker: undefined, report: () => {} };
  for (const use of detect(tree, checker).uses) {
    const site = use.form === "Range" || use.form === "Range.param" ? findSite(quiet, use, new Set()) : undefined;
    if (!site || !isProperty(site) || syntax.isPrivateName(tree, site.node)) continue;
    const owner = ownerOf(tree, site.node)!;
    const hasSetter = readArguments(quiet, use)?.options.mode !== "validate";
    const isListed = !site.isStatic && !syntax.hasModifier(tree, site.node, "PrivateKeyword", "ProtectedKeyword");
    if (!guarded.has(owner)) guarded.set(owner, []);
    guarded.get(owner)!.push({ name: site.member, isStatic: site.isStatic, hasSetter, isListed });
  }
  return guarded;
});

export function guardedNamesIn(tree: Tree, checker: Checker | undefined): string[] {
  return [...guardedIn(tree, checker).values()].flat().map(({ name }) => name);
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
