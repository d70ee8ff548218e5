// A rule for a number, bigint or string, with any bounds, and no options but `mode` and `onViolation`, gets this short
// statement of what judge.ts and messages.ts say at length, so that a bundle with only such rules stays small.
import type { Violation } from "../types.js";
import { checkedObject, refuseNonBounds } from "./given-bounds.js";
import { definitionOf, withDefaults, type Failure, type Rule, type RuleRecord } from "./rule.js";
import { quote, show } from "./show.js";

export function basicRule(path: string, record: RuleRecord): Rule {
  return withDefaults(path, record, { kind: "number", explain });
}

/** For `@Range(x)`, where only the running program can tell a defined range from a plain bounds object. */
export function objectRule(path: string, record: RuleRecord, plainRule?: typeof basicRule): Rule {
  return (definitionOf(record.bounds)?.ruleFor ?? plainRule)?.(path, record) ?? checkedObject(basicRule(path, record));
}

/** Checks, as the class is defined, the bounds of a basic rule that the transformer could not see into. */
export function checked(rule: Rule): Rule {
  refuseNonBounds(rule);
  checkBasicBounds(rule, rule.min, rule.max);
  return rule;
}

export function checkBasicBounds(rule: Rule, min: unknown, max: unknown): void {
  checkSide(rule, "min", min);
  checkSide(rule, "max", max);
  if (min != null && max != null && min > max)
    throw new Error(`${rule.path}: no value fits between min ${quote(min)} and max ${quote(max)}`);
}

function checkSide(rule: Rule, side: string, bound: unknown): void {
  if (bound != null && (typeof bound !== rule.kind || bound !== bound))
    throw new TypeError(`${rule.path}: ${side} must be a valid ${rule.kind}, got ${quote(bound)}`);
}

function explain(rule: Rule, value: unknown, min: unknown = null, max: unknown = null): Failure {
  const violation = { member: rule.member, mode: rule.mode, reason: "type", value, min, max } as Violation;
  if (rule.parameter) violation.parameter = rule.parameter;
  let text =
    min == null
      ? max == null
        ? ""
        : `at most ${show(max)}`
      : max == null
        ? `at least ${show(min)}`
        : `between ${show(min)} and ${show(max)}`;
  if (typeof value === rule.kind && value === value) {
    const isBelow = min != null && (value as number) < (min as number);
    violation.reason = isBelow ? "below" : "above";
    violation.nearest = isBelow ? min : max;
  } else {
    text = `a ${rule.kind}${text && (min == null || max == null ? " that is " : " ") + text}${typeof value === "string" ? ", not text" : ""}`;
  }
  violation.message = `${rule.parameter ?? rule.member} must be ${text}`;
  return { violation, detail: `${rule.path} must be ${text}, got ${quote(value)}` };
}
