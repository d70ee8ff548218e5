import type { Reason, Violation } from "../types.js";
import { nearestTo, failureReason } from "./judge.js";
import { copy } from "./kinds.js";
import { demand, fillMessage, fullMessage, nameOf, showBeside, type ShowBound } from "./messages.js";
import type { Failure, Rule } from "./rule.js";

export type { Failure };

export interface Facts {
  reason: Reason;
  value: unknown;
  min: unknown;
  max: unknown;
  index?: number;
  nearest?: unknown;
  /** For a reader who writes bounds, and the step, in another way than we do. */
  showBound?: ShowBound;
  showStep?: (step: number) => string;
}

/** `text` replaces what the default message says after the name. */
export function describe(rule: Rule, facts: Facts, text?: string): Failure {
  const { value, min, max, showBound = showBeside(value), showStep } = facts;
  text ??= demand(rule, facts, showBound, showStep);
  return failureOf(rule, { ...facts, min: copy(min), max: copy(max) }, text, showBound);
}

/** `text` is what the default message says after the name. */
export function failureOf(rule: Rule, facts: Facts, text: string, showBound: ShowBound): Failure {
  const { member, parameter, mode } = rule;
  const { reason, value, min = null, max = null, index, nearest } = facts;
  const violation = { member, mode, reason, value, min, max } as Violation;
  if (parameter !== undefined) violation.parameter = parameter;
  if (index !== undefined) violation.index = index;
  if (rule.step) violation.step = rule.step;
  if (rule.length) violation.length = true;
  if (nearest !== undefined) violation.nearest = nearest;

  violation.message = `${nameOf(rule, index)} ${text}`;
  const custom = fillMessage(rule, violation, showBound);
  violation.message = custom ?? violation.message;
  return { violation, detail: custom ?? fullMessage(rule, violation, text) };
}

/** Describes a value that is known to be out. For `each`, one without an index stood where an array should. */
export function failureFor(rule: Rule, value: unknown, min: unknown, max: unknown, index?: number): Failure {
  const notAnArray = rule.each && index === undefined && value != null;
  const reason = (!notAnArray && failureReason(rule, value, min, max)) || "type";
  return describe(rule, { reason, value, min, max, index, nearest: nearestTo(rule, reason, value, min, max) });
}
