// What each bound reads of the instance, and what the getters and methods behind those names read in turn.
import type ts from "typescript";
import { ANYTHING } from "../../../runtime/data/facts.js";
import { nameOf } from "../../tree/syntax.js";
import type { ClassContext, NamedRule } from "../context.js";
import { codeOf, holdsFunction, instanceMembersOf } from "./members.js";
import { touchesIn } from "./touches.js";

export interface Reads {
  bounds: Map<string, string[]>;
  reads: Map<string, string[]>;
  /** The functions that were followed. */
  code: ts.Node[];
}

export function readsIn(context: ClassContext, rules: NamedRule[]): Reads {
  const { tree } = context;
  const readers = new Map<string, ts.Node>([
    ...codeOf(context, (node) => tree.is(node, "GetAccessor", "MethodDeclaration")),
    ...instanceMembersOf(tree, context.owner.node).filter(([, node]) => holdsFunction(tree, node)),
  ]);
  const found: Reads = { bounds: new Map(), reads: new Map(), code: [] };

  /** A subclass can override a getter or a method, so only the private ones are followed here. */
  function namesIn(code: ts.Node, self?: ts.ParameterDeclaration): string[] {
    found.code.push(code);
    const names = new Set(touchesIn(tree, code, self).map(({ name }) => name));
    // Where the instance goes by another name, any private name may be its own.
    if (names.has(ANYTHING)) for (const name of privateNamesIn(context, code)) names.add(name);
    for (const name of names) {
      const reader = name.startsWith("#") ? readers.get(name) : undefined;
      if (reader) for (const touch of touchesIn(tree, reader)) names.add(touch.name);
    }
    return [...names];
  }

  for (const { site, min, max } of rules) {
    const names = [min, max].flatMap((bound) => {
      if (bound.form !== "function" || !bound.readsSelf) return [];
      const self = bound.node.parameters.find((parameter) => nameOf(tree, parameter) !== "this");
      const read = namesIn(bound.node, self);
      // Without a parameter, and without `this`, it is `arguments` that holds the instance.
      return [self || read.length > 0 ? read : [ANYTHING]];
    });
    if (names.length > 0) found.bounds.set(site.member, [...new Set(names.flat())]);
  }
  const reached = new Set([...found.bounds.values()].flat());
  for (const name of reached) {
    const reader = name.startsWith("#") ? undefined : readers.get(name);
    if (!reader) continue;
    found.reads.set(name, namesIn(reader));
    for (const next of found.reads.get(name)!) reached.add(next);
  }
  return found;
}

function privateNamesIn({ tree, owner }: ClassContext, code: ts.Node): string[] {
  const isDecorator = (node: ts.Node): boolean => tree.is(node, "Decorator");
  const mentions = tree.find(code, (node) => tree.is(node, "PrivateIdentifier"), isDecorator) as ts.PrivateIdentifier[];
  return instanceMembersOf(tree, owner.node).flatMap(([name]) =>
    mentions.some(({ text }) => text === name) ? name : [],
  );
}
