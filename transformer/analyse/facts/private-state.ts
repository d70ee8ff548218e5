// Which classes hand their #private fields to the runtime, which puts them back after a failed `assign`, or after a
// bound has run a getter that fills a cache. And which classes without a range must tell of their private state.
import type ts from "typescript";
import { importBehind, rootOf } from "../../detect/imports.js";
import * as syntax from "../../tree/syntax.js";
import { cached, type Tree } from "../../tree/tree.js";
import { ancestorsOf } from "../lineage.js";
import { readsSelf, usesIn, type AnalysedClass } from "../model.js";
import { runeOfMember } from "../runes.js";
import { hiddenIn, instanceMembersOf, ownHiddenNames } from "./members.js";

/** A class without a table of its own, above or below one that has a table. */
export interface RelatedClass {
  node: syntax.ClassNode;
  hidden: string[];
  privates: ts.Node[];
}

export function hasTable({ rules, nested }: AnalysedClass): boolean {
  return nested.length > 0 || rules.some(({ isListed }) => isListed);
}

export function hasSetter(tree: Tree, owner: syntax.ClassNode): boolean {
  return hasPublic(tree, owner, "SetAccessor");
}

function hasPublic(tree: Tree, owner: syntax.ClassNode, kind: "GetAccessor" | "SetAccessor"): boolean {
  return instanceMembersOf(tree, owner).some(
    ([, node]) => tree.is(node, kind) && node.body !== undefined && !syntax.isPrivateName(tree, node),
  );
}

export function hasSelfBound({ rules }: AnalysedClass): boolean {
  return rules.some((rule) => rule.isListed && readsSelf(rule));
}

/** The members of a class with a table whose values the runtime must be able to put back. */
export function privatesOf(tree: Tree, owner: AnalysedClass): ts.Node[] {
  const { node } = owner;
  const fields = privateFieldsOf(tree, owner);
  if (fields.length === 0 || hasSetter(tree, node) || hasSelfBound(owner)) return fields;
  // Another class's bound or setter may run this one's code: a child's getter, or an inherited method.
  const isRunByOthers =
    hasPublic(tree, node, "GetAccessor") || syntax.baseOf(tree, node) !== undefined || extendedIn(tree).has(node);
  return isRunByOthers && fields.some((field) => syntax.isPrivateName(tree, field)) ? fields : [];
}

/** The members that are kept in a #private field which can be read and written without running any code. */
function privateFieldsOf(tree: Tree, { node: owner, rules }: AnalysedClass): ts.Node[] {
  const sites = new Map(rules.map(({ site }) => [site.node, site]));
  return instanceMembersOf(tree, owner).flatMap(([name, node]) => {
    if (!tree.is(node, "PropertyDeclaration")) return [];
    const site = sites.get(node);
    const isField = !syntax.hasModifier(tree, node, "AccessorKeyword");
    const isPrivate = syntax.isPrivateName(tree, node) && (isField || syntax.decoratorsOf(tree, node).length === 0);
    const hasOurSlot = site?.form === "accessor" && site.otherDecorators.length === 0;
    // Writing Svelte's state runs effects.
    return (isPrivate || hasOurSlot) && !runeOfMember(tree, owner, name, node.initializer) ? node : [];
  });
}

const ancestorsInFile = cached((node: ts.Node, tree: Tree): ts.Node[] =>
  ancestorsOf({ tree, node, checker: undefined }).map((each) => each.node),
);

const extendedIn = cached(
  (tree: Tree) => new Set(syntax.classesIn(tree).flatMap((node) => ancestorsInFile(node, tree))),
);

/** `classes` are all of a file that have no error, with or without a decorator. */
export function relatedClassesIn(tree: Tree, classes: AnalysedClass[]): RelatedClass[] {
  const tables = new Map(classes.filter(hasTable).map((each) => [each.node as ts.Node, each]));
  if (tables.size === 0) return [];
  // Under CommonJS the runtime is there only below our import.
  const [first] = usesIn(classes.find((each) => usesIn(each).length > 0)!);
  const start = (importBehind(tree, rootOf(tree, first.reference))?.statement ?? first.decorator).pos;

  return classes.flatMap((owner) => {
    const { node } = owner;
    if (hasTable(owner) || syntax.hasModifier(tree, node, "DeclareKeyword")) return [];
    const above = ancestorsInFile(node, tree).flatMap((each) => tables.get(each) ?? []);
    const below =
      extendedIn(tree).has(node) && node.pos > start
        ? [...tables.values()].filter((each) => ancestorsInFile(each.node, tree).includes(node))
        : [];
    const family = [...above, ...below];
    if (family.length === 0) return [];

    // By overriding a method, a subclass can lead an inherited bound to its own private state.
    const showsHidden = above.some(hasSelfBound) && ownHiddenNames(tree, node).length > 0;
    const runsCode =
      hasSetter(tree, node) ||
      hasPublic(tree, node, "GetAccessor") ||
      family.some((each) => hasSelfBound(each) || hasSetter(tree, each.node));
    const hidden = showsHidden ? hiddenIn(tree, node) : [];
    const privates = runsCode ? privateFieldsOf(tree, owner) : [];
    return hidden.length + privates.length > 0 ? { node, hidden, privates } : [];
  });
}
