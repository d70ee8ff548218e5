// Finds the class behind a name, and the members that it guards, in other files too where there is a checker.
import type ts from "typescript";
import { lineageOf } from "../../analyse/lineage.js";
import { detect } from "../../detect/uses.js";
import * as syntax from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import type { Checker } from "../../tree/type-info.js";

export interface LocatedClass {
  tree: Tree;
  owner: syntax.ClassNode;
}

/** The class behind a name, then its base classes, as far as their source can be seen. */
export function classesBehind(checker: Checker | undefined, tree: Tree, name: ts.Node): LocatedClass[] {
  const classes: LocatedClass[] = [];
  for (const place of lineageOf({ tree, node: name, checker })) {
    // A declaration file shows no decorators.
    if (!syntax.isClass(place.tree, place.node) || place.tree.file.isDeclarationFile) break;
    classes.push({ tree: place.tree, owner: place.node });
  }
  return classes;
}

/** The public instance properties that a class itself guards, or marks as nested. */
export function guardedMembersOf(checker: Checker | undefined, { tree, owner }: LocatedClass): string[] {
  const { uses, nested } = detect(tree, checker);
  const decorated = new Set([...uses, ...nested].map((use) => use.target));
  return syntax
    .declarationsOf(tree, owner)
    .filter((member) => decorated.has(member) && isPublicProperty(tree, member))
    .flatMap((member) => syntax.nameOf(tree, member) ?? []);
}

function isPublicProperty(tree: Tree, member: ts.Node): boolean {
  return (
    !tree.is(member, "MethodDeclaration", "Constructor") &&
    !syntax.isPrivateName(tree, member) &&
    !syntax.hasModifier(tree, member, "StaticKeyword", "PrivateKeyword", "ProtectedKeyword")
  );
}
