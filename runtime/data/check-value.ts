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
  if (!isArray(value)) return false;
  const judge = new Judge(rule, bounds);
  for (let index = 0; index < value.length; index++) if (judge.reasonFor(value[index])) return false;
  return true;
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
  const judge = new Judge(rule, bounds);
  const gravest = rule.mode === "warn" ? WARNING : ERROR;
  let [isMoreWanted, isClampableWanted] = [isWanted(gravest), rule.mode !== "clamp" || isWanted(CLAMPABLE)];
  for (let index = 0; index < items.length && isMoreWanted; index++) {
    const reason = judge.reasonFor(items[index]);
    if (!reason || (!isClampableWanted && judge.nearestTo(reason, items[index]) !== undefined)) continue;
    report(failureFor(rule, items[index], min, max, isList ? (indexes?.[index] ?? index) : undefined));
    [isMoreWanted, isClampableWanted] = [isWanted(gravest), rule.mode !== "clamp" || isWanted(CLAMPABLE)];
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
  const judge = new Judge(rule, bounds);
  let items = given;
  for (let index = 0; index < given.length; index++) {
    const reason = judge.reasonFor(given[index]);
    const nearest = reason && judge.nearestTo(reason, given[index]);
    if (nearest === undefined) continue;
    if (items === given) items = given.slice();
    items[index] = nearest;
  }
  return isList ? items : items[0];
}

/** Remembers what the judge has said of numbers, as an array may hold a million: if 2 and 7 are in, so is 5. */
class Judge {
  private lowestIn = Infinity;
  private highestIn = -Infinity;
  private highestBelow = NaN;
  private lowestAbove = NaN;
  private readonly nearest: { [Key in Reason]?: number } = {};

  constructor(
    private readonly rule: Rule,
    private readonly bounds: Bounds,
  ) {}

  reasonFor(value: unknown): Reason | undefined {
    const { rule, bounds } = this;
    if (typeof value !== "number" || rule.compare) return failureReason(rule, value, bounds.min, bounds.max);
    if (value >= this.lowestIn && value <= this.highestIn) return undefined;
    if (value <= this.highestBelow) return "below";
    if (value >= this.lowestAbove) return "above";

    const reason = failureReason(rule, value, bounds.min, bounds.max);
    if (reason === "below") this.highestBelow = value;
    if (reason === "above") this.lowestAbove = value;
    if (reason || rule.integer || rule.step) return reason;
    this.lowestIn = Math.min(this.lowestIn, value);
    this.highestIn = Math.max(this.highestIn, value);
    return undefined;
  }

  nearestTo(reason: Reason, value: unknown): unknown {
    const { rule, bounds } = this;
    const known = reason === "below" ? this.nearest.below : reason === "above" ? this.nearest.above : undefined;
    if (known !== undefined) return known;
    const nearest = nearestTo(rule, reason, value, bounds.min, bounds.max);
    if (typeof nearest === "number" && !rule.wrap) this.nearest[reason] = nearest;
    return nearest;
  }
}
