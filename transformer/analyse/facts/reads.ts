// What each bound reads of the instance, and what the getters and methods behind those names read in turn.
import type ts from "typescript";
import { ANYTHING } from "../../../runtime/data/facts.js";
import { isPrivateName } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import { codeOf, followUses, usesInBound, usesOfThis, type MemberUse } from "../members-used.js";
import { readsSelf, type AnalysedClass, type Rule } from "../model.js";
import { holdsFunction, instanceMembersOf, undecoratedMembersOf } from "./members.js";

export interface Reads {
  bounds: Map<string, string[]>;
  reads: Map<string, string[]>;
  /** The getters and methods in `reads`. */
  code: ts.Node[];
}

export function readsIn(tree: Tree, owner: AnalysedClass, rules: Rule[]): Reads {
  const members = instanceMembersOf(tree, owner.node);
  const readers = new Map([
    ...undecoratedMembersOf(tree, owner).filter(([, node]) => codeOf(tree, node)),
    ...members.filter(([, node]) => holdsFunction(tree, node)),
  ]);
  // A subclass can override any other, so the runtime follows those, by `reads`.
  const privateReaders = new Set([...readers.values()].filter((node) => isPrivateName(tree, node)));

  function namesIn(code: ts.Node, uses: MemberUse[]): string[] {
    // Where the instance goes by another name, any private name may be its own.
    const mentioned = uses.some(({ name }) => name === undefined) ? privateNamesIn(tree, code) : [];
    const unsure = members.flatMap(([name, node]) => (mentioned.includes(name) ? { name, node } : []));
    const all = followUses(tree, owner.node, "instance", [...uses, ...unsure], (node) => privateReaders.has(node));
    return [...new Set(all.map(({ name }) => name ?? ANYTHING))];
  }

  const found: Reads = { bounds: new Map(), reads: new Map(), code: [] };
  for (const { site, min, max } of rules.filter(readsSelf)) {
    const names = [min, max].flatMap((bound) =>
      bound.form === "function" ? namesIn(bound.node, usesInBound(tree, bound)) : [],
    );
    found.bounds.set(site.member, [...new Set(names)]);
  }
  const reached = new Set([...found.bounds.values()].flat());
  for (const name of reached) {
    const reader = readers.get(name);
    if (!reader || privateReaders.has(reader)) continue;
    const code = codeOf(tree, reader)!;
    const names = namesIn(code, usesOfThis(tree, code));
    found.code.push(code);
    found.reads.set(name, names);
    for (const next of names) reached.add(next);
  }
  return found;
}

function privateNamesIn(tree: Tree, code: ts.Node): string[] {
  const isDecorator = (node: ts.Node): boolean => tree.is(node, "Decorator");
  const mentions = tree.find(code, (node) => tree.is(node, "PrivateIdentifier"), isDecorator);
  return (mentions as ts.PrivateIdentifier[]).map(({ text }) => text);
}
