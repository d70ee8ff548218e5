// A rule of any kind, with any options.
import { checkBounds, rule as checked } from "./bounds.js";
import { failureFor } from "./failure.js";
import { gridOf } from "./grid.js";
import { nearestTo, failureReason } from "./judge.js";
import { measuring } from "./length.js";
import { reportUnlessNullish, throwUnlessNullish } from "./report.js";
import { withDefaults, type Rule, type RuleRecord } from "./rule.js";
import { wrapping } from "./wrap.js";

export function fullRule(path: string, record: RuleRecord): Rule {
  return checked(withDefaults(path, record, { explain: failureFor }));
}

export function steppedRule(path: string, record: RuleRecord): Rule {
  return fullRule(path, withStep(record));
}

export function wrapRule(path: string, record: RuleRecord): Rule {
  return fullRule(path, withWrap(record.step ? withStep(record) : record));
}

export function lengthRule(path: string, record: RuleRecord): Rule {
  return fullRule(path, withLength(record));
}

/** The record with the code that its options need, whichever they are. */
export function withOptionCode(record: RuleRecord): RuleRecord {
  const stepped = record.step ? withStep(record) : record;
  return record.wrap ? withWrap(stepped) : record.length ? withLength(stepped) : stepped;
}

function withStep(record: RuleRecord): RuleRecord {
  return { ...record, grid: gridOf(record.step!, record.integer, record.stepBase) };
}

function withWrap(record: RuleRecord): RuleRecord {
  return { ...record, exclusiveMax: true, wrapping };
}

function withLength(record: RuleRecord): RuleRecord {
  return { ...record, kind: "number", measuring };
}

/** What a clamp stores for a value that is out, where that takes wrapping, or rounding in decimal or against changing bounds. */
export function nearestOrThrow(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): unknown {
  checkBounds(rule, min, max);
  const found = nearestTo(rule, failureReason(rule, value, min, max)!, value, min, max);
  (found === undefined ? throwUnlessNullish : reportUnlessNullish)(rule, value, min, max, index);
  return found;
}

/** Whether a value is missing, is neither the text nor the array that it should be, or is too short or too long. */
export function isLengthOut(rule: Rule, value: unknown, min: unknown = rule.min, max: unknown = rule.max): boolean {
  return value == null || failureReason(rule, value, min, max) !== undefined;
}
