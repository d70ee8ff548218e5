// What an inline check calls once it has found a value to be out. Fixed bounds are taken from the rule.
import { RangeViolationError } from "../error.js";
import type { Violation } from "../types.js";
import { describe, findingFor, type Finding } from "./finding.js";
import { quote } from "./messages.js";
import type { Rule } from "./rule.js";

/** `mismatch` for a clamp with literal bounds and no options. It needs none of the wording, so bundles stay small. */
export function wrongKind(rule: Rule, value: unknown): RangeViolationError {
  const { member, parameter, mode, min = null, max = null, demand } = rule;
  const message = `${parameter ?? member} ${demand}`;
  const violation: Violation = { member, mode, reason: "type", value, min, max, message };
  if (parameter) violation.parameter = parameter;
  return refusal(rule, { violation, detail: `${rule.path} ${demand}, got ${quote(value)}` }, wrongKind);
}

/** The error for a missing value or one of another kind. */
export function mismatch(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): RangeViolationError {
  return refusal(
    rule,
    describe(rule, { reason: value == null ? "required" : "type", value, min, max, index }),
    mismatch,
  );
}

/** The error for a value beyond a bound, or for a fraction. */
export function outside(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): RangeViolationError {
  return refusal(rule, findingFor(rule, value, min, max, index), outside);
}

/** Tells the rule's hook, or in warn mode the console, about a value that will be clamped or kept. */
export function report(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): void {
  const hasListener = rule.onViolation || (rule.mode === "warn" && !rule.warned);
  if (hasListener && !rule.approves) announce(rule, findingFor(rule, value, min, max, index));
}

export function announce(rule: Rule, { violation, detail }: Finding): void {
  if (rule.onViolation) rule.onViolation(violation);
  else if (rule.mode === "warn" && !rule.warned) {
    rule.warned = true;
    console.warn("%s", detail);
  }
}

function refusal(
  rule: Rule,
  { violation, detail }: Finding,
  caller: (...args: never[]) => unknown,
): RangeViolationError {
  rule.onViolation?.(violation);
  const error = new RangeViolationError([violation], detail);
  // The stack should start in the user's code.
  Error.captureStackTrace?.(error, caller);
  return error;
}
