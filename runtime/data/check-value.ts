// Checks and clamps the value of one member against bounds that are known. With `each`, the value is an array.
import { describe, failureFor } from "../rules/failure.js";
import { failureReason, nearestTo } from "../rules/judge.js";
import { isArray } from "../rules/kinds.js";
import type { Failure, Rule } from "../rules/rule.js";
import type { Reason, Violation } from "../types.js";
import { UNREADABLE, UNREADABLE_WORDING } from "./records.js";
import { CLAMPABLE, ERROR, WARNING, type Severity } from "./violations.js";

/** `null` is an open side, and `undefined` one that could not be worked out. */
export interface ResolvedBounds {
  min: unknown;
  max: unknown;
  isUnknown?: boolean;
  /** Why, where writing the values would tell. */
  needsWrite?: { setter?: string | undefined };
}

type Bounds = Partial<ResolvedBounds>;

export function isAllowed(rule: Rule, value: unknown, bounds: Bounds): boolean {
  if (bounds.isUnknown) return false;
  if (!rule.each || value == null) return !failureReason(rule, value, bounds.min, bounds.max);
  return isArray(value) && value.findIndex((item) => failureReason(rule, item, bounds.min, bounds.max)) < 0;
}

/**
 * Calls `report` with each thing that is wrong. Wording takes microseconds, so it is skipped where `isWanted` says
 * that it would not be listed. `indexes` are those that the elements came under.
 */
export function forEachFailure(
  rule: Rule,
  value: unknown,
  bounds: ResolvedBounds,
  report: (failure: Failure) => void,
  isWanted: (severity: Severity) => boolean = () => true,
  indexes?: readonly number[],
): void {
  const { min, max } = bounds;
  if (value === UNREADABLE)
    return report(describe(rule, { reason: "type", value: undefined, min, max }, UNREADABLE_WORDING));
  if (bounds.isUnknown) return report(uncheckable(rule, value, bounds));
  if (rule.each && value != null && !isArray(value)) return report(failureFor(rule, value, min, max));

  const isList = rule.each && isArray(value);
  const items = isList ? value : [value];
  const nearestOf = nearestFinder(rule, bounds);
  const gravest = rule.mode === "warn" ? WARNING : ERROR;
  for (let index = 0; index < items.length && isWanted(gravest); index++) {
    const reason = failureReason(rule, items[index], min, max);
    if (!reason || (rule.mode === "clamp" && !isWanted(CLAMPABLE) && nearestOf(reason, items[index]) !== undefined))
      continue;
    report(failureFor(rule, items[index], min, max, isList ? (indexes?.[index] ?? index) : undefined));
  }
}

export function firstViolation(rule: Rule, value: unknown, bounds: ResolvedBounds): Violation | null {
  let first: Violation | null = null;
  forEachFailure(
    rule,
    value,
    bounds,
    ({ violation }) => (first = violation),
    () => !first,
  );
  return first;
}

function uncheckable(rule: Rule, value: unknown, { min, max, needsWrite }: ResolvedBounds): Failure {
  if (value == null) return describe(rule, { value, min, max, reason: "required" });
  const setter = needsWrite?.setter;
  const why = setter ? ` until ${setter} has been set` : ", because a value that limits it is not valid";
  return describe(rule, { value, min, max, reason: "type" }, `cannot be checked${why}`);
}

/** The nearest allowed value, or a corrected copy of an array. What needs no change, or has no nearest, stays. */
export function clampValue(rule: Rule, value: unknown, bounds: ResolvedBounds): unknown {
  const isList = rule.each && isArray(value);
  if (bounds.isUnknown || (rule.each && !isList)) return value;
  const given = isList ? value : [value];
  const nearestOf = nearestFinder(rule, bounds);
  let items = given;
  for (let index = 0; index < given.length; index++) {
    const reason = failureReason(rule, given[index], bounds.min, bounds.max);
    const nearest = reason && nearestOf(reason, given[index]);
    if (nearest === undefined) continue;
    if (items === given) items = given.slice();
    items[index] = nearest;
  }
  return isList ? items : items[0];
}

/** All numbers beyond one bound have the same nearest value, and an array may hold a million of them. */
function nearestFinder(rule: Rule, { min, max }: ResolvedBounds): (reason: Reason, value: unknown) => unknown {
  const known: { [Key in Reason]?: number } = {};
  return (reason, value) => {
    const nearest = known[reason] ?? nearestTo(rule, reason, value, min, max);
    if (typeof nearest === "number" && reason !== "integer" && !rule.wrap) known[reason] = nearest;
    return nearest;
  };
}
