// A class's table lists the private and protected members that request data must not stand in for. It is made from
// one file, so it misses those of a base class elsewhere, unless that has a table of its own.
import { unlistedHiddenState } from "../diagnostics/catalogue.js";
import { ancestorsOf } from "../tree/definitions.js";
import * as syntax from "../tree/syntax.js";
import { inheritedDeclarations } from "../tree/type-info.js";
import { guardedBy } from "../analyse/guarded-members.js";
import { followUses, usesInBound } from "../analyse/members-used.js";
import type { Context, Rule } from "../analyse/model.js";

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
