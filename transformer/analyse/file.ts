// Turns each decorator of a file into a rule or a problem. A class with an error is refused whole.
import type ts from "typescript";
import type { Detected, Use } from "../detect/uses.js";
import { duplicateRange, type Problem } from "../diagnostics/catalogue.js";
import { classesIn, isClass, isParameterProperty, type ClassNode } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import type { Checker } from "../tree/type-info.js";
import { relatedClassesIn, type RelatedClass } from "./facts/private-state.js";
import { hasUnknownOptions, subjectOf, type AnalysedClass, type Context, type Nested, type Rule } from "./model.js";
import { analyseNested } from "./nested.js";
import { checkWrappable } from "./placement.js";
import { analyseRule } from "./rule.js";
import { findSite } from "./sites.js";

export interface RefusedClass {
  node: ClassNode;
  error: Problem;
}

export interface Analysis {
  classes: AnalysedClass[];
  refused: RefusedClass[];
  /** Those without a table whose private state matters to a base class's or a subclass's. */
  related: RelatedClass[];
  problems: Problem[];
}

/** `lint` adds its problems for each class, in time for an error to refuse it. */
export function analyseFile(
  tree: Tree,
  checker: Checker | undefined,
  detected: Detected,
  lint: (context: Context, owner: AnalysedClass) => void,
): Analysis {
  const analysis: Analysis = { classes: [], refused: [], related: [], problems: [...detected.problems] };
  const context: Context = { tree, checker, report: (problem) => void analysis.problems.push(problem) };
  const allUses = [...detected.uses, ...detected.nested];
  const ours = new Set(allUses.map((use) => use.decorator));
  const usesByClass = groupByClass(tree, allUses);
  for (const use of usesByClass.get(undefined) ?? []) findSite(context, use, ours);

  const accepted: AnalysedClass[] = [];
  for (const node of classesIn(tree)) {
    const reportedBefore = analysis.problems.length;
    const owner = analyseClass(context, node, usesByClass.get(node) ?? [], ours);
    lint(context, owner);
    const error = analysis.problems.slice(reportedBefore).find((problem) => problem.severity === "error");
    if (error) analysis.refused.push({ node, error });
    else accepted.push(owner);
  }
  analysis.classes = accepted.filter(({ node }) => usesByClass.has(node));
  analysis.related = relatedClassesIn(tree, accepted);
  return analysis;
}

function groupByClass(tree: Tree, uses: Use[]): Map<ts.Node | undefined, Use[]> {
  const groups = new Map<ts.Node | undefined, Use[]>();
  for (const use of uses) {
    const owner = tree.closest(use.decorator, (ancestor) => isClass(tree, ancestor));
    const group = groups.get(owner);
    if (group) group.push(use);
    else groups.set(owner, [use]);
  }
  return groups;
}

function analyseClass(context: Context, owner: ClassNode, uses: Use[], ours: ReadonlySet<ts.Node>): AnalysedClass {
  const { tree, report } = context;
  const [withRange, withNested] = [new Set<ts.Node>(), new Set<ts.Node>()];
  const rules: Rule[] = [];
  const nested: Nested[] = [];
  for (const use of uses) {
    const site = findSite(context, use, ours);
    if (!site) continue;
    const taken = use.form === "Range.nested" ? withNested : withRange;
    if (taken.has(site.node)) report(duplicateRange(use.decorator, subjectOf(site)));
    taken.add(site.node);
    if (use.form === "Range.nested") nested.push(...present(analyseNested(context, use, site)));
    else rules.push(...present(analyseRule(context, owner, use, site)));
  }
  for (const rule of rules) {
    const other = nested.find(({ node }) => node === rule.site.node)?.use.decorator;
    // Only a range of lengths can stand beside `@Range.nested`.
    if (other && !rule.options.length && !hasUnknownOptions(rule)) report(duplicateRange(other, subjectOf(rule.site)));
  }
  if (rules.length > 0) checkWrappable(context, owner);
  // Parameter properties come first on an instance, wherever the constructor stands.
  const rank = ({ site }: Rule): number => (isParameterProperty(tree, site.node) ? 0 : 1);
  rules.sort((a, b) => rank(a) - rank(b) || a.site.node.pos - b.site.node.pos);
  return { node: owner, rules, nested };
}

function present<Value>(value: Value | undefined): Value[] {
  return value ? [value] : [];
}
