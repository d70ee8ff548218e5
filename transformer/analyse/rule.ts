// One decorator in, one rule out, unless there is an error to report.
import type ts from "typescript";
import type { Use } from "../detect/uses.js";
import { validateUncovered } from "../diagnostics/catalogue.js";
import { classNameOf, hasModifier, isPrivateName, type ClassNode } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { readArguments } from "./arguments.js";
import { rangeCallBehind } from "./defined-range.js";
import { decideKind } from "./kind.js";
import { checkInitialiser, checkKnownBounds, checkOptions } from "./known-values.js";
import { isProperty, type Context, type Rule, type Site } from "./model.js";
import { checkOtherDecorators } from "./other-decorators.js";
import { checkSelfExists, placeEvaluation } from "./placement.js";
import { warnOfLaterSiblings } from "./siblings.js";

export function analyseRule(outer: Context, owner: ClassNode, use: Use, site: Site): Rule | undefined {
  // Each step trusts the ones before it, and one mistake should give one error.
  let failed = false;
  const context: Context = {
    ...outer,
    report(problem) {
      failed ||= problem.severity === "error";
      outer.report({ ...problem, node: placeToShow(outer.tree, use, problem.node) });
    },
  };
  const { tree } = context;

  const given = readArguments(context, use);
  if (!given || failed) return undefined;
  const draft = { use, site, ...given, ...decideKind(context, { use, site, ...given }) };
  if (!failed) checkOptions(context, draft);
  if (!failed) checkKnownBounds(context, draft);
  if (failed) return undefined;

  const uncovered = whyUnlisted(tree, site);
  const rule: Rule = {
    ...draft,
    path: pathOf(classNameOf(tree, owner), site),
    isListed: !uncovered,
    startsInRange: checkInitialiser(context, draft),
    evaluatedInside: placeEvaluation(context, owner, draft),
  };
  if (uncovered && rule.options.mode === "validate")
    context.report(validateUncovered(rule.options.written.get("mode") as ts.Node, uncovered));
  checkSelfExists(context, owner, rule);
  checkOtherDecorators(context, owner, rule);
  warnOfLaterSiblings(context, owner, rule);
  return failed ? undefined : rule;
}

/** A fault in a defined range is shown where the range is used, as it may be fine elsewhere. */
function placeToShow(tree: Tree, use: Use, node: ts.Node): ts.Node {
  const range = use.arguments?.[use.form === "Range.param" ? 1 : 0];
  const call = range && rangeCallBehind({ tree, node: range, checker: undefined })?.node;
  const holds = (outer: ts.Node): boolean => outer.pos <= node.pos && node.end <= outer.end;
  return call && holds(call) && !holds(range) ? range : node;
}

export function whyUnlisted(tree: Tree, site: Site): string | undefined {
  if (!isProperty(site)) return `this ${site.form}`;
  if (site.isStatic) return "a static member";
  const isHidden = isPrivateName(tree, site.node) || hasModifier(tree, site.node, "PrivateKeyword", "ProtectedKeyword");
  return isHidden ? "a private or protected member" : undefined;
}

function pathOf(className: string | undefined, site: Site): string {
  const member = className === undefined ? site.member : `${className}.${site.member}`;
  if (site.form === "parameter") return `${member}(${site.variable})`;
  return site.form === "result" ? `${member} result` : member;
}
