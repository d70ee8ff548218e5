// Finds the class behind a name, and the members that it guards, in other files too where there is a checker.
import type ts from "typescript";
import { detect } from "../../detect/uses.js";
import { constInitialiser, resolve } from "../../tree/scope.js";
import * as syntax from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import type { Checker } from "../../tree/type-info.js";

export interface LocatedClass {
  tree: Tree;
  owner: syntax.ClassNode;
}

export function classBehind(checker: Checker | undefined, tree: Tree, name: ts.Node): LocatedClass | undefined {
  const node = syntax.unwrap(tree, constInitialiser(tree, name) ?? name);
  if (syntax.isClass(tree, node)) return { tree, owner: node };
  const local = tree.is(node, "Identifier") ? resolve(tree, node) : undefined;
  if (syntax.isClass(tree, local)) return { tree, owner: local };
  const found = checker?.declarationsOf(node).find((each) => syntax.isClass(each.tree, each.node));
  // A declaration file shows no decorators.
  if (!found || found.tree.file.isDeclarationFile) return undefined;
  return { tree: found.tree, owner: found.node as syntax.ClassNode };
}

/** A class, then each base class that can be found. */
export function lineageOf(checker: Checker | undefined, first: LocatedClass | undefined): LocatedClass[] {
  const lineage: LocatedClass[] = [];
  for (let next = first; next && !lineage.some(({ owner }) => owner === next!.owner);) {
    lineage.push(next);
    const base = syntax.baseOf(next.tree, next.owner);
    next = base && classBehind(checker, next.tree, base.expression);
  }
  return lineage;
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
