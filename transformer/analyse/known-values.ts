// Judges constant bounds and initialisers at build time, with the runtime's own statement of the rule.
import type ts from "typescript";
import { leaveNothing } from "../../runtime/rules/bounds.js";
import { gridOf } from "../../runtime/rules/grid.js";
import { nearestTo, failureReason } from "../../runtime/rules/judge.js";
import { quote } from "../../runtime/rules/messages.js";
import type { Rule as RuntimeRule } from "../../runtime/rules/rule.js";
import * as problems from "../diagnostics/catalogue.js";
import { unwrap } from "../tree/syntax.js";
import { constantOf } from "./constants.js";
import { dateOf } from "./dates.js";
import { subjectOf, type Bound, type Context, type Literal, type Rule } from "./model.js";

type Draft = Pick<Rule, "site" | "min" | "max" | "options" | "kind">;

function known(bound: Bound): Literal | Date | null {
  return bound.form === "literal" ? bound.value : bound.form === "value" ? (bound.date ?? null) : null;
}

export function asRuntimeRule({ site, options, kind }: Draft): RuntimeRule {
  const grid = options.step ? gridOf(options.step, options.integer) : undefined;
  return { ...options, grid, kind, member: site.member, path: site.member };
}

export function checkKnownBounds({ report }: Context, rule: Draft): void {
  const { options } = rule;
  const exclusive = (["exclusiveMin", "exclusiveMax"] as const).find((flag) => options[flag]);
  if (exclusive && options.mode === "clamp")
    report(problems.exclusiveClamp(options.written.get(exclusive)!, exclusive));
  const otherKind = options.written.has("compare") ? "values with compare" : isCounted(rule) ? "" : `a ${rule.kind}`;
  if (options.step && otherKind)
    return report(problems.integerOfOtherKind(options.written.get("step")!, otherKind, "step"));

  const [min, max] = [known(rule.min), known(rule.max)];
  if (min === null || max === null || !("node" in rule.max) || options.written.has("compare")) return;
  if (min > max) report(problems.boundsCross(rule.max.node, quote(min), quote(max)));
  else if (leaveNothing(asRuntimeRule(rule), min, max))
    report(problems.boundsLeaveNothing(rule.max.node, quote(min), quote(max)));
}

function isCounted({ kind }: Draft): boolean {
  return kind !== "string" && kind !== "Date";
}

/** Reports a constant initialiser that is out of range. True if it is sure to be in range. */
export function checkInitialiser(context: Context, rule: Draft): boolean {
  const { site, options } = rule;
  // Another decorator may change the value before it arrives.
  const mayChange = "otherDecorators" in site && site.otherDecorators.length > 0;
  if (!site.initialiser || mayChange || options.written.has("compare")) return false;
  const initialiser = unwrap(context.tree, site.initialiser);
  const isList = options.each && context.tree.is(initialiser, "ArrayLiteralExpression");
  const values = isList ? (initialiser as ts.ArrayLiteralExpression).elements : [initialiser];
  const verdicts = values.map((value) => checkValue(context, rule, value));
  return verdicts.every(Boolean) && [rule.min, rule.max].every(({ form }) => form === "open" || form === "literal");
}

function checkValue({ tree, report }: Context, rule: Draft, node: ts.Node): boolean {
  const date = dateOf(tree, node);
  const constant = date ? { value: date } : constantOf(tree, node);
  if (!constant) return false;
  const { value } = constant;
  const [runtimeRule, min, max] = [asRuntimeRule(rule), known(rule.min), known(rule.max)];
  const reason = failureReason(runtimeRule, value, min, max);
  if (!reason) return true;

  const { mode } = rule.options;
  const nearest = mode === "clamp" ? nearestTo(runtimeRule, reason, value, min, max) : undefined;
  if (nearest !== undefined)
    report(problems.initialiserClamped(node, subjectOf(rule.site), quote(value), quote(nearest)));
  else if (mode === "clamp" || mode === "throw")
    report(problems.initialiserRefused(node, subjectOf(rule.site), quote(value)));
  return false;
}
