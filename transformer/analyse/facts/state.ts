// What the runtime is told of a class's state. runtime/data/facts.ts says what each fact means.
import type ts from "typescript";
import { hasModifier, isPrivateName } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import { changes, type AnalysedClass, type Rule } from "../model.js";
import { hiddenIn, instanceMembersOf, undecoratedMembersOf } from "./members.js";
import { hasSelfBound, hasSetter, privatesOf } from "./private-state.js";
import { readsIn } from "./reads.js";
import { settersIn } from "./setters.js";

/** A fact that could not matter to the class is empty. */
export interface StateFacts {
  hidden: string[];
  bounds: Map<string, string[]>;
  reads: Map<string, string[]>;
  stores: Map<string, string>;
  writes: Map<string, string[]>;
  /** The declarations of the members. */
  privates: ts.Node[];
  /** A private name that tells an instance from a proxy of it. */
  brand: string | undefined;
}

/** `rules` are those in the table. */
export function stateFactsOf(tree: Tree, owner: AnalysedClass, rules: Rule[]): StateFacts {
  const { bounds, reads, code } = readsIn(tree, owner, rules);
  const changing = rules.flatMap(({ min, max }) =>
    [min, max].flatMap((bound) => (changes(bound) && "node" in bound ? bound.node : [])),
  );
  const { stores, writes } = settersIn(tree, owner, [...changing, ...code]);
  if (changing.length > 0 || hasSetter(tree, owner.node)) {
    // At run time, an `accessor` without a rule in the table looks like a hand-written getter and setter.
    for (const [name, node] of undecoratedMembersOf(tree, owner)) {
      const isUnlisted = !name.startsWith("#") && !rules.some(({ site }) => site.node === node);
      if (isUnlisted && hasModifier(tree, node, "AccessorKeyword")) stores.set(name, name);
    }
  }

  const hidden = hiddenIn(tree, owner.node, [...bounds.values(), ...reads.values()].flat());
  const privates = privatesOf(tree, owner);
  const needsBrand = hasSelfBound(owner) || rules.some(({ site }) => site.form === "setter");
  const privateMember = instanceMembersOf(tree, owner.node).find(([, node]) => isPrivateName(tree, node));
  return {
    hidden,
    bounds,
    reads,
    stores,
    writes,
    privates,
    brand: privates.length === 0 && needsBrand ? privateMember?.[0] : undefined,
  };
}
