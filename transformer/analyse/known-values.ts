// Judges constant bounds and initialisers at build time, with the runtime's own statement of the rule.
import type ts from "typescript";
import { leaveNothing } from "../../runtime/rules/bounds.js";
import { withOptionCode } from "../../runtime/rules/full-rule.js";
import { nearestTo, failureReason } from "../../runtime/rules/judge.js";
import { conflictIn, unclampableOption } from "../../runtime/rules/options.js";
import { quote } from "../../runtime/rules/show.js";
import type { Rule as RuntimeRule } from "../../runtime/rules/rule.js";
import { isOnStep, stepOf } from "../../runtime/rules/steps.js";
import * as problems from "../diagnostics/catalogue.js";
import { unwrap } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { constantOf } from "./constants.js";
import { dateOf } from "./dates.js";
import { isKnown, subjectOf, type Bound, type Context, type Literal, type Rule } from "./model.js";
import { knowsAllOptions, reportUnlessRangeMends } from "./plain-bounds.js";

type Draft = Pick<Rule, "site" | "min" | "max" | "options" | "range" | "kind" | "lengthOf">;

function known(bound: Bound): Literal | Date | null {
  return bound.form === "literal" ? bound.value : bound.form === "value" ? (bound.date ?? null) : null;
}

export function asRuntimeRule({ site, options, kind, lengthOf }: Draft): RuntimeRule {
  return {
    ...withOptionCode({ ...options, kind, lengthOf }),
    mode: options.mode,
    member: site.member,
    path: site.member,
  };
}

/** Reports options that do not go together. */
export function checkOptions(context: Context, rule: Draft): void {
  const { options, kind } = rule;
  const { written } = options;
  const compare = written.has("compare") ? (): number => 0 : undefined;
  const conflict = conflictIn({ ...options, compare }, options.integer || kind === "bigint");
  const unclampable = options.mode === "clamp" && unclampableOption(options);
  if (conflict) {
    const problem = problems.optionsConflict(written.get(conflict[0])!, conflict[1]);
    if (conflict[0] === "stepBase" && !options.step) reportUnlessRangeMends(context, rule, problem);
    else context.report(problem);
  } else if (unclampable) {
    const problem = problems.exclusiveClamp(written.get(unclampable)!, unclampable);
    if (written.has("mode")) context.report(problem);
    else reportUnlessRangeMends(context, rule, problem);
  }
}

export function checkKnownBounds({ report }: Context, rule: Draft): void {
  const { options } = rule;
  const [min, max] = [known(rule.min), known(rule.max)];
  const isEndless = (bound: Bound): boolean => bound.form === "open" || Math.abs(Number(known(bound))) === Infinity;
  if (options.wrap && (isEndless(rule.min) || isEndless(rule.max)))
    return report(
      problems.optionsConflict(options.written.get("wrap")!, "wrap needs two finite bounds. Give both, or remove it"),
    );
  if (options.written.has("compare")) return;

  const runtimeRule = asRuntimeRule(rule);
  if (min !== null && max !== null && "node" in rule.max) {
    const { node } = rule.max;
    if (min > max) return report(problems.boundsCross(node, quote(min), quote(max)));
    if (runtimeRule.wrapping?.boundsError(runtimeRule, min, max))
      return report(problems.wrapOffStep(node, quote(min), quote(max), stepOf(runtimeRule)!));
    if (leaveNothing(runtimeRule, min, max)) return report(problems.boundsLeaveNothing(node, quote(min), quote(max)));
  }
  const countsFromZero = options.step && options.stepBase === undefined && rule.min.form === "literal";
  if (countsFromZero && !isOnStep(runtimeRule, min))
    report(problems.minOffStep(options.written.get("step")!, String(min), options.step!));
}

/** Reports a constant initialiser that is out of range. True if it is sure to be in range. */
export function checkInitialiser(context: Context, rule: Draft): boolean {
  const { site, options } = rule;
  // Another decorator may change the value before it arrives.
  const mayChange = "otherDecorators" in site && site.otherDecorators.length > 0;
  if (!site.initialiser || mayChange || options.written.has("compare")) return false;
  if (!knowsAllOptions(context, rule) && !options.written.has("mode")) return false;
  const initialiser = unwrap(context.tree, site.initialiser);
  const isList = options.each && context.tree.is(initialiser, "ArrayLiteralExpression");
  const values = isList ? (initialiser as ts.ArrayLiteralExpression).elements : [initialiser];
  const verdicts = values.map((value) => checkValue(context, rule, value));
  return verdicts.every(Boolean) && [rule.min, rule.max].every(isKnown);
}

function checkValue({ tree, report }: Context, rule: Draft, node: ts.Node): boolean {
  const constant = literalValueOf(tree, node, rule);
  if (!constant) return false;
  const { value } = constant;
  const [runtimeRule, min, max] = [asRuntimeRule(rule), known(rule.min), known(rule.max)];
  const reason = failureReason(runtimeRule, value, min, max);
  if (!reason) return true;
  // Where it lands depends on a bound that only the running program knows.
  if (runtimeRule.wrap && (min === null || max === null) && reason !== "type" && reason !== "required") return false;

  const { mode } = rule.options;
  const nearest = mode === "clamp" ? nearestTo(runtimeRule, reason, value, min, max) : undefined;
  const name = subjectOf(rule.site);
  if (nearest !== undefined) {
    const fault = reason === "integer" ? offStepText(runtimeRule) : "out of range";
    report(
      problems.initialiserClamped(
        node,
        name,
        quote(value),
        fault,
        runtimeRule.wrap ? "wrapped" : "clamped",
        quote(nearest),
      ),
    );
  } else if (mode === "clamp" || mode === "throw") {
    report(problems.initialiserRefused(node, name, Array.isArray(value) ? `of length ${value.length}` : quote(value)));
  }
  return false;
}

/** For a rule with `length`, an array literal gives an empty array of its length. */
export function literalValueOf(tree: Tree, expression: ts.Node, { options }: Draft): { value: unknown } | undefined {
  const node = unwrap(tree, expression);
  if (options.length && tree.is(node, "ArrayLiteralExpression"))
    return node.elements.some((each) => tree.hasKind(each, "SpreadElement"))
      ? undefined
      : { value: new Array(node.elements.length) };
  const date = dateOf(tree, node);
  return date ? { value: date } : constantOf(tree, node);
}

function offStepText(rule: RuntimeRule): string {
  if (!rule.step) return "not a whole number";
  return rule.stepBase
    ? `not ${rule.stepBase} plus a multiple of ${stepOf(rule)}`
    : `not a multiple of ${stepOf(rule)}`;
}
