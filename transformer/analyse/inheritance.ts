// Finds members that would replace a guard which their class inherits.
import type ts from "typescript";
import { detect } from "../detect/uses.js";
import { overriddenSetter, redeclared } from "../diagnostics/catalogue.js";
import { constInitialiser, resolve } from "../tree/scope.js";
import * as syntax from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import { inheritedDeclarations, type Checker } from "../tree/type-info.js";
import { isProperty, type Context } from "./model.js";
import { findSite } from "./sites.js";

interface LocatedClass {
  tree: Tree;
  owner: syntax.ClassNode;
}

/** For each class of a file, the keys of the properties that it guards. */
const guardedIn = cached((tree: Tree, checker: Checker | undefined): Map<ts.Node, Set<string>> => {
  const guarded = new Map<ts.Node, Set<string>>();
  if (tree.file.isDeclarationFile) return guarded;
  for (const use of detect(tree, checker).uses) {
    const site = findSite({ tree, checker, report: () => {} }, use, new Set());
    if (!site || !isProperty(site) || syntax.isPrivateName(tree, site.node)) continue;
    const owner = ownerOf(tree, site.node)!;
    guarded.set(owner, (guarded.get(owner) ?? new Set<string>()).add(keyOf(site.member, site.isStatic)));
  }
  return guarded;
});

export function guardedNamesIn(tree: Tree, checker: Checker | undefined): string[] {
  return [...guardedIn(tree, checker).values()].flatMap((keys) => [...keys].map((key) => key.slice(1)));
}

function keyOf(name: string, isStatic: boolean): string {
  return (isStatic ? "s" : "i") + name;
}

function ownerOf(tree: Tree, node: ts.Node): syntax.ClassNode | undefined {
  return tree.closest(node, (ancestor) => syntax.isClass(tree, ancestor)) as syntax.ClassNode | undefined;
}

/** `mayBeGuarded` spares the checker the names that no class guards. */
export function checkRedeclarations(
  context: Context,
  owner: syntax.ClassNode,
  mayBeGuarded: (name: string) => boolean,
): void {
  const { tree, checker, report } = context;
  if (!syntax.baseOf(tree, owner)) return;
  for (const member of syntax.declarationsOf(tree, owner)) {
    const name = syntax.nameOf(tree, member);
    if (name === undefined || !mayBeGuarded(name) || !replacesStorage(tree, member, name)) continue;
    const isStatic = syntax.isStatic(tree, member);
    if (guardedIn(tree, checker).get(owner)?.has(keyOf(name, isStatic))) continue;
    const base = guardingBase({ tree, owner }, name, isStatic, checker, new Set([owner]));
    if (!base) continue;
    const problem = tree.is(member, "SetAccessor") ? overriddenSetter : redeclared;
    report(
      problem(
        (member as ts.NamedDeclaration).name!,
        name,
        syntax.classNameOf(base.tree, base.owner) ?? "its base class",
      ),
    );
  }
}

function replacesStorage(tree: Tree, member: ts.Node, name: string): boolean {
  if (syntax.isPrivateName(tree, member) || syntax.hasModifier(tree, member, "DeclareKeyword", "AbstractKeyword"))
    return false;
  if (!tree.is(member, "SetAccessor")) return tree.is(member, "PropertyDeclaration", "Parameter");
  const isSuperMember = (node: ts.Node): boolean =>
    tree.hasKind(node, "SuperKeyword") && [name, undefined].includes(syntax.nameOf(tree, tree.parent(node)!));
  return tree.find(member, isSuperMember).length === 0;
}

function guardingBase(
  derived: LocatedClass,
  name: string,
  isStatic: boolean,
  checker: Checker | undefined,
  seen: Set<ts.Node>,
): LocatedClass | undefined {
  const { tree, owner } = derived;
  const written = syntax.baseOf(tree, owner);
  const bases = written ? classesBehind(tree, written.expression).map((base) => ({ tree, owner: base })) : [];
  for (const found of checker ? inheritedDeclarations(checker, tree, owner, name, isStatic) : []) {
    const base = found.tree.file.isDeclarationFile ? undefined : ownerOf(found.tree, found.node);
    if (base) bases.push({ tree: found.tree, owner: base });
  }
  for (const base of bases) {
    if (seen.has(base.owner)) continue;
    seen.add(base.owner);
    if (guardedIn(base.tree, checker).get(base.owner)?.has(keyOf(name, isStatic))) return base;
    const further = guardingBase(base, name, isStatic, checker, seen);
    if (further) return further;
  }
  return undefined;
}

/** The classes of this file that `extends expression` draws on, through constants and mixin calls. */
function classesBehind(tree: Tree, expression: ts.Node): syntax.ClassNode[] {
  const node = syntax.unwrap(tree, expression);
  if (syntax.isClass(tree, node)) return [node];
  if (tree.is(node, "CallExpression")) {
    return [
      ...classesReturnedBy(tree, node.expression),
      ...node.arguments.flatMap((argument) => classesBehind(tree, argument)),
    ];
  }
  const declaration = tree.is(node, "Identifier") ? resolve(tree, node) : undefined;
  if (syntax.isClass(tree, declaration)) return [declaration];
  const initialiser = constInitialiser(tree, node);
  return initialiser ? classesBehind(tree, initialiser) : [];
}

function classesReturnedBy(tree: Tree, callee: ts.Node): syntax.ClassNode[] {
  const mixin = constInitialiser(tree, callee) ?? (tree.is(callee, "Identifier") ? resolve(tree, callee) : undefined);
  if (!tree.is(mixin, "FunctionDeclaration", "FunctionExpression", "ArrowFunction") || !mixin.body) return [];
  const results = tree.is(mixin.body, "Block")
    ? syntax.returnsIn(tree, mixin.body).map((each) => each.expression)
    : [mixin.body];
  // Calls are not followed from here, as a mixin may call itself.
  return results.flatMap((result) =>
    result && !tree.is(syntax.unwrap(tree, result), "CallExpression") ? classesBehind(tree, result) : [],
  );
}
