// Looks up a class's ancestry for the rule of one property.
import type ts from "typescript";
import { definitionOf, inReferencedSource, isInReferencedProject, type Place } from "../tree/definitions.js";
import { baseOf, classNameOf, isClass, type ClassNode } from "../tree/syntax.js";
import { inheritedDeclarations } from "../tree/type-info.js";
import { guardedIn, ownerOf, ownGuard, type Key } from "../analyse/guarded-members.js";
import { classesReturnedBy, functionBehind, mixinAt } from "./mixins.js";

export interface InheritedGuard {
  /** The class that has the rule. */
  owner: Place;
  hasSetter: boolean;
  /** False if the way there leads through a function that may be no mixin. */
  isSure: boolean;
}

/** `"ask types"` is for an expression whose text does not show what class it is. */
type Answer = InheritedGuard | "ask types" | undefined;

export function nameOfOwner({ owner }: InheritedGuard): string {
  return classNameOf(owner.tree, owner.node as ClassNode) ?? "its base class";
}

/** The nearest rule above a class. */
export function guardAbove(
  derived: Place,
  key: Key,
  seen = new Set<ts.Node>([derived.node]),
): InheritedGuard | undefined {
  const { tree, checker } = derived;
  const owner = derived.node as ClassNode;
  const base = baseOf(tree, owner);
  const answer = base && search({ ...derived, node: base.expression }, key, seen);
  if (answer !== "ask types") return answer;

  for (const found of checker ? inheritedDeclarations(checker, tree, owner, key.name, key.isStatic) : []) {
    const place = { ...found, checker };
    if (found.tree.file.isDeclarationFile && !isInReferencedProject(place)) continue;
    const declaring = ownerOf(found.tree, found.node);
    const guard = declaring ? inClass({ ...place, node: declaring }, key, seen) : inReferencedMixin(place, key);
    if (guard) return guard;
  }
  return undefined;
}

/** The nearest rule in the class that an expression gives, or above it. */
export function guardBehind(expression: Place, key: Key): InheritedGuard | undefined {
  const answer = search(expression, key, new Set());
  return answer === "ask types" ? undefined : answer;
}

function inClass(place: Place, key: Key, seen: Set<ts.Node>): InheritedGuard | undefined {
  if (seen.has(place.node)) return undefined;
  seen.add(place.node);
  const owner = place.tree.file.isDeclarationFile ? inReferencedSource(place) : place;
  if (!owner) return undefined;
  const own = ownGuard(owner.tree, owner.checker, owner.node, key);
  return own ? { owner, hasSetter: own.hasSetter, isSure: true } : guardAbove(place, key, seen);
}

function search(expression: Place, key: Key, seen: Set<ts.Node>): Answer {
  const place = definitionOf(expression);
  const { tree, node } = place;
  if (isClass(tree, node)) return inClass(place, key, seen);
  if (seen.has(node)) return undefined;
  if (!tree.is(node, "CallExpression")) {
    // A declaration file gives `const Base = class {}` only a type.
    const source = tree.is(node, "VariableDeclaration") ? inReferencedSource(place) : undefined;
    return (source && search(source, key, seen)) ?? "ask types";
  }
  seen.add(node);

  const callee = functionBehind({ ...place, node: node.expression });
  const mixins = node.arguments.map((_, index) => mixinAt(place, index));
  for (const made of [...(callee ? classesReturnedBy(callee) : []), ...mixins.flatMap((each) => each?.layers ?? [])]) {
    const guard = inClass(made, key, seen);
    if (guard) return guard;
  }
  let answer: Answer = "ask types";
  for (const [index, argument] of node.arguments.entries()) {
    const guard = search({ ...place, node: argument }, key, seen);
    if (typeof guard !== "object") continue;
    const mixin = mixins[index];
    if (mixin) return { ...guard, isSure: guard.isSure && mixin.isSure };
    // The type of `PickType(Base)` has the very properties of Base, though nothing is inherited.
    answer = undefined;
  }
  return answer;
}

/** A declaration file spells out the type that a mixin returns, with no trace of the class that it came from. */
function inReferencedMixin({ tree, node, checker }: Place, key: Key): InheritedGuard | undefined {
  const isInstanceType = tree.closest(node, (each) => tree.hasKind(each, "ConstructSignature", "ConstructorType"));
  if (!tree.file.isDeclarationFile || !isInstanceType) return undefined;
  for (const source of checker!.referencedSources!().values()) {
    if (!source.text.includes(key.name)) continue;
    const home = source.tree();
    for (const owner of guardedIn(home, undefined).keys()) {
      const own = home.parent(owner) === home.file ? undefined : ownGuard(home, undefined, owner, key);
      if (own)
        return { owner: { tree: home, node: owner, checker: undefined }, hasSetter: own.hasSetter, isSure: false };
    }
  }
  return undefined;
}
