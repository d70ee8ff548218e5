// A subclass with no table of its own can still lead an inherited bound to its private state, by overriding a method.
// In the bound's own file it is given a table. Elsewhere the emitted code cannot know of the bound, so it gets a warning.
import type ts from "typescript";
import { overrideReadsHiddenState } from "../diagnostics/catalogue.js";
import { ancestorsOf } from "../tree/definitions.js";
import * as syntax from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { keyOf } from "./constants.js";
import { guardedBy } from "./guarded-members.js";
import { followUses } from "./members-used.js";
import { readsSelf, type AnalysedClass, type Context } from "./model.js";

/** The classes that need a table only to tell of their private state. */
export function findHeirs(context: Context, all: syntax.ClassNode[], classes: AnalysedClass[]): syntax.ClassNode[] {
  const { tree } = context;
  const nodesOf = (test: (each: AnalysedClass) => boolean): Set<ts.Node> =>
    new Set(classes.filter(test).map(({ node }) => node));
  const withTable = nodesOf(({ rules, nested }) => nested.length > 0 || rules.some(({ isListed }) => isListed));
  const reading = nodesOf(({ rules }) => rules.some((rule) => rule.isListed && readsSelf(rule)));

  return all.filter((node) => {
    if (withTable.has(node) || !syntax.baseOf(tree, node) || syntax.hasModifier(tree, node, "DeclareKeyword"))
      return false;
    const hidden = hiddenNamesOf(tree, node);
    if (hidden.length === 0) return false;
    if (ancestorsOf({ tree, node, checker: undefined }).some((each) => reading.has(each.node))) return true;
    warnOfOverride(context, node, hidden);
    return false;
  });
}

function hiddenNamesOf(tree: Tree, owner: syntax.ClassNode): string[] {
  return syntax
    .declarationsOf(tree, owner)
    .filter((each) => syntax.isHiddenState(tree, each) && !syntax.isStatic(tree, each))
    .flatMap((each) => keyOf(tree, each) ?? []);
}

function warnOfOverride({ tree, checker, report }: Context, owner: syntax.ClassNode, hidden: string[]): void {
  if (!checker) return;
  const leads = owner.members.flatMap((member) => {
    const name = syntax.nameOf(tree, member);
    if (name === undefined || syntax.isStatic(tree, member)) return [];
    const [, ...uses] = followUses(tree, owner, "instance", [{ name, node: member }]);
    const state = uses.find((use) => use.name !== undefined && hidden.includes(use.name))?.name;
    return state === undefined ? [] : [{ at: member.name!, name, state }];
  });
  if (leads.length === 0) return;

  const inherited = ancestorsOf({ tree, checker, node: owner }).flatMap(guardedBy);
  for (const { at, name, state } of leads) {
    const guarded = inherited.find(({ calls }) => calls.includes(name));
    if (guarded) report(overrideReadsHiddenState(at, guarded.name, state));
  }
}
