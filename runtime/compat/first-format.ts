// What only JavaScript that version 0.1 emitted calls. Its checks throw the error themselves.
import { RangeViolationError } from "../error.js";
import { describe, failureFor } from "../rules/failure.js";
import { announce, isHeard } from "../rules/report.js";
import type { Failure, Rule } from "../rules/rule.js";

export function wrongKind(rule: Rule, value: unknown): RangeViolationError {
  return refusal(rule, failureFor(rule, value, rule.min, rule.max), wrongKind);
}

/** The error for a missing value or one of another kind. */
export function mismatch(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): RangeViolationError {
  const reason = value == null ? "required" : "type";
  return refusal(rule, describe(rule, { reason, value, min, max, index }), mismatch);
}

/** The error for a value beyond a bound, or for a fraction. */
export function outside(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): RangeViolationError {
  return refusal(rule, failureFor(rule, value, min, max, index), outside);
}

export function report(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): void {
  if (isHeard(rule)) announce(rule, failureFor(rule, value, min, max, index));
}

function refusal(
  rule: Rule,
  { violation, detail }: Failure,
  caller: (...args: never[]) => unknown,
): RangeViolationError {
  rule.onViolation?.(violation);
  const error = new RangeViolationError([violation], detail);
  // The stack should start in the user's code.
  Error.captureStackTrace?.(error, caller);
  return error;
}
