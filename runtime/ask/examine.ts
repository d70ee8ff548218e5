// Judges and clamps the value of one member. No data makes it throw; misuse and bad configuration do.
import { describe, failureFor, type Failure } from "../rules/failure.js";
import { nearestTo, failureReason } from "../rules/judge.js";
import { isArray } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import { clampElements, examineElements, judgeOf } from "./elements.js";
import { rethrowMisuse } from "./misuse.js";
import type { Proposal } from "./proposal.js";
import { readBounds, UNKNOWN, type Sides } from "./read-bounds.js";
import { UNREADABLE_WORDING } from "./records.js";

const NOTHING: readonly Failure[] = [];

/** The bounds to judge `value` by. None is read for a missing value that may pass. */
export function sidesFor(rule: Rule, value: unknown, proposal: Proposal): Sides {
  return value == null && !rule.required ? [null, null] : readBounds(rule, proposal, value);
}

export function examine(rule: Rule, value: unknown, proposal: Proposal): readonly Failure[] {
  return examineWithin(rule, value, sidesFor(rule, value, proposal));
}

/** Like `examine`, for the value that the member has in the proposal. */
export function examineMember(rule: Rule, proposal: Proposal): readonly Failure[] {
  let value: unknown;
  try {
    value = proposal.valueFor(rule.member);
  } catch (error) {
    rethrowMisuse(error);
    return [describe(rule, { reason: "type", value, min: rule.min, max: rule.max }, UNREADABLE_WORDING)];
  }
  return examine(rule, value, proposal);
}

/** What is wrong with `value`. Of an array's elements, the first that clamping would cure, and the first others. */
export function examineWithin(rule: Rule, value: unknown, sides: Sides): readonly Failure[] {
  const [min, max] = sides;
  if (min === UNKNOWN || max === UNKNOWN) return [unchecked(rule, value, sides)];
  if (rule.each && isArray(value)) return examineElements(rule, value, min, max);
  const isOut = (rule.each && value != null) || failureReason(rule, value, min, max);
  return isOut ? [failureFor(rule, value, min, max)] : NOTHING;
}

/** Like `examineWithin`, with no limit, and wording each finding only when it is asked for. */
export function* allFindings(rule: Rule, value: unknown, sides: Sides): Generator<Failure> {
  if (!rule.each || !isArray(value) || sides.includes(UNKNOWN)) return yield* examineWithin(rule, value, sides);
  const [min, max] = sides;
  const reasonFor = judgeOf(rule, min, max);
  for (let index = 0; index < value.length; index++) {
    if (reasonFor(value[index])) yield failureFor(rule, value[index], min, max, index);
  }
}

function unchecked(rule: Rule, value: unknown, sides: Sides): Failure {
  const [min, max] = sides.map((side) => (side === UNKNOWN ? null : side));
  if (value == null) return describe(rule, { value, min, max, reason: "required" });
  const why = sides.setter ? `until ${sides.setter} has been set` : "because a value that limits it is not valid";
  return describe(rule, { value, min, max, reason: "type" }, `cannot be checked${sides.setter ? "" : ","} ${why}`);
}

/** The nearest allowed value, whatever the rule's mode. What needs no cure, or has none, comes back as it is. */
export function clampedValue(rule: Rule, value: unknown, proposal: Proposal): unknown {
  return value == null ? value : clampedWithin(rule, value, readBounds(rule, proposal, value));
}

export function clampedWithin(rule: Rule, value: unknown, [min, max]: Sides): unknown {
  if (min === UNKNOWN || max === UNKNOWN) return value;
  if (rule.each) return isArray(value) ? clampElements(rule, value, min, max) : value;
  const reason = failureReason(rule, value, min, max);
  return (reason && nearestTo(rule, reason, value, min, max)) ?? value;
}
