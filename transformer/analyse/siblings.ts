// Bounds that read other members.
import { earlyParameterProperty, laterSibling, type Problem } from "../diagnostics/catalogue.js";
import * as syntax from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import { constantOf } from "./constants.js";
import { followUses, usesInBound, type MemberUse } from "./members-used.js";
import type { Context, Rule, Site } from "./model.js";

/** The place of each stored instance property in key order. */
const keyOrder = cached((owner: syntax.ClassNode, tree: Tree): Map<string | undefined, number> => {
  const stored = syntax
    .declarationsOf(tree, owner)
    .filter(
      (each) =>
        tree.is(each, "PropertyDeclaration", "Parameter", "SetAccessor") &&
        !syntax.isStatic(tree, each) &&
        !syntax.isPrivateName(tree, each),
    );
  return new Map(stored.map((each, index) => [syntax.nameOf(tree, each), index]));
});

/** Warns of a bound that reads a member which gets its value later than the guarded one. */
export function warnOfLaterSiblings({ tree, report }: Context, owner: syntax.ClassNode, rule: Rule): void {
  const { site, options } = rule;
  if (options.mode === "validate" || site.isStatic || site.form === "parameter" || site.form === "result") return;
  const uses = [rule.min, rule.max].flatMap((bound) => usesInBound(tree, bound));
  if (uses.length === 0) return;
  const problem =
    (options.written.has("mode") ? undefined : readsLaterKey(tree, owner, site, uses)) ??
    readsUnsetParameter(tree, owner, site, uses);
  if (problem) report(problem);
}

function readsLaterKey(tree: Tree, owner: syntax.ClassNode, site: Site, uses: MemberUse[]): Problem | undefined {
  const order = keyOrder(owner, tree);
  const later = uses.find(({ name }) => name && (order.get(name) ?? -1) > (order.get(site.member) ?? Infinity));
  return later && laterSibling(later.node, site.member, later.name!);
}

/** Where the engine defines fields, their initialisers run before any parameter property is set. */
function readsUnsetParameter(tree: Tree, owner: syntax.ClassNode, site: Site, uses: MemberUse[]): Problem | undefined {
  const isParameter = site.form === "parameterProperty";
  const constant = site.initialiser && constantOf(tree, site.initialiser);
  // A missing value is stored without a look at the bounds.
  if (!isParameter && (!site.initialiser || (constant && constant.value == null))) return undefined;
  const unset = (syntax.constructorOf(tree, owner)?.parameters ?? [])
    .filter((each) => syntax.isParameterProperty(tree, each) && (!isParameter || each.pos > site.node.pos))
    .map((each) => syntax.nameOf(tree, each));
  if (unset.length === 0) return undefined;

  for (const use of uses) {
    const read = followUses(tree, owner, "instance", [use]).find(({ name }) => unset.includes(name));
    if (read) return earlyParameterProperty(use.node, site.member, read.name!, isParameter);
  }
  return undefined;
}
