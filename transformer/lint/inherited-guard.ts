// Looks up a class's ancestry for the rule of one property.
import type ts from "typescript";
import { inReferencedSource, isInReferencedProject, type Place } from "../tree/definitions.js";
import { classNameOf, isClass, type ClassNode } from "../tree/syntax.js";
import { inheritedDeclarations } from "../tree/type-info.js";
import { guardedIn, ownerOf, ownGuard, type Key } from "../analyse/guarded-members.js";
import { lineageOf } from "../analyse/lineage.js";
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
export function guardAbove(derived: Place, key: Key): InheritedGuard | undefined {
  const lineage = lineageOf(derived);
  lineage.next();
  return known(nearestIn(lineage, key, new Set([derived.node]), derived));
}

/** The nearest rule in the class that an expression gives, or above it. */
export function guardBehind(expression: Place, key: Key, seen = new Set<ts.Node>()): InheritedGuard | undefined {
  return known(nearestIn(lineageOf(expression), key, seen));
}

function known(answer: Answer): InheritedGuard | undefined {
  return answer === "ask types" ? undefined : answer;
}

/** `derived` is the class that extends the first of `lineage`. */
function nearestIn(lineage: Iterable<Place>, key: Key, seen: Set<ts.Node>, derived?: Place): Answer {
  for (const place of lineage) {
    if (seen.has(place.node)) return undefined;
    if (!isClass(place.tree, place.node)) {
      const answer = inExpression(place, key, seen);
      return answer === "ask types" && derived ? byTypes(derived, key, seen) : answer;
    }
    seen.add(place.node);
    const owner = place.tree.file.isDeclarationFile ? inReferencedSource(place) : place;
    if (!owner) return undefined;
    const own = ownGuard(owner.tree, owner.checker, owner.node, key);
    if (own) return { owner, hasSetter: own.hasSetter, isSure: true };
    derived = place;
  }
  return undefined;
}

function byTypes({ tree, checker, node }: Place, key: Key, seen: Set<ts.Node>): InheritedGuard | undefined {
  for (const found of checker ? inheritedDeclarations(checker, tree, node as ClassNode, key.name, key.isStatic) : []) {
    const place = { ...found, checker };
    if (found.tree.file.isDeclarationFile && !isInReferencedProject(place)) continue;
    const declaring = ownerOf(found.tree, found.node);
    const guard = declaring ? guardBehind({ ...place, node: declaring }, key, seen) : inReferencedMixin(place, key);
    if (guard) return guard;
  }
  return undefined;
}

/** For a base that is no class itself, such as the call of a mixin. */
function inExpression(place: Place, key: Key, seen: Set<ts.Node>): Answer {
  const { tree, node } = place;
  if (!tree.is(node, "CallExpression")) {
    // A declaration file gives `const Base = class {}` only a type.
    const source = tree.is(node, "VariableDeclaration") ? inReferencedSource(place) : undefined;
    return (source && guardBehind(source, key, seen)) ?? "ask types";
  }
  seen.add(node);

  const callee = functionBehind({ ...place, node: node.expression });
  const mixins = node.arguments.map((_, index) => mixinAt(place, index));
  for (const made of [...(callee ? classesReturnedBy(callee) : []), ...mixins.flatMap((each) => each?.layers ?? [])]) {
    const guard = guardBehind(made, key, seen);
    if (guard) return guard;
  }
  let answer: Answer = "ask types";
  for (const [index, argument] of node.arguments.entries()) {
    const guard = guardBehind({ ...place, node: argument }, key, seen);
    if (!guard) continue;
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
