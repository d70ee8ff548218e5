// A rule for one number between literal bounds, with options that need no arithmetic of their own: `integer`,
// exclusive bounds, `required`, `label` and `message`. The build has checked it, so a bundle with only such rules
// needs nothing about bad bounds, other kinds or steps. A property test holds this to judge.ts.
import type { Reason } from "../types.js";
import { failureOf } from "./failure.js";
import { demandFor, rangeText } from "./messages.js";
import { withDefaults, type Failure, type Rule, type RuleRecord } from "./rule.js";
import { show } from "./show.js";

export function numberRule(path: string, record: RuleRecord): Rule {
  return withDefaults(path, record, { kind: "number", explain });
}

function reasonFor({ min, max, exclusiveMin, exclusiveMax, integer }: Rule, value: unknown): Reason | undefined {
  if (typeof value !== "number" || value !== value) return value == null ? "required" : "type";
  if (value < (min as number) || (exclusiveMin && value === min)) return "below";
  if (value > (max as number) || (exclusiveMax && value === max)) return "above";
  return integer && Math.round(value) !== value ? "integer" : undefined;
}

/** The nearest number within the bounds, which an exclusive bound may put out itself. */
function nearestTo(rule: Rule, value: number): number {
  const { min = -Infinity, max = Infinity } = rule as { min?: number; max?: number };
  if (!rule.integer) return value < min || (rule.exclusiveMin && value === min) ? min : max;
  const lowest = rule.exclusiveMin ? Math.floor(min) + 1 : Math.ceil(min);
  const highest = rule.exclusiveMax ? Math.ceil(max) - 1 : Math.floor(max);
  // Adding zero turns -0 into 0.
  return Math.min(Math.max(Math.round(value), lowest), highest) + 0;
}

function explain(rule: Rule, value: unknown, min: unknown, max: unknown): Failure {
  const reason = reasonFor(rule, value)!;
  const near = reason === "type" || reason === "required" ? NaN : nearestTo(rule, value as number);
  const facts = { reason, value, min, max, nearest: reasonFor(rule, near) ? undefined : near };
  const noun = rule.integer ? "whole number" : "number";
  return failureOf(rule, facts, demandFor(reason, rangeText(rule, facts, show), noun, typeof value === "string"), show);
}
