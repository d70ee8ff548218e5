// A class's table lists the private and protected members that request data must not stand in for. It is made from
// one file, so it misses those of a base class or a subclass elsewhere, unless that has a table of its own.
import { ownHiddenNames } from "../analyse/facts/members.js";
import { hasTable } from "../analyse/facts/private-state.js";
import type { Analysis } from "../analyse/file.js";
import { guardedBy } from "../analyse/guarded-members.js";
import { ancestorsOf } from "../analyse/lineage.js";
import { followUses, usesInBound } from "../analyse/members-used.js";
import type { Context, Rule } from "../analyse/model.js";
import { overrideReadsHiddenState, unlistedHiddenState } from "../diagnostics/catalogue.js";
import * as syntax from "../tree/syntax.js";
import { inheritedDeclarations } from "../tree/type-info.js";

export function warnOfUnlistedState({ tree, checker, report }: Context, owner: syntax.ClassNode, rule: Rule): void {
  if (!checker || !rule.isListed || !syntax.baseOf(tree, owner)) return;
  const isUnlisted = (name: string | undefined): boolean => {
    if (!name || syntax.declarationsOf(tree, owner).some((each) => syntax.nameOf(tree, each) === name)) return false;
    const hidden = inheritedDeclarations(checker, tree, owner, name, false).find((each) =>
      syntax.isHiddenState(each.tree, each.node),
    );
    if (!hidden || hidden.tree.file.fileName === tree.file.fileName) return false;
    return !ancestorsOf({ tree, checker, node: owner }).some(
      (each) => each.tree === hidden.tree && guardedBy(each).some(({ isListed }) => isListed),
    );
  };
  for (const use of [rule.min, rule.max].flatMap((bound) => usesInBound(tree, bound))) {
    const read = followUses(tree, owner, "instance", [use]).find(({ name }) => isUnlisted(name));
    if (read) return report(unlistedHiddenState(use.node, rule.site.member, read.name!));
  }
}

/** Warns where a subclass overrides what an inherited bound calls, and reads state that no table lists. */
export function warnOfOverrides(context: Context, { classes, related, refused }: Analysis): void {
  const { tree, checker } = context;
  if (!checker) return;
  const listing = [...classes.filter(hasTable), ...related.filter(({ hidden }) => hidden.length > 0)];
  const exempt = new Set([...listing, ...refused].map(({ node }) => node));
  for (const node of syntax.classesIn(tree)) {
    if (!exempt.has(node) && syntax.baseOf(tree, node)) warnOfOverride(context, node);
  }
}

function warnOfOverride({ tree, checker, report }: Context, owner: syntax.ClassNode): void {
  const hidden = ownHiddenNames(tree, owner);
  if (hidden.length === 0) return;
  const readers = owner.members.flatMap((member) => {
    const name = syntax.nameOf(tree, member);
    if (name === undefined || syntax.isStatic(tree, member)) return [];
    const [, ...uses] = followUses(tree, owner, "instance", [{ name, node: member }]);
    const state = uses.find((use) => use.name !== undefined && hidden.includes(use.name))?.name;
    return state === undefined ? [] : [{ at: member.name!, name, state }];
  });
  if (readers.length === 0) return;

  const inherited = ancestorsOf({ tree, checker, node: owner }).flatMap(guardedBy);
  for (const { at, name, state } of readers) {
    const guarded = inherited.find(({ calls }) => calls.includes(name));
    if (guarded) report(overrideReadsHiddenState(at, guarded.name, state));
  }
}
